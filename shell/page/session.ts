// The state that the canvas, the plain HTML view and the embed element share: the input, its settings and its result.
import type { Bead } from '../api/code';
import { BeadcodeError, fail } from '../api/error';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../api/search-settings';
import type { Input, Message, PackedCode, SolveResult } from '../api/types';
import { language, t, tMessage } from '../i18n/index';
import type { Host, PageSession, ReceivedFile } from './host';
import { examples, type Example } from './session-examples';
import { iframeSnippet, MAX_LINK_LENGTH, readLink, VIEWS, writeLink, type Link } from './session-link';
import { costList, DEFAULT_SETTINGS, typedNumber, type Settings } from './session-settings';
import { SessionSolver } from './session-solver';
import { formatGap, resultSentence } from './session-status';

export type { Settings } from './session-settings';
export type { SessionResult } from './session-solver';

/** Longer text would make typing slow, so it is kept like a file. */
const MAX_EDITABLE_LENGTH = 100_000;
const ARCHIVE_MAGIC = [0xbe, 0xad, 0xc0, 0xde];

/** Only for a file that the reader has refused, and so has not named an encoding for. */
function likelyEncodings(bytes: Uint8Array): string[] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return ['utf-16le'];
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return ['utf-16be'];
  return ['utf-8', 'windows-1252'];
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export class Session implements PageSession {
  /** Rises with every change. */
  revision = 0;
  settings: Settings = { ...DEFAULT_SETTINGS };
  /** While there is one, it is the input, and the typed text waits. */
  file?: { name: string; bytes?: Uint8Array };
  /** By letter. Replaced, never changed in place. */
  beads: Bead[] = [];
  view = VIEWS[0];
  views = VIEWS;
  linkProblems: Message[] = [];
  /** The start of the message behind `result`. */
  resultExcerpt = '';

  private resultUnit = '';
  private fileText?: string;
  private readonly solver: SessionSolver;
  /** The example that the costs, the unit and the bead names come from. */
  private example?: Example;
  private costsAreTheUsers = false;
  /** Whether the costs came with the input or before it was read, so that they win over those in it. */
  private costsArePinned = false;
  private statedCosts = '';
  /** The fields of this session as they were before an example or a paste replaced the input. */
  private replaced?: object;
  private linkedInput?: string;
  private archives: ReceivedFile[] = [];
  private shownLanguage = language();

  constructor(readonly host: Host) {
    const settings = () => this.settings;
    this.solver = new SessionSolver(host, {
      get settings() {
        return settings();
      },
      onInput: (input) => this.takeStatedCosts(input),
      onChange: (final) => this.publish(final),
    });
    host.subscribe(() => this.followLanguage());
  }

  get input() {
    return this.solver.input;
  }
  get result() {
    return this.solver.result;
  }
  /** Whether `result` is not for the current input. */
  get old() {
    return this.solver.old;
  }
  get error() {
    return this.solver.error;
  }
  get errorSource() {
    return this.solver.errorSource;
  }
  get busy() {
    return this.solver.busy;
  }
  get busySeconds() {
    return (performance.now() - this.solver.startedAt) / 1000;
  }
  get stopped() {
    return this.solver.stopped;
  }
  get isSavedCode() {
    return this.solver.saved;
  }
  get problemRevision() {
    return this.solver.problemRevision;
  }
  get resultOptions() {
    return this.solver.options;
  }
  /** As the cost field was last read. */
  get costs() {
    return this.solver.costs;
  }
  get examples() {
    return examples();
  }
  get gapText() {
    return formatGap(this.result?.gap ?? 0);
  }

  /** Whether an exact method has met its limit of time or size. */
  get endedWithoutProof(): boolean {
    const { result } = this;
    const isExact = result?.method === 'ilp' || result?.method === 'dp';
    return isExact && !result.optimal && !this.old && !this.stopped && this.busy === '';
  }

  /** The seconds to offer when the time limit has ended the search, or else 0. */
  get longerTimeLimit(): number {
    const limit = this.resultOptions.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS;
    const ranOut = this.endedWithoutProof && (this.result?.solveMs ?? 0) / 1000 >= 0.8 * limit;
    return ranOut ? Math.max(DEFAULT_TIME_LIMIT_SECONDS, Math.ceil(6 * limit)) : 0;
  }

  get unit(): string {
    return this.old ? this.resultUnit : this.settings.unit ? this.settings.unit.trim() : this.defaultUnit;
  }

  get defaultUnit(): string {
    const stated = this.solver.costList?.unit || this.input?.unit || this.example?.unit;
    if (stated) return stated;
    if (this.input?.format === 'task') return 'mm';
    return this.costs.length === 2 && this.costs.every((cost) => cost === 1) ? t('bits') : '';
  }

  get notices(): Message[] {
    const solved = this.old ? undefined : this.result;
    return [this.input, this.solver.costList, solved].flatMap((stage) => stage?.notices ?? []);
  }

  /** The costs that the input states, if others are in use. */
  get overriddenCosts(): string {
    return this.input?.costs && String(this.input.costs) !== String(this.costs) ? costList(this.input.costs) : '';
  }

  /** The example whose text is still untouched. */
  get exampleId(): string {
    return !this.file && this.example?.text === this.settings.text ? this.example.id : '';
  }

  get canEditFile(): boolean {
    return this.fileText !== undefined;
  }

  get canRestoreInput(): boolean {
    return this.replaced !== undefined;
  }

  update(changes: Partial<Settings>): void {
    const before = this.settings;
    this.settings = { ...before, ...changes };
    const changed = (name: keyof Settings) => this.settings[name] !== before[name];
    const leavesFile = changes.text !== undefined && this.file !== undefined;
    this.linkProblems = [];
    if (changed('text')) {
      this.replaced = undefined;
      this.costsArePinned = false;
    }
    if (leavesFile) this.file = undefined;
    if (leavesFile || changed('text') || changed('format') || changed('encoding')) this.readSource();
    if (changes.costs !== undefined) {
      this.noteCostEdit(changes.costs.trim() !== '');
      this.solver.setCostText(changes.costs);
    }
    if (Object.keys(changes).every((name) => name === 'unit')) this.publish(this.busy === '');
    else this.solver.solve();
  }

  openFile(file: ReceivedFile): void {
    const { name, bytes, error } = file;
    if (ARCHIVE_MAGIC.every((byte, index) => bytes?.[index] === byte) && this.views.includes('compress')) {
      this.archives.push(file);
      this.host.showPlainView(false);
      return this.setView('compress');
    }
    this.beginInput();
    this.replaced = undefined;
    this.file = { name, bytes };
    if (error) this.solver.refuse('input', error);
    else this.readSource();
    this.solver.solve();
  }

  pasteText(text: string): void {
    if (text.length > MAX_EDITABLE_LENGTH) {
      return this.openFile({ name: t('Pasted text'), bytes: new TextEncoder().encode(text) });
    }
    this.keepInput();
    this.settings.text = text;
    this.closeFile();
  }

  /** Returns to the typed text. */
  closeFile(): void {
    this.beginInput();
    this.readSource();
    this.solver.solve();
  }

  editFile(): void {
    if (this.canEditFile) this.update({ text: this.fileText, encoding: 'auto' });
  }

  restoreInput(): void {
    if (!this.replaced) return;
    this.beginInput();
    Object.assign(this, this.replaced, { replaced: undefined });
    this.readSource();
    this.solver.setCostText(this.settings.costs);
    this.solver.solve();
  }

  loadExample(id: string): void {
    this.keepInput();
    this.preset({ settings: {}, example: id });
    this.solver.solve();
  }

  /** For a view that brings an example of its own. */
  setInput(text: string, costs: string): void {
    this.keepInput();
    this.preset({ settings: { text, costs } });
    this.costsAreTheUsers = false;
    this.solver.solve();
  }

  /** Sets one bead's cost from what was typed. */
  setCost(letter: number, typed: string): void {
    try {
      const cost = typedNumber(typed);
      if (!(cost > 0)) fail('bad-cost', 'The cost of bead {0} must be a number above zero.', letter);
      this.setCosts(this.costs.map((other, index) => (index === letter ? cost : other)));
    } catch (error) {
      if (!(error instanceof BeadcodeError)) throw error;
      this.solver.refuse('costs', error);
      this.solver.solve();
    }
  }

  addBead(): void {
    this.setCosts([...this.costs, this.costs[this.costs.length - 1]]);
  }

  removeBead(letter: number): void {
    this.beads = this.beads.filter((_, index) => index !== letter);
    this.setCosts(this.costs.filter((_, index) => index !== letter));
  }

  styleBead(letter: number, look: Bead): void {
    this.beads = Array.from({ length: Math.max(letter + 1, this.beads.length) }, (_, index) => ({
      ...this.beads[index],
      ...(index === letter && look),
    }));
    this.publish(false);
  }

  /** Makes `code` the current code until the next edit. */
  adoptCode(code: PackedCode): void {
    this.solver.solve(code);
  }

  solveAgain(): void {
    this.solver.solve();
  }

  searchLonger(): void {
    this.update({ timeLimit: String(this.longerTimeLimit) });
  }

  stop(): void {
    this.solver.stop();
  }

  setView(view: string): void {
    if (this.views.includes(view)) this.view = view;
    this.publish(false);
  }

  /** The .bead files that were opened outside the Compress view. */
  takeArchives(): ReceivedFile[] {
    return this.archives.splice(0);
  }

  applyParameters(parameters: URLSearchParams): void {
    const { link, problems } = readLink(parameters);
    const first = this.linkedInput === undefined;
    if (link.lang) this.host.setLanguage(link.lang);
    if (link.theme) this.host.setTheme(link.theme);
    this.views = link.views ?? VIEWS;
    const view = link.view ?? this.view;
    this.view = this.views.includes(view) ? view : this.views[0];
    if (link.view) this.host.showPlainView(link.view === 'plain');

    // A link that only changes the look leaves the user's work alone.
    const input = JSON.stringify([link.settings, link.example, link.beads]);
    const setsInput = Object.keys(link.settings).length > 0 || link.example || link.beads;
    const isNewInput = first || (setsInput && input !== this.linkedInput);
    if (isNewInput) {
      this.linkedInput = input;
      this.replaced = undefined;
      this.preset(link);
    }
    const changesStatus = problems.length + this.linkProblems.length > 0;
    this.linkProblems = problems;
    if (isNewInput) this.solver.solve();
    else this.publish(changesStatus && this.busy === '');
  }

  /** A link to what the page shows, and a snippet that embeds it; or why the input does not fit into one. */
  share(onlyThisView: boolean): { link: string; snippet: string; problem: string } {
    const { text, format } = this.settings;
    const inputText = this.file ? this.fileText : text;
    const look = { beads: this.beads, view: this.view === VIEWS[0] ? undefined : this.view };
    const views = onlyThisView ? [this.view] : this.views === VIEWS ? undefined : this.views;
    const unit = this.settings.unit || this.example?.unit;
    const urlOf = (link: Link) => `${this.host.pageUrl()}#${writeLink({ ...link, views })}`.replace(/#$/, '');
    let link = urlOf({ ...look, settings: { ...this.settings, text: inputText, format, unit } });
    let problem = '';
    if (this.file && (this.input?.format === 'bytes' || this.error?.code === 'not-text')) {
      problem = t('A file that is read as bytes does not fit into a link. This link opens the page without it.');
    } else if (inputText === undefined || link.length > MAX_LINK_LENGTH) {
      problem = t('The input is too long for a link. This link opens the page without it, so send the file separately.');
    }
    if (problem) {
      const costs = this.costsAreTheUsers ? this.settings.costs : undefined;
      link = urlOf({ ...look, settings: { ...this.settings, text: undefined, format: undefined, costs } });
    }
    if (link.length > MAX_LINK_LENGTH) link = urlOf({ view: look.view, settings: {} });
    return { link, snippet: iframeSnippet(link), problem };
  }

  /** A small text file's content; also a broken one's, so that it can be mended here. */
  private decodeFile(): string | undefined {
    const bytes = this.file?.bytes;
    const isBinary = this.input?.format === 'bytes' || ['not-text', 'bad-encoding'].includes(this.error?.code ?? '');
    if (!bytes || bytes.length > MAX_EDITABLE_LENGTH || isBinary || this.busy === 'reading') return undefined;
    const known = this.input?.encoding ?? this.settings.encoding;
    const encodings = known === 'auto' ? likelyEncodings(bytes) : [known];
    const text = encodings.map((encoding) => decoded(bytes, encoding)).find((each) => each !== undefined);
    return text?.includes('\0') ? undefined : text?.replace(/\r\n?/g, '\n');
  }

  /** Notes the user's own input before one click or key replaces it. */
  private keepInput(): void {
    if (this.exampleId && (this.replaced || !this.costsAreTheUsers)) return;
    const { settings, beads, example, costsAreTheUsers, statedCosts } = this;
    const file = this.file?.bytes && this.file;
    this.replaced = { settings: { ...settings }, file, beads, example, costsAreTheUsers, statedCosts };
  }

  private readSource(): void {
    if (!this.file) this.solver.setSource({ text: this.settings.text });
    else if (this.file.bytes) this.solver.setSource({ bytes: this.file.bytes });
  }

  /** Forgets what belonged to the input before. Costs that the user typed stay, unless the new input has its own. */
  private beginInput(): void {
    if (this.example && !this.costsAreTheUsers) this.beads = [];
    this.example = this.file = undefined;
    this.settings = { ...this.settings, format: 'auto', encoding: 'auto' };
    this.statedCosts = '';
    this.costsArePinned = false;
    this.linkProblems = [];
    if (!this.costsAreTheUsers) this.showCosts(undefined);
  }

  private preset({ settings, example: id, beads }: Link): void {
    const all = examples();
    const example = settings.text === undefined ? (all.find((each) => each.id === id) ?? all[0]) : undefined;
    this.beginInput();
    this.example = example;
    this.settings = { ...DEFAULT_SETTINGS, ...(example && { text: example.text, costs: example.costs }), ...settings };
    this.beads = beads ?? example?.beadNames.map((name) => ({ name })) ?? [];
    this.costsAreTheUsers = this.costsArePinned = Boolean(settings.costs);
    this.readSource();
    this.solver.setCostText(this.settings.costs);
  }

  /** The costs in a task file go into the cost field when they are new. */
  private takeStatedCosts({ costs }: Input): void {
    const stated = String(costs ?? '');
    const isNew = stated !== this.statedCosts && (!this.costsArePinned || this.isSavedCode);
    this.statedCosts = stated;
    this.costsArePinned = false;
    if (!isNew || (!costs && this.costsAreTheUsers)) return;
    this.costsAreTheUsers = false;
    if (this.example) this.beads = [];
    this.example = undefined;
    this.showCosts(costs);
  }

  private showCosts(costs: number[] | undefined, unit?: string): void {
    this.settings = { ...this.settings, costs: costs ? `${costList(costs)} ${unit ?? ''}`.trim() : '' };
    this.solver.setCosts(costs && { costs, unit, notices: [] });
  }

  private noteCostEdit(hasCosts: boolean): void {
    this.costsAreTheUsers = hasCosts;
    this.costsArePinned = hasCosts && this.solver.isInputUnread;
  }

  private setCosts(costs: number[]): void {
    this.noteCostEdit(true);
    this.showCosts(costs, this.solver.costList?.unit);
    this.solver.solve();
  }

  private followLanguage(): void {
    if (language() === this.shownLanguage) return;
    this.shownLanguage = language();
    if (this.exampleId && !this.costsAreTheUsers && this.result?.method !== 'given') {
      const { method, maxLength, timeLimit, cutOff, chunkSize, unit } = this.settings;
      this.preset({ settings: { method, maxLength, timeLimit, cutOff, chunkSize, unit }, example: this.exampleId });
      this.solver.solve();
    } else {
      this.announce();
      this.publish(false);
    }
  }

  private announce(): void {
    const { error, result } = this;
    const outcome = error ? tMessage(error) : result && resultSentence(result, this.unit, this.resultOptions.maxLength);
    this.host.announce([outcome, ...this.linkProblems.map(tMessage)].join(' '));
  }

  private publish(final: boolean): void {
    this.resultUnit = this.unit;
    this.fileText = this.decodeFile();
    if (!this.old) this.resultExcerpt = this.input?.excerpt ?? '';
    this.revision++;
    if (final) {
      this.announce();
      const { error, result } = this;
      if (error) this.host.report({ error: { ...error, message: error.message } });
      else if (result) this.host.report({ result: { ...result, unit: this.unit || undefined } as SolveResult });
    }
    this.host.changed();
  }
}

export function createSession(host: Host): Session {
  return new Session(host);
}
