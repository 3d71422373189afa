// What the page offers the session, the plain view and the canvas, and what it needs from the session.
import type { Message, SolveResult } from '../api/types';
import type { GradeReport } from '../embed/protocol';
import { chooseLanguage, type Language } from '../i18n';
import { byId } from './dom';
import { Job } from './job';
import { copyText, download } from './transfer';

export type { Job };

export type Theme = 'auto' | 'light' | 'dark';

export type Outcome = { result: SolveResult } | { error: Message } | { grade: GradeReport };

export interface ReceivedFile {
  name: string;
  size: number;
  /** Whether it starts like a .bead file. */
  isArchive?: boolean;
  /** For the option `bytes` of a job. */
  content?: Uint8Array | File;
  /** The same, if it is small enough for this thread to read. */
  bytes?: Uint8Array;
  /** In place of `content`: the file is too large or unreadable. */
  error?: Message;
}

export interface PageSession {
  /** These two replace the main input. */
  openFile(file: ReceivedFile): void;
  pasteText(text: string): void;
  /** For what is pasted or dropped outside any text field. Returns whether the open view has a place for it. */
  giveToView(content: string | ReceivedFile): boolean;
}

export class Host {
  #theme: Theme = 'auto';
  #language: Language | 'auto' = 'auto';
  #wantsPlainView = false;
  readonly #listeners = new Set<() => void>();
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');

  readonly copyText = copyText;
  readonly download = download;
  /** The canvas's views hand an edit to the session one frame later. Call this before a link or a reload overtakes it. */
  collectEdits = (): void => undefined;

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

  get chosenLanguage(): Language | 'auto' {
    return this.#language;
  }

  setLanguage(choice: Language | 'auto'): void {
    this.#language = choice;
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
