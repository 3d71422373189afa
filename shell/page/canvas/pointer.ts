// The mouse's place, the wheel and fingers, which GLFW does not pass on well.
// An event that the interface has no use for stays the browser's.
import { byId } from '../dom';
import type { InterfaceModule } from './interface-module';
import { onStage } from './magnifier';

const WHEEL_LINE_PIXELS = 32;

function canScroll(target: EventTarget | null, down: number): boolean {
  if (!(target instanceof HTMLTextAreaElement)) return false;
  return (down < 0 ? target.scrollTop : target.scrollHeight - target.clientHeight - target.scrollTop) >= 1;
}

/** Midway between the first two fingers, their distance, and the time. */
function describeFingers({ targetTouches: [first, second = first], timeStamp }: TouchEvent) {
  const spread = Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
  return [onStage(first.clientX + second.clientX) / 2, onStage(first.clientY + second.clientY) / 2, onStage(spread), timeStamp / 1000] as const;
}

export function listenToPointers(ui: InterfaceModule, takeFocus: () => void): void {
  const canvas = byId('canvas');
  const active = { passive: false };

  // On the way down to the canvas, so that the place is known when GLFW tells of a button.
  const onMouse = ({ target, clientX, clientY }: MouseEvent) => target === canvas && ui.mouseMoved(onStage(clientX), onStage(clientY));
  for (const type of ['mousemove', 'mousedown', 'mouseup'] as const) byId('stage').addEventListener(type, onMouse, true);
  canvas.addEventListener('pointerdown', (event) => {
    if (event.pointerType !== 'mouse') return;
    // GLFW listens on the canvas only, and a drag may leave it.
    canvas.setPointerCapture(event.pointerId);
    takeFocus();
  });
  // The browser would move the focus to the canvas, out of a text field that this press has just opened.
  canvas.addEventListener('mousedown', (event) => event.preventDefault());
  canvas.addEventListener('contextmenu', () => ui.cancelMouse());
  canvas.addEventListener('pointermove', (event) => {
    if (event.pointerType === 'mouse' && event.buttons === 0) ui.cancelMouse();
  });

  const onWheel = (event: WheelEvent) => {
    const unit = [1, WHEEL_LINE_PIXELS, innerHeight][event.deltaMode];
    const [right, down] = event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (canScroll(event.target, down)) return;
    const zoomKey = event.ctrlKey || event.metaKey;
    if (ui.wheel(onStage(event.clientX), onStage(event.clientY), onStage(right * unit), onStage(down * unit), zoomKey)) event.preventDefault();
  };
  byId('stage').addEventListener('wheel', onWheel, active);

  let moved = false;
  const onTouchStart = (event: TouchEvent) => {
    moved = false;
    ui.fingersChanged(...describeFingers(event));
  };
  const onTouchMove = (event: TouchEvent) => {
    moved = true;
    if (ui.fingersMoved(...describeFingers(event)) && event.cancelable) event.preventDefault();
  };
  const onTouchEnd = (event: TouchEvent) => {
    if (event.targetTouches.length > 0) return ui.fingersChanged(...describeFingers(event));
    // Else mouse events would repeat a tap.
    if (event.cancelable) event.preventDefault();
    if (!moved) takeFocus();
    ui.fingersLifted(event.timeStamp / 1000, event.type === 'touchcancel');
  };
  canvas.addEventListener('touchstart', onTouchStart, active);
  canvas.addEventListener('touchmove', onTouchMove, active);
  canvas.addEventListener('touchend', onTouchEnd, active);
  canvas.addEventListener('touchcancel', onTouchEnd, active);
}
