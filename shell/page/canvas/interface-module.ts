import type { Message } from '../../api/types';
import type { Host, PageSession } from '../host';
import type { Incoming } from '../incoming';
import type { BrowserGlyphs } from './glyphs';
import type { TextOverlay } from './text-overlay';

/** `Environment` in web/platform/backend/page.h. */
export interface Environment {
  width: number;
  height: number;
  pixelRatio: number;
  dark: boolean;
  touch: boolean;
  reducedMotion: boolean;
  framed: boolean;
  focused: boolean;
  printing: boolean;
}

/** `MirrorNode` in web/platform/mirror.cpp. */
export interface MirrorNode {
  role: number;
  /** 0 unless it is a control. */
  id: number;
  name: string;
  value: string;
  hint: string;
  options: string[];
  enabled: boolean;
  invalid: boolean;
  layer: number;
  /** Left, top, right, bottom. */
  box: Float32Array;
}

/** `MirrorAction` there. */
export const Action = { focus: 0, set: 1, enter: 2 };

/** The bindings of web/platform. Places are in CSS pixels, and a handler gives whether it used its event. */
export interface InterfaceModule {
  /** Paints, and gives whether another frame must follow. */
  animationFrame(): boolean;
  step(): void;
  wake(): void;
  setEnvironment(facts: Environment): void;
  setLanguage(code: string): void;
  canvasResized(width: number, height: number): void;
  contextLost(): void;
  contextRestored(): void;
  mouseMoved(x: number, y: number): void;
  cancelMouse(): void;
  wheel(x: number, y: number, right: number, down: number, zoomKey: boolean): boolean;
  fingersChanged(x: number, y: number, spread: number, seconds: number): void;
  fingersMoved(x: number, y: number, spread: number, seconds: number): boolean;
  fingersLifted(seconds: number, cancelled: boolean): void;
  key(name: string, shift: boolean): boolean;
  tabbedIn(backwards: boolean): void;
  setMirroring(isOn: boolean): void;
  actOnMirror(id: number, action: number, value: string): void;
  startInspecting(): void;
  inspect(): object;
  reveal(probe: string): boolean;
}

/** What web/platform calls, through `page()`. */
export interface PageBridge {
  host: Host;
  session: PageSession;
  files: Incoming;
  glyphs: BrowserGlyphs;
  textOverlay: TextOverlay;
  started(): void;
  requestFrame(): void;
  wakeIn(seconds: number): void;
  setCursor(name: string): void;
  showNotices(): void;
  mirror(nodes: MirrorNode[]): void;
  translatePattern(pattern: string): string;
  translateMessage(message: Message): string;
}
