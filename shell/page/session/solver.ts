// Takes a request through reading and solving, and repeats only the stages that an edit has touched.
import type { AnyCode } from '../../api/code/code';
import { BeadcodeError, message } from '../../api/base/error';
import { appliesTo, type Option } from '../../api/base/option';
import { COMPARED_METHODS } from '../../api/methods';
import { BLOCK_OPTIONS, DEFAULT_COSTS, LIMITS, METHOD_RULES, READ_OPTIONS } from '../../api/options';
import type { CostList, SavedCode } from '../../api/read/read';
import type { Input, Message, PackedCode } from '../../api/types';
import type { Host, Job } from '../host';
import { readCodeWords, writeCodeWords } from './code-words';
import { bestOf, improved, judgedBy, type Finding, type SessionResult } from './findings';
import { SOLVER_SETTINGS } from './parameters';
import { offersOtherReading } from './reading';
import { chosenRules } from './rules';
import { DEFAULT_SETTINGS, DEFAULT_VIEW_SETTINGS, optionsFrom, type SolverOptions } from './settings';

export type { SessionResult };

type AnyJob = Pick<Job<unknown>, 'state' | 'start' | 'reset'>;

/** Characters of the message kept for the preview and for the Encode view. */
const EXCERPT_LENGTH = 10_000;

export abstract class Solver {
  settings = DEFAULT_SETTINGS;
  /** Among them the rules of the methods, which the lessons set. */
  viewSettings = DEFAULT_VIEW_SETTINGS;
  input?: Input;
  isSavedCode = false;
  /** The last list that could be read; absent while the field is empty. */
  protected costList?: CostList;
  /** The code that the user chose in place of the solver's, as the link parameter `code`. */
  adoptedWords = '';
  /** The last good result, with the options that gave it. */
  result?: SessionResult;
  resultOptions: SolverOptions = {};
  /** Whether `result` belongs to an earlier request. */
  old = false;
  stopped = false;
  /** What was wrong with the link, until the input is edited. */
  linkProblems: Message[] = [];
  /** Rises with the first result of each request. */
  problemRevision = 0;
  /** When the current request was made, by `performance.now`. */
  private startedAt = 0;
  private source: { text: string } | { bytes: Uint8Array | File } = { text: '' };
  private given?: AnyCode;
  /** A link's code, which waits for the symbols of the first result. */
  private linkedWords = '';
  private found?: Finding;
  /** The finding whose code is being described, to take the result's place. */
  private improvement?: Finding;
  private pendingOptions: SolverOptions = {};
  private errors: { input?: Message; costs?: Message; solve?: Message } = {};
  private readonly inputJob: Job<Input | SavedCode>;
  private readonly costsJob: Job<CostList>;
  private readonly solveJob: Job<SessionResult>;
  /** The jobs whose answer is awaited. A job also reports its own start and reset, which must not count. */
  private readonly awaited = new Set<object>();

  constructor(readonly host: Host) {
    this.inputJob = host.createJob(() => this.hasAnswered(this.inputJob) && this.takeInput());
    this.costsJob = host.createJob(() => this.hasAnswered(this.costsJob) && this.takeCosts());
    this.solveJob = host.createJob(() => this.takeResult());
  }

  /** The input has been read. The costs may still be set. */
  protected abstract onInput(input: Input): void;
  /** `final` is false while work goes on. */
  protected abstract publish(final: boolean): void;

  get error(): Message | undefined {
    return this.errors.input ?? this.errors.costs ?? this.errors.solve;
  }

  /** Where the error lies. */
  get errorSource(): string {
    return (['input', 'costs', 'solve'] as const).find((stage) => this.errors[stage]) ?? '';
  }

  get busy(): '' | 'reading' | 'solving' {
    return this.awaited.has(this.inputJob) ? 'reading' : this.awaited.size > 0 ? 'solving' : '';
  }

  get busySeconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  /** Whether reading is under way, was stopped or broke off. */
  protected get isInputUnread(): boolean {
    return !this.input && (!this.errors.input || this.errors.input.code === 'worker-died');
  }

  /** As the cost field was last read. */
  get costs(): number[] {
    return this.costList?.costs ?? this.input?.costs ?? DEFAULT_COSTS;
  }

  /** Without the one that stands beside the total. */
  get notices(): Message[] {
    const solved = this.old ? undefined : this.result;
    return [this.input, this.costList, solved].flatMap((stage) => stage?.notices ?? []).filter((notice) => !offersOtherReading(notice));
  }

