// While presenting, the stage is laid out small and shown large, so every view grows without knowing of it.
import { byId } from '../dom';

/** The least room that a view keeps, in its own pixels. */
const SLIDE = { width: 960, height: 540 };

let factor = 1;

/** From a length in the window to one on the stage. */
export const onStage = (length: number): number => length / factor;

export function magnification(): number {
  return factor;
}

export function magnify(isPresenting: boolean): void {
  // In quarters, so that hairlines stay even.
  const fitting = Math.floor(4 * Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height)) / 4;
  const wanted = isPresenting ? Math.max(1, fitting) : 1;
  if (wanted === factor) return;
  factor = wanted;
  const side = factor === 1 ? '' : `${100 / factor}%`;
  for (const id of ['stage', 'mirror']) {
    Object.assign(byId(id).style, { width: side, height: side, transformOrigin: '0 0', transform: side && `scale(${factor})` });
  }
}
