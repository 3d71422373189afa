// Starts the Dear ImGui interface and connects it to the page.
import createModule from 'built:ui.js';
import unpackWasm from 'built:ui.wasm';
import { language, tMessage, translatePattern } from '../../i18n';
import { byId } from '../dom';
import { presentOnFullScreen } from '../full-screen';
import type { Host } from '../host';
import type { Incoming } from '../incoming';
import { preparePrintouts } from '../printout';
import type { Session } from '../session';
import { Frames } from './frames';
import { BrowserGlyphs } from './glyphs';
import type { InterfaceModule, PageBridge } from './interface-module';
import { listenToKeyboard } from './keyboard';
import { magnification } from './magnifier';
import { Mirror } from './mirror';
import { listenToPointers } from './pointer';
import { createContext, keepContext, watchEnvironment, type Surface } from './surface';
import { TextOverlay } from './text-overlay';

export type CanvasState = 'loading' | 'running' | 'no-webgl' | 'context-lost' | 'crashed';

interface Surroundings {
  host: Host;
  session: Session;
  files: Incoming;
  onState(state: CanvasState): void;
}

/** After an exception has passed through it, the module is not called again. */
function guard(module: Record<string, unknown>, onCrash: () => void): InterfaceModule {
  let crashed = false;
  const guarded = (name: string) => (...values: unknown[]) => {
    try {
      return crashed ? false : (module[name] as (...values: unknown[]) => unknown)(...values);
    } catch (error) {
      crashed = true;
      onCrash();
      throw error;
    }
  };
  return new Proxy({}, { get: (_, name: string) => guarded(name) }) as InterfaceModule;
}

/** tests/support/browser.js defines this object before the page loads. */
function offerInspection(ui: InterfaceModule, frames: Frames): void {
  const inspector = (globalThis as { beadcodeInspector?: object }).beadcodeInspector;
  if (!inspector) return;
  ui.startInspecting();
  Object.assign(inspector, {
    inspect: () => ({ ...ui.inspect(), frames: frames.count, idle: frames.idle }),
    magnification,
    reveal: (probe: string) => ui.reveal(probe),
  });
}

/** Gives a function that moves the focus to the canvas. */
export async function startCanvas({ host, session, files, onState }: Surroundings): Promise<(() => void) | undefined> {
  const canvas = byId<HTMLCanvasElement>('canvas');
  let surface: Surface | undefined = undefined;
  preparePrintouts(session, () => (byId('stage').hidden ? undefined : surface?.picture()));
  if (!createContext(canvas)) {
    onState('no-webgl');
    return undefined;
  }

  const module: Record<string, unknown> = { canvas, wasmBinary: unpackWasm() };
  const ui = guard(module, () => onState('crashed'));
  const frames = new Frames(ui);
  let started = false;
  module.page = {
    host,
    session,
    files,
    glyphs: new BrowserGlyphs(),
    textOverlay: new TextOverlay(() => ui.step()),
    started: () => (started = true),
    requestFrame: () => frames.request(),
    wakeIn: (seconds) => frames.wakeIn(seconds),
    setCursor: (name) => (canvas.style.cursor = name),
    showNotices: () => byId<HTMLDialogElement>('notices').showModal(),
    mirror: (nodes) => mirror.show(nodes),
    translatePattern,
    translateMessage: tMessage,
  } satisfies PageBridge;
  // Some releases of Emscripten add the bindings to the object that they are given, and others to a copy.
  Object.assign(module, await createModule(module));
  if (!started) {
    onState('no-webgl');
    return undefined;
  }

  const mirror = new Mirror(ui);
  offerInspection(ui, frames);
  ui.setLanguage(language());
  onState('running');
  surface = watchEnvironment(ui, host, () => session.viewSettings.present === 'on', () => frames.paint());
  keepContext(ui, (available) => onState(available ? 'running' : 'context-lost'));
  const takeFocus = listenToKeyboard(ui);
  listenToPointers(ui, takeFocus);
  host.subscribe(() => {
    ui.setLanguage(language());
    surface.refresh();
  });
  host.collectEdits = () => ui.step();
  presentOnFullScreen(session, host);
  return takeFocus;
}