  /** Whether an exact method has met its limit of time or size. */
  get endedWithoutProof(): boolean {
    return this.seeksOptimum && this.result?.optimal === false && !this.old && !this.stopped && this.busy === '';
  }

  /** Else the user has chosen a code or a method, which a shorter code must not replace. */
  private get seeksOptimum(): boolean {
    const { method = 'auto' } = this.pendingOptions;
    return !this.given && (method === 'auto' || COMPARED_METHODS.some(({ name, standing }) => name === method && standing === 'exact'));
  }

  /** The seconds to offer when the time limit has ended the search, or else 0. */
  get longerTimeLimit(): number {
    const limit = this.resultOptions.timeLimit ?? LIMITS.timeLimit.default;
    const ranOut = this.endedWithoutProof && (this.result?.solveMs ?? 0) / 1000 >= 0.8 * limit;
    return ranOut ? Math.max(LIMITS.timeLimit.default, Math.ceil(6 * limit)) : 0;
  }

  /** These four only note a change; `solve` then acts on it. */
  protected setSource(source: { text: string } | { bytes: Uint8Array | File }): void {
    this.source = source;
    this.input = this.errors.input = undefined;
    this.isSavedCode = false;
    this.begin(this.inputJob, 'read', { ...source, ...optionsFrom(READ_OPTIONS, this.settings), excerpt: EXCERPT_LENGTH });
  }

  protected setCostText(text: string): void {
    if (text.trim() === '') return this.setCostList(undefined);
    this.errors.costs = undefined;
    this.begin(this.costsJob, 'readCosts', { text });
  }

  protected setCostList(list: CostList | undefined): void {
    this.cancel(this.costsJob);
    this.errors.costs = undefined;
    this.costList = list;
  }

  protected refuse(stage: 'input' | 'costs', error: Message): void {
    this.cancel(stage === 'input' ? this.inputJob : this.costsJob);
    this.errors[stage] = error;
    if (stage === 'input') this.input = undefined;
  }

  /** With `given`, describes that code in place of searching for one. */
  protected solve(given?: AnyCode): void {
    this.cancel(this.solveJob);
    this.found = this.improvement = undefined;
    if (!given) this.adoptedWords = this.linkedWords = '';
    this.given = given;
    this.startedAt = performance.now();
    this.old = this.result !== undefined;
    this.stopped = false;
    this.errors.solve = undefined;
    // A dead worker says nothing about the input, so that stage is tried again.
    if (this.errors.input?.code === 'worker-died') this.errors.input = undefined;
    if (this.errors.costs?.code === 'worker-died') this.setCostText(this.settings.costs);
    if (!this.input && !this.errors.input && !this.awaited.has(this.inputJob)) this.setSource(this.source);
    // An adopted code is for the symbols of the result before it.
    const block = this.isSavedCode ? undefined : this.result?.block;
    if (given) this.begin(this.solveJob, 'describeCode', { code: given, block, onProgress: true });
    this.advance();
  }

  /** Makes `code` the current code until the next edit. */
  adoptCode(code: PackedCode): void {
    this.adoptedWords = writeCodeWords(code, this.result?.block || this.isSavedCode ? undefined : this.input?.symbols);
    this.solve(code);
  }

  /** Solves, and then adopts these codewords if there are any. */
  protected solveAndAdopt(words = ''): void {
    this.solve();
    this.adoptedWords = this.linkedWords = words;
  }

  /** Takes what another search has found for the problem of `problemRevision`, as far as that is better. */
  offer(found: Finding, problemRevision: number): void {
    if (this.old || problemRevision !== this.problemRevision) return;
    this.found = bestOf(found, this.found);
    // Only a proof ends a search.
    if (this.busy !== '' && !(this.seeksOptimum && this.found.optimal)) return;
    if (this.useFinding()) this.publish(this.busy === '');
  }

  /** Only a method that has rules solves again, so that a long search and an adopted code stay. */
  protected followRules(): void {
    const rules = chosenRules(this.viewSettings, this.result?.code.leaves.length ?? 0);
    const method = this.old || !this.result ? undefined : this.result.method;
    if (method ? Object.values<Option>(METHOD_RULES).some((rule) => appliesTo(rule, method)) : !this.given) return this.solveAndAdopt(this.linkedWords);
    this.pendingOptions = { ...this.pendingOptions, ...rules };
    this.resultOptions = { ...this.resultOptions, ...rules };
    this.publish(false);
  }

