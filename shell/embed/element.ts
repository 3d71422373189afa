// <beadcode-app>, for the page that embeds Beadcode. It is built into dist/beadcode-app.js.
import type { SolveResult } from '../api/types';
import { PARAMETERS, untouched, VIEW_SETTINGS } from '../page/session/parameters';
import { SERIES_SETTINGS } from '../page/session/practice-series';
import { FRAME_NAME, isFrameMessage, PROTOCOL_VERSION, type SetMessage } from './protocol';

const TAG = 'beadcode-app';
const DEFAULT_SOURCE = new URL('index.html', (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI).href;

const STYLES = `
  :host { display: block; height: 760px; max-height: 90vh; overflow: hidden }
  :host([hidden]) { display: none }
  iframe { display: block; width: 100%; height: 100%; border: 0 }`;

class BeadcodeApp extends HTMLElement {
  static readonly observedAttributes = ['src', 'label', ...PARAMETERS.keys()];

  /** The newest result; undefined before the first and after an error. */
  result?: SolveResult;

  readonly #frame = document.createElement('iframe');
  /** The attributes that were set or removed since the frame last heard of them. */
  readonly #changed = new Set<string>();
  /** The parameters that the element had when the frame last heard of them. */
  #given: Record<string, string> = {};
  #loaded = false;

  constructor() {
    super();
    const frame = this.#frame;
    frame.name = FRAME_NAME;
    frame.allow = 'clipboard-write';
    frame.sandbox.add('allow-scripts', 'allow-downloads');
    frame.addEventListener('load', () => this.#start());
    // A site's Content-Security-Policy may forbid a <style> element, but not this.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(frame);
  }

  connectedCallback(): void {
    this.#loaded = false;
    addEventListener('message', this.#receive);
    this.#update();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.#receive);
  }

  attributeChangedCallback(name: string): void {
    // Attributes that a script sets together make one problem.
    if (this.#changed.size === 0) queueMicrotask(() => this.#update());
    this.#changed.add(name);
  }

  get #source(): URL {
    return new URL(this.getAttribute('src') || DEFAULT_SOURCE, document.baseURI);
  }

  #update(): void {
    const changed = new Set(this.#changed);
    const [address] = this.#source.href.split('#');
    this.#changed.clear();
    this.#frame.title = this.getAttribute('label') || 'Beadcode';
    if (this.#frame.src !== address) {
      this.#loaded = false;
      this.#frame.src = address;
    } else if (this.#loaded) {
      const before = this.#given;
      const parameters = { ...(this.#given = this.#parameters()) };
      const series = Object.keys(SERIES_SETTINGS);
      if (series.some((name) => changed.has(name))) for (const name of series) changed.add(name);
      // The reader may have gone to another view, or on in this one.
      for (const [parameter, { name, option }] of PARAMETERS) {
        if (!(name in VIEW_SETTINGS)) continue;
        if (!changed.has(parameter) && !changed.has('src')) delete parameters[parameter];
        else if (parameter in before && name !== 'view') parameters[parameter] ??= untouched(option);
      }
      for (const name of ['lang', 'theme']) if (changed.has(name)) parameters[name] ??= 'auto';
      this.#send(parameters);
    }
  }

  #start(): void {
    this.#loaded = true;
    this.#send((this.#given = this.#parameters()));
  }

  /** `src` may be a link from the Share button. An attribute wins over its fragment. */
  #parameters(): Record<string, string> {
    const parameters = Object.fromEntries(new URLSearchParams(this.#source.hash.slice(1)));
    for (const name of PARAMETERS.keys()) {
      const value = this.getAttribute(name);
      // `lang` is HTML's own attribute, and so may name a region.
      if (value !== null) parameters[name] = name === 'lang' ? value.toLowerCase().split('-')[0] || 'auto' : value;
    }
    return parameters;
  }

  #send(parameters: Record<string, string>): void {
    // A sandboxed frame has no origin that could be named.
    this.#frame.contentWindow?.postMessage({ beadcode: PROTOCOL_VERSION, type: 'set', parameters } satisfies SetMessage, '*');
  }

  readonly #receive = ({ source, data }: MessageEvent<unknown>): void => {
    if (source === null || source !== this.#frame.contentWindow || !isFrameMessage(data)) return;
    if (data.type === 'grade') return void this.dispatchEvent(new CustomEvent('grade', { detail: data.grade, bubbles: true }));
    this.result = data.type === 'result' ? data.result : undefined;
    // An `error` that bubbled would reach window.onerror.
    const init = data.type === 'result' ? { detail: data.result, bubbles: true } : { detail: data.error };
    this.dispatchEvent(new CustomEvent<unknown>(data.type, init));
  };
}

// A page that is put together from pieces may hold the script twice.
if (!customElements.get(TAG)) customElements.define(TAG, BeadcodeApp);
