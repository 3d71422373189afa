// Keeps the canvas at one pixel per device pixel, and its WebGL context alive.
import { byId, framed } from '../dom';
import type { Host } from '../host';
import type { InterfaceModule } from './interface-module';
import { magnification, magnify, onStage } from './magnifier';

/** A page that is zoomed by pinching is drawn finer, up to this many pixels a side. */
const MAX_ZOOMED_SIDE = 4096;
const RATIO_CHECK_MS = 1000;
const RESTORE_AFTER_MS = 500;
const GIVE_UP_AFTER_MS = 5000;

/** The first request for a context fixes its attributes; GLFW then gets this one. False without WebGL 2. */
export function createContext(canvas: HTMLCanvasElement): boolean {
  const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, powerPreference: 'low-power' });
  if (!context) return false;
  // ImGui's shader asks for medium precision. On many phones that is 11 bits, too few to hit the texels of a large atlas.
  const setSource = context.shaderSource.bind(context);
  context.shaderSource = (shader, source) => setSource(shader, source.replaceAll('mediump', 'highp'));
  return true;
}

export interface Surface {
  /** Tells the interface the facts about the page. */
  refresh: () => void;
  /** The open view alone, in the light theme. */
  picture: () => HTMLCanvasElement;
}

/** Tells the interface the facts about the page, now and when they change. */
export function watchEnvironment(ui: InterfaceModule, host: Host, isPresenting: () => boolean, paint: () => void): Surface {
  const stage = byId('stage');
  const canvas = byId<HTMLCanvasElement>('canvas');
  const touch = matchMedia('(pointer: coarse)');
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let size = { width: 1, height: 1, pixelRatio: 1 };
  let printing = false;

  function tell(): void {
    const focused = document.hasFocus() && stage.contains(document.activeElement);
    const facts = { touch: touch.matches, reducedMotion: reducedMotion.matches, framed, focused, printing };
    ui.setEnvironment({ ...size, ...facts, dark: host.isDark() && !printing });
  }

  function resize(): void {
    magnify(isPresenting());
    const box = stage.getBoundingClientRect();
    const [width, height] = [onStage(box.width), onStage(box.height)];
    if (width < 1 || height < 1) return;
    const zoom = Math.min(visualViewport?.scale ?? 1, MAX_ZOOMED_SIDE / (devicePixelRatio * Math.max(box.width, box.height)));
    const pixelRatio = magnification() * devicePixelRatio * Math.max(1, Math.floor(zoom));
    if (width === size.width && height === size.height && pixelRatio === size.pixelRatio) return;
    size = { width, height, pixelRatio };
    canvas.width = Math.round(width * pixelRatio);
    canvas.height = Math.round(height * pixelRatio);
    // Exactly its own pixels: a canvas that is stretched by even a fraction of one is blurred.
    canvas.style.width = `${canvas.width / pixelRatio}px`;
    canvas.style.height = `${canvas.height / pixelRatio}px`;
    ui.canvasResized(canvas.width, canvas.height);
    tell();
    // The canvas is empty now, and would show so until the next frame.
    paint();
  }

  function watchPixelRatio(): void {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchPixelRatio, { once: true });
    resize();
  }

  watchPixelRatio();
  // Chromium's device emulation sends no event when only the ratio changes. A check that finds no change draws nothing.
  setInterval(resize, RATIO_CHECK_MS);
  new ResizeObserver(resize).observe(stage);
  visualViewport?.addEventListener('resize', resize);
  for (const query of [touch, reducedMotion]) query.addEventListener('change', tell);
  for (const type of ['focus', 'blur']) addEventListener(type, tell, true);

  let wasPresenting = isPresenting();
  function refresh(): void {
    tell();
    // Not at once: the change may come from inside a frame.
    if (wasPresenting !== isPresenting()) queueMicrotask(resize);
    wasPresenting = isPresenting();
  }

  function picture(): HTMLCanvasElement {
    const copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
    for (printing of [true, false]) {
      tell();
      // Tables take their columns' widths from the frame before.
      ui.step();
      ui.step();
      paint();
      if (printing) copy.getContext('2d')?.drawImage(canvas, 0, 0);
    }
    return copy;
  }

  return { refresh, picture };
}

/** `onAvailable` hears when the context stays away, and when it is back. */
export function keepContext(ui: InterfaceModule, onAvailable: (available: boolean) => void): void {
  const canvas = byId<HTMLCanvasElement>('canvas');
  // A lost context gives no extensions.
  const restorer = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
  let timers: ReturnType<typeof setTimeout>[] = [];
  canvas.addEventListener('webglcontextlost', (event) => {
    // Without this the browser never restores it.
    event.preventDefault();
    ui.contextLost();
    timers = [
      setTimeout(() => restorer?.restoreContext(), RESTORE_AFTER_MS),
      setTimeout(() => onAvailable(false), GIVE_UP_AFTER_MS),
    ];
  });
  canvas.addEventListener('webglcontextrestored', () => {
    timers.forEach(clearTimeout);
    ui.contextRestored();
    onAvailable(true);
  });
}
