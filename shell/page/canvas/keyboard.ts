// To the browser the canvas is one stop for Tab; inside it, the interface walks its own items and then lets go.
import { byId } from '../dom';
import type { InterfaceModule } from './interface-module';

/** Gives a function that focuses the canvas without moving the focus inside it. */
export function listenToKeyboard(ui: InterfaceModule): () => void {
  const stage = byId('stage');
  const canvas = byId('canvas');
  /** Whether the next focus on the canvas comes from outside it. */
  let outside = true;

  function takeFocus(): void {
    outside = false;
    if (!document.hasFocus() || !stage.contains(document.activeElement)) canvas.focus({ preventScroll: true });
  }

  canvas.addEventListener('focus', ({ relatedTarget }) => {
    // The link to the plain view stands before the canvas, so the way forwards always leads over it.
    if (outside) ui.tabbedIn(relatedTarget !== byId('to-plain'));
    outside = false;
  });
  byId('to-plain').addEventListener('focus', () => (outside = true));

  document.addEventListener('keydown', (event) => {
    const { key, target } = event;
    const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (isShortcut || event.isComposing || stage.hidden) return;
    const inTextField = target !== canvas && stage.contains(target as Node);
    const isOurs = inTextField ? key === 'Tab' || key === 'Escape' : target === canvas || (target === document.body && key !== 'Tab');
    if (!isOurs) return;
    if (ui.key(key, event.shiftKey)) event.preventDefault();
    else if (key === 'Tab') outside = true;
  });

  return takeFocus;
}
