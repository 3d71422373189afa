// The small panel at the bottom of the page that confirms a copy or a download, or offers another way.
import { t } from '../i18n';
import { byId } from './dom';

const CONFIRMATION_MS = 2500;

export interface Offer {
  /** A button beside Close. */
  action?: { label: string; run: () => void };
  /** Text to copy by hand. */
  text?: string;
  takesFocus: boolean;
}

let timer: ReturnType<typeof setTimeout> | undefined;
let focusedBefore: Element | null = null;

function hide(): void {
  const bar = byId('notice-bar');
  clearTimeout(timer);
  if (bar.contains(document.activeElement)) (focusedBefore as HTMLElement | null)?.focus({ preventScroll: true });
  bar.className = '';
  byId('notice-text').textContent = '';
  byId('notice-offer').replaceChildren();
}

function button(label: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { type: 'button', textContent: label, onclick });
}

/** Without an offer it goes by itself. */
export function showNotice(sentence: string, offer?: Offer): void {
  hide();
  const bar = byId('notice-bar');
  bar.className = offer ? 'shown offering' : 'shown';
  byId('notice-text').textContent = sentence;
  if (!offer) {
    timer = setTimeout(hide, CONFIRMATION_MS);
    return;
  }
  const controls: HTMLElement[] = [button(t('Close'), hide)];
  if (offer.action) controls.unshift(button(offer.action.label, offer.action.run));
  if (offer.text !== undefined) {
    const field = Object.assign(document.createElement('textarea'), { readOnly: true, value: offer.text });
    field.setAttribute('aria-labelledby', 'notice-text');
    field.onfocus = () => field.select();
    controls.unshift(field);
  }
  byId('notice-offer').append(...controls);
  bar.onkeydown = (event) => {
    if (event.key === 'Escape') hide();
  };
  focusedBefore = document.activeElement;
  if (offer.takesFocus) controls[0].focus({ preventScroll: true });
}
