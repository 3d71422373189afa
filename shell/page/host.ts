// What the page offers the session, the plain view and the canvas, and what it needs from the session.
import type { Message, SolveResult } from '../api/types';
import { chooseLanguage, type Language } from '../i18n';
import { byId } from './dom';
import { Job } from './job';
import { copyText, download } from './transfer';

export type { Job };

export type Theme = 'auto' | 'light' | 'dark';

export type Outcome = { result: SolveResult } | { error: Message };

export interface ReceivedFile {
  name: string;
  bytes?: Uint8Array;
  /** In place of `bytes`: the file is too large or unreadable. */
  error?: Message;
}

export interface PageSession {
  /** From the main file dialog, a drop or a paste. */
  openFile(file: ReceivedFile): void;
  /** Pasted or dropped outside any text field. */
  pasteText(text: string): void;
  /** At the start, and whenever the link's fragment or the attributes of `<beadcode-app>` change. */
  applyParameters(parameters: URLSearchParams): void;
}

export class Host {
  #theme: Theme = 'auto';
  #wantsPlainView = false;
  readonly #listeners = new Set<() => void>();
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');

  readonly copyText = copyText;
  readonly download = download;

  /** @param report gets each final answer, for the page that embeds this one */
  constructor(readonly report: (outcome: Outcome) => void) {
    this.#prefersDark.addEventListener('change', () => this.changed());
    addEventListener('languagechange', () => this.changed());
  }

  createJob<Result, Progress = Result>(onChange?: (job: Job<Result, Progress>) => void): Job<Result, Progress> {
    const job: Job<Result, Progress> = new Job(() => {
      onChange?.(job);
      this.changed();
    });
    return job;
  }

  /** Brings a frame and calls the subscribers. */
  changed(): void {
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** Says `text` in the page's one role="status" element. */
  announce(text: string): void {
    byId('status').textContent = text;
  }

  get theme(): Theme {
    return this.#theme;
  }

  setTheme(theme: Theme): void {
    this.#theme = theme;
    document.documentElement.dataset.theme = theme;
    this.changed();
  }

  isDark(): boolean {
    return this.#theme === 'auto' ? this.#prefersDark.matches : this.#theme === 'dark';
  }

  setLanguage(choice: Language | 'auto'): void {
    chooseLanguage(choice);
    this.changed();
  }

  /** Without the fragment. */
  pageUrl(): string {
    return location.href.split('#')[0];
  }

  pickMainFile(): void {
    byId('main-file').click();
  }

  get wantsPlainView(): boolean {
    return this.#wantsPlainView;
  }

  showPlainView(show: boolean): void {
    this.#wantsPlainView = show;
    this.changed();
  }
}