  solveAgain(): void {
    this.solve();
  }

  stop(): void {
    if (this.busy === '') return;
    this.cancel(this.inputJob);
    this.cancel(this.solveJob);
    this.improvement = undefined;
    this.stopped = true;
    if (this.old || !this.result) this.errors.solve = message('stopped', 'Stopped before a code was found.');
    this.useFinding();
    this.publish(true);
  }

  private begin(job: AnyJob, method: string, options: object): void {
    this.awaited.delete(job);
    job.start(method, options);
    this.awaited.add(job);
  }

  private cancel(job: AnyJob): void {
    if (this.awaited.delete(job)) job.reset();
  }

  private hasAnswered(job: AnyJob): boolean {
    return job.state !== 'running' && this.awaited.delete(job);
  }

  private advance(): void {
    if (this.awaited.size === 0 && this.input && !this.error) {
      try {
        // The block stays out of `resultOptions`, since the result's symbols are blocks already.
        const problem = { symbols: this.input.symbols, costs: this.costs, ...optionsFrom(BLOCK_OPTIONS, this.settings) };
        const rules = chosenRules(this.viewSettings, problem.symbols.counts.length ** (problem.block ?? 1));
        this.pendingOptions = { ...optionsFrom(SOLVER_SETTINGS, this.settings), ...rules };
        this.begin(this.solveJob, 'solve', { ...problem, ...this.pendingOptions, table: 'packed', onProgress: true });
      } catch (error) {
        if (!(error instanceof BeadcodeError)) throw error;
        this.errors.solve = error;
      }
    }
    this.publish(this.awaited.size === 0);
  }

  private takeInput(): void {
    const { result, error } = this.inputJob;
    if (error?.code === 'is-saved-code') return this.begin(this.inputJob, 'readCode', this.source);
    this.errors.input = error;
    if (error || !result) return this.advance();
    if (!('code' in result)) {
      this.onInput((this.input = result));
      return this.advance();
    }
    const { code, unit, notices } = result;
    this.isSavedCode = true;
    this.onInput((this.input = { format: 'table', symbols: code.symbols, costs: code.costs, unit, notices }));
    this.solve(code);
  }

  private takeCosts(): void {
    this.errors.costs = this.costsJob.error;
    if (!this.errors.costs) this.costList = this.costsJob.result;
    this.advance();
  }

  private takeResult(): void {
    if (!this.awaited.has(this.solveJob)) return;
    const { state, progress, result, error } = this.solveJob;
    const final = this.hasAnswered(this.solveJob);
    const best = state === 'done' ? result : progress;
    this.errors.solve = error;
    if (this.improvement) {
      if (best && this.result) this.result = improved(this.result, best, this.improvement);
      if (this.improvement.method === 'given' && best) this.adoptedWords = writeCodeWords(best.code);
      if (final) this.improvement = undefined;
    } else if (best && best !== this.result) {
      if (this.old || !this.result) this.problemRevision++;
      this.result = best;
      this.resultOptions = this.given ? chosenRules(this.viewSettings, best.code.leaves.length) : this.pendingOptions;
      this.old = false;
      if (this.linkedWords && this.adoptLinkedWords(best.code)) return;
    }
    if (final && !error) this.useFinding();
    this.publish(final && this.busy === '');
  }

  private adoptLinkedWords(solved: PackedCode): boolean {
    const words = this.linkedWords;
    this.linkedWords = '';
    try {
      this.solve(readCodeWords(words, solved));
      return true;
    } catch (error) {
      if (!(error instanceof BeadcodeError)) throw error;
      this.adoptedWords = '';
      this.linkProblems = [...this.linkProblems, error];
      return false;
    }
  }

  /** Returns whether anything has changed. */
  private useFinding(): boolean {
    const { found, result } = this;
    if (!found || !result || result.optimal || this.old) return false;
    if (this.seeksOptimum && found.total < result.total) {
      this.cancel(this.solveJob);
      this.improvement = found;
      this.adoptedWords = '';
      this.begin(this.solveJob, 'describeCode', { code: found.code, block: result.block, timeLimit: 0 });
    } else {
      this.result = judgedBy(result, found);
      if (this.result.optimal) this.cancel(this.solveJob);
    }
    this.stopped &&= !found.optimal;
    return this.result !== result || this.improvement !== undefined;
  }
}
