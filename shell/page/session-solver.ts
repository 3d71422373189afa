// Takes a request through reading and solving, and repeats only the stages that an edit has touched.
import type { CodeDescription } from '../api/describe';
import { BeadcodeError, message } from '../api/error';
import type { CostList, SavedCode } from '../api/read';
import type { Input, Message, PackedCode, SolveResult } from '../api/types';
import type { Host, Job } from './host';
import { solverOptions, type Settings, type SolverOptions } from './session-settings';

export type SessionResult = (SolveResult & { code: PackedCode }) | CodeDescription;

type AnyJob = Pick<Job<unknown>, 'state' | 'start' | 'reset'>;

/** Characters of the message kept for the preview and for the Encode view. */
const EXCERPT_LENGTH = 10_000;
const DEFAULT_COSTS = [1, 1];

export interface SolverClient {
  readonly settings: Settings;
  /** The input has been read. The client may still set the costs. */
  onInput(input: Input): void;
  /** `final` is false while work goes on. */
  onChange(final: boolean): void;
}

export class SessionSolver {
  input?: Input;
  /** Whether the input is a saved code. */
  saved = false;
  /** The last list that could be read; absent while the field is empty. */
  costList?: CostList;
  /** The last good result, with the options that gave it. */
  result?: SessionResult;
  options: SolverOptions = {};
  /** Whether `result` belongs to an earlier request. */
  old = false;
  stopped = false;
  /** Rises with the first result of each request. */
  problemRevision = 0;
  /** When the current request was made, by `performance.now`. */
  startedAt = 0;

  private source: { text: string } | { bytes: Uint8Array } = { text: '' };
  private given?: PackedCode;
  private pendingOptions: SolverOptions = {};
  private errors: { input?: Message; costs?: Message; solve?: Message } = {};
  private readonly inputJob: Job<Input | SavedCode>;
  private readonly costsJob: Job<CostList>;
  private readonly solveJob: Job<SessionResult>;
  /** The jobs whose answer is awaited. A job also reports its own start and reset, which must not count. */
  private readonly awaited = new Set<object>();

  constructor(
    host: Host,
    private readonly client: SolverClient,
  ) {
    this.inputJob = host.createJob(() => this.hasAnswered(this.inputJob) && this.takeInput());
    this.costsJob = host.createJob(() => this.hasAnswered(this.costsJob) && this.takeCosts());
    this.solveJob = host.createJob(() => this.takeResult());
  }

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

  /** Whether reading is under way, was stopped or broke off. */
  get isInputUnread(): boolean {
    return !this.input && (!this.errors.input || this.errors.input.code === 'worker-died');
  }

  get costs(): number[] {
    return this.costList?.costs ?? this.input?.costs ?? DEFAULT_COSTS;
  }

  /** These four only note a change; `solve` then acts on it. */
  setSource(source: { text: string } | { bytes: Uint8Array }): void {
    const { format, encoding } = this.client.settings;
    this.source = source;
    this.input = this.errors.input = undefined;
    this.saved = false;
    this.begin(this.inputJob, 'read', { ...source, format, encoding, excerpt: EXCERPT_LENGTH });
  }

  setCostText(text: string): void {
    if (text.trim() === '') return this.setCosts(undefined);
    this.errors.costs = undefined;
    this.begin(this.costsJob, 'readCosts', { text });
  }

  setCosts(list: CostList | undefined): void {
    this.cancel(this.costsJob);
    this.errors.costs = undefined;
    this.costList = list;
  }

  refuse(stage: 'input' | 'costs', error: Message): void {
    this.cancel(stage === 'input' ? this.inputJob : this.costsJob);
    this.errors[stage] = error;
    if (stage === 'input') this.input = undefined;
  }

  /** With `given`, describes that code in place of searching for one. */
  solve(given?: PackedCode): void {
    this.cancel(this.solveJob);
    this.given = given;
    this.startedAt = performance.now();
    this.old = this.result !== undefined;
    this.stopped = false;
    this.errors.solve = undefined;
    // A dead worker says nothing about the input, so that stage is tried again.
    if (this.errors.input?.code === 'worker-died') this.errors.input = undefined;
    if (this.errors.costs?.code === 'worker-died') this.setCostText(this.client.settings.costs);
    if (!this.input && !this.errors.input && !this.awaited.has(this.inputJob)) this.setSource(this.source);
    if (given) this.begin(this.solveJob, 'describeCode', { code: given, onProgress: true });
    this.advance();
  }

  stop(): void {
    if (this.busy === '') return;
    this.cancel(this.inputJob);
    this.cancel(this.solveJob);
    this.stopped = true;
    if (this.old || !this.result) this.errors.solve = message('stopped', 'Stopped before a code was found.');
    this.client.onChange(true);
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
        this.pendingOptions = solverOptions(this.client.settings);
        const problem = { symbols: this.input.symbols, costs: this.costs };
        this.begin(this.solveJob, 'solve', { ...problem, ...this.pendingOptions, table: 'packed', onProgress: true });
      } catch (error) {
        if (!(error instanceof BeadcodeError)) throw error;
        this.errors.solve = error;
      }
    }
    this.client.onChange(this.awaited.size === 0);
  }

  private takeInput(): void {
    const { result, error } = this.inputJob;
    if (error?.code === 'is-saved-code') return this.begin(this.inputJob, 'readCode', this.source);
    this.errors.input = error;
    if (error || !result) return this.advance();
    if (!('code' in result)) {
      this.client.onInput((this.input = result));
      return this.advance();
    }
    const { code, unit, notices } = result;
    this.saved = true;
    this.client.onInput((this.input = { format: 'table', symbols: code.symbols, costs: code.costs, unit, notices }));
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
    if (best && best !== this.result) {
      if (this.old || !this.result) this.problemRevision++;
      this.result = best;
      this.options = this.given ? {} : this.pendingOptions;
      this.old = false;
    }
    this.client.onChange(final);
  }
}
