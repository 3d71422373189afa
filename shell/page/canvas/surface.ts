// Keeps the canvas at one pixel per device pixel, and its WebGL context alive.
import { byId, framed } from '../dom';
import type { Host } from '../host';
import type { InterfaceModule } from './interface-module';

/** A page that is zoomed by pinching is drawn finer, up to this many pixels a side. */
const MAX_ZOOMED_SIDE = 4096;
const RATIO_CHECK_MS = 1000;
const RESTORE_AFTER_MS = 500;
const GIVE_UP_AFTER_MS = 5000;

/** Tells the interface the facts about the page, now and when they change. Gives the function that does so. */
export function watchEnvironment(ui: InterfaceModule, host: Host, paint: () => void): () => void {
  const stage = byId('stage');
  const canvas = byId<HTMLCanvasElement>('canvas');
  const touch = matchMedia('(pointer: coarse)');
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let size = { width: 1, height: 1, pixelRatio: 1 };

  function tell(): void {
    const focused = document.hasFocus() && stage.contains(document.activeElement);
    ui.setEnvironment({ ...size, dark: host.isDark(), touch: touch.matches, reducedMotion: reducedMotion.matches, framed, focused });
  }

  function resize(): void {
    const { width, height } = stage.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    const zoom = Math.min(visualViewport?.scale ?? 1, MAX_ZOOMED_SIDE / (devicePixelRatio * Math.max(width, height)));
    const pixelRatio = devicePixelRatio * Math.max(1, Math.floor(zoom));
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
  return tell;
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
