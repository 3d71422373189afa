// Shows one of the page's three screens: loading, the canvas or the plain HTML view.
import { translatable } from '../api/base/option';
import { language, t } from '../i18n';
import type { CanvasState } from './canvas';
import { byId } from './dom';
import type { Host } from './host';

const REASONS_FOR_PLAIN_VIEW: Partial<Record<CanvasState, string>> = {
  'no-webgl': translatable('This browser has no WebGL 2, so you see the plain view.'),
  'context-lost': translatable('The browser has switched off WebGL, so you see the plain view.'),
  crashed: translatable('The full view has failed, so you see the plain view. Your input is kept.'),
};

function translatePage(): void {
  document.documentElement.lang = language();
  document.title = t('Beadcode: optimal prefix codes');
  const texts = {
    'loading-text': t('Loading Beadcode…'),
    'to-mirror': t('Screen reader support'),
    'to-plain': t('Switch to the plain view'),
    'to-canvas': t('Back to the full view'),
    'show-notices': t('Third-party notices'),
    'notices-title': t('Third-party notices'),
    'close-notices': t('Close'),
    'drop-hint': t('Drop the file to open it'),
  };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
  byId('canvas').setAttribute('aria-label', t('Beadcode, drawn as a picture. The button "Screen reader support" before it gives every view as text.'));
}

export class Screens {
  /** Moves the focus to the canvas, once that runs. */
  focusCanvas?: () => void;

  #state: CanvasState = 'loading';
  #shown = '';
  #mountPlainView?: (container: HTMLElement) => void;
  readonly #host: Host;

  constructor(host: Host, mountPlainView: (container: HTMLElement) => void) {
    this.#host = host;
    this.#mountPlainView = mountPlainView;
    host.subscribe(() => this.#show());
    byId('to-plain').onclick = (event) => {
      event.preventDefault();
      host.showPlainView(true);
    };
    byId('to-canvas').onclick = () => host.showPlainView(false);
    const notices = byId<HTMLDialogElement>('notices');
    byId('show-notices').onclick = () => notices.showModal();
    byId('close-notices').onclick = () => notices.close();
  }

  setCanvasState(state: CanvasState): void {
    this.#state = state;
    this.#show();
  }

  #show(): void {
    const reason = REASONS_FOR_PLAIN_VIEW[this.#state];
    const plain = this.#host.wantsPlainView || reason !== undefined;
    const wanted = `${this.#state} ${plain} ${language()}`;
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    translatePage();

    const switches = plain === byId('plain-screen').hidden;
    const hadFocus = document.hasFocus() && document.activeElement !== document.body;
    byId('plain-screen').hidden = !plain;
    byId('canvas-screen').hidden = byId('stage').hidden = plain;
    byId('loading').hidden = this.#state !== 'loading';
    byId('to-canvas').hidden = reason !== undefined;
    byId('plain-reason').textContent = reason ? t(reason) : '';
    if (plain) {
      const mount = this.#mountPlainView;
      this.#mountPlainView = undefined;
      mount?.(byId('plain'));
    }
    if (switches && hadFocus && plain) byId('plain').focus();
    if (switches && hadFocus && !plain) this.focusCanvas?.();
  }
}
