// Starts the Dear ImGui interface and connects it to the page.
import createModule from 'built:ui.js';
import unpackWasm from 'built:ui.wasm';
import { language, tMessage, translatePattern } from '../../i18n';
import { byId } from '../dom';
import type { Host, PageSession } from '../host';
import type { Incoming } from '../incoming';
import { Frames } from './frames';
import { BrowserGlyphs } from './glyphs';
import type { InterfaceModule, PageBridge } from './interface-module';
import { listenToKeyboard } from './keyboard';
import { listenToPointers } from './pointer';
import { keepContext, watchEnvironment } from './surface';
import { TextOverlay } from './text-overlay';

export type CanvasState = 'loading' | 'running' | 'no-webgl' | 'context-lost' | 'crashed';

interface Surroundings {
  host: Host;
  session: PageSession;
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
    reveal: (probe: string) => ui.reveal(probe),
  });
}

/** Gives a function that moves the focus to the canvas. */
export async function startCanvas({ host, session, files, onState }: Surroundings): Promise<(() => void) | undefined> {
  const canvas = byId<HTMLCanvasElement>('canvas');
  // The first request for a context fixes its attributes; GLFW then gets this one.
  if (!canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, powerPreference: 'low-power' })) {
    onState('no-webgl');
    return undefined;
  }

  // Emscripten adds the bindings to the object that it is given.
  const module: Record<string, unknown> = { canvas, wasmBinary: await unpackWasm() };
  const ui = guard(module, () => onState('crashed'));
  const frames = new Frames(ui);
  let started = false;
  module.page = {
    host,
    session,
    files,
    glyphs: new BrowserGlyphs(),
    textOverlay: new TextOverlay(ui),
    started: () => (started = true),
    requestFrame: () => frames.request(),
    wakeIn: (seconds) => frames.wakeIn(seconds),
    setCursor: (name) => (canvas.style.cursor = name),
    showNotices: () => byId<HTMLDialogElement>('notices').showModal(),
    translatePattern,
    translateMessage: tMessage,
  } satisfies PageBridge;
  await createModule(module);
  if (!started) {
    onState('no-webgl');
    return undefined;
  }

  offerInspection(ui, frames);
  ui.setLanguage(language());
  onState('running');
  const tellEnvironment = watchEnvironment(ui, host, () => frames.paint());
  keepContext(ui, (available) => onState(available ? 'running' : 'context-lost'));
  const takeFocus = listenToKeyboard(ui);
  listenToPointers(ui, takeFocus);
  host.subscribe(() => {
    ui.setLanguage(language());
    tellEnvironment();
  });
  return takeFocus;
}
