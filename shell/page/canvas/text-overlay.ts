// The real HTML field that lies over the canvas's text field with the focus; see web/platform/backend/text_overlay.h.
import { byId } from '../dom';

/** Safari on a phone zooms the page to a field with smaller text, so the field is laid out at this size and scaled. */
const UNZOOMED_FONT_PIXELS = 16;
/** As kScrollbarRoom in web/platform/text_field.cpp. */
const SCROLLBAR_ROOM = 12;

interface Kind {
  multiline: boolean;
  readOnly: boolean;
  numeric: boolean;
  hint: string;
  label: string;
}

interface Look {
  /** Left, top, right, bottom. */
  box: Float32Array;
  clip: Float32Array;
  paddingX: number;
  paddingY: number;
  fontSize: number;
  lineHeight: number;
  bold: boolean;
  /** As ImGui packs a colour: red in the lowest byte. */
  ink: number;
  hintInk: number;
}

interface News {
  /** The whole text in UTF-8, if it was edited. */
  typed?: Uint8Array;
  entered: boolean;
  /** The field must be scrolled into view. */
  reveal: boolean;
  /** The focus has gone elsewhere. */
  dismissed: boolean;
}

type Field = HTMLInputElement | HTMLTextAreaElement;

const noNews = (): News => ({ entered: false, reveal: false, dismissed: false });
const cssColour = (ink: number) => `rgb(${ink & 255} ${(ink >>> 8) & 255} ${(ink >>> 16) & 255} / ${(ink >>> 24) / 255})`;

export class TextOverlay {
  #field?: Field;
  #news = noNews();
  #shownLook = '';
  #scale = 1;
  readonly #onNews: () => void;

  /** `onNews` hears when `sync` has something to tell. */
  constructor(onNews: () => void) {
    this.#onNews = onNews;
    // The soft keyboard may have covered the field.
    addEventListener('resize', () => (this.#news.reveal = true));
  }

  /** A new element each time, so that undo does not reach into another field's text. */
  open(text: string, kind: Kind): void {
    const field: Field = document.createElement(kind.multiline ? 'textarea' : 'input');
    Object.assign(field, { className: 'text-overlay', value: text, readOnly: kind.readOnly, placeholder: kind.hint });
    // Every letter counts in a message, so nothing may correct it.
    Object.assign(field, { tabIndex: -1, spellcheck: false, autocomplete: 'off', autocapitalize: 'off' });
    field.setAttribute('autocorrect', 'off');
    field.setAttribute('aria-label', kind.label || kind.hint);
    if (kind.numeric) field.inputMode = 'decimal';
    this.#listenTo(field);

    const replaced = this.#field;
    this.#field = field;
    this.#news = noNews();
    this.#shownLook = '';
    byId('stage').append(field);
    field.focus({ preventScroll: true });
    replaced?.remove();
  }

  close(): void {
    const field = this.#field;
    this.#field = undefined;
    if (field === document.activeElement && document.hasFocus()) byId('canvas').focus({ preventScroll: true });
    field?.remove();
  }

  select(anchor: number, head: number): void {
    this.#field?.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), head < anchor ? 'backward' : 'forward');
  }

  setText(text: string): void {
    if (this.#field && this.#field.value !== text) this.#field.value = text;
  }

  /** Called in each frame. `scroll` counts only in the first. */
  sync(look: Look, scroll: number): News & { scroll: number } {
    const field = this.#field as Field;
    const described = JSON.stringify(look);
    if (described !== this.#shownLook) this.#dress(field, look);
    if (this.#shownLook === '') field.scrollTo(0, scroll / this.#scale);
    this.#shownLook = described;
    const news = this.#news;
    this.#news = noNews();
    return { ...news, scroll: field.scrollTop * this.#scale };
  }

  #listenTo(field: HTMLElement & { value: string }): void {
    const tell = (news: Partial<News>) => {
      if (field !== this.#field) return;
      Object.assign(this.#news, news);
      this.#onNews();
    };
    field.addEventListener('input', () => tell({ typed: new TextEncoder().encode(field.value), reveal: true }));
    field.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing && field instanceof HTMLInputElement) tell({ entered: true });
    });
    // When only the window loses the focus, the field keeps its own for the return.
    field.addEventListener('blur', () => {
      if (document.activeElement !== field) tell({ dismissed: true });
    });
  }

  #dress(field: Field, look: Look): void {
    const scale = matchMedia('(pointer: coarse)').matches ? Math.min(1, look.fontSize / UNZOOMED_FONT_PIXELS) : 1;
    const scaled = (...lengths: number[]) => lengths.map((length) => `${Math.max(length, 0) / scale}px`).join(' ');
    const [left, top, right, bottom] = look.box;
    const { clip } = look;
    this.#scale = scale;
    Object.assign(field.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: scaled(right - left),
      height: scaled(bottom - top),
      transform: scale === 1 ? '' : `scale(${scale})`,
      clipPath: `inset(${scaled(clip[1] - top, right - clip[2], bottom - clip[3], clip[0] - left)})`,
      padding: scaled(look.paddingY, look.paddingX),
      fontSize: scaled(look.fontSize),
      lineHeight: scaled(look.lineHeight),
      fontWeight: look.bold ? 600 : 400,
      color: cssColour(look.ink),
    });
    field.style.setProperty('--hint', cssColour(look.hintInk));
    if (field instanceof HTMLTextAreaElement) {
      const scrollbar = (field.offsetWidth - field.clientWidth) * scale;
      field.style.paddingRight = scaled(Math.max(look.paddingX, SCROLLBAR_ROOM) - scrollbar);
    }
  }
}
