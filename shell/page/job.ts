import { message } from '../api/base/error';
import type { Message } from '../api/types';
import { ApiWorker, type CallNews } from './worker-pool';
import type { Call } from './worker-protocol';

/** A replaced call gets this long to end by itself: for most, that is quicker than starting a new worker. */
const GRACE_MS = 120;

/** A series of calls of the API in a worker, of which only the newest counts. web/platform/job.h wraps it. */
export class Job<Result, Progress = Result> {
  state: 'idle' | 'running' | 'done' | 'failed' | 'stopped' = 'idle';
  /** The current call's last report. It stays after `stop`. */
  progress?: Progress;
  /** The last answer. It stays while a newer call runs or fails. */
  result?: Result;
  error?: Message;
  /** Rises with each change. */
  revision = 0;
  /** Rises with each result. */
  answers = 0;

  #worker?: ApiWorker;
  /** The newest call, while it waits for the one that it replaces. */
  #waiting?: Call;
  #grace?: ReturnType<typeof setTimeout>;
  #promised?: { resolve(result: Result): void; reject(): void };
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Replaces the call before it, whose answer is then never seen. `onProgress: true` asks for progress. */
  start(method: string, options: object): void {
    const call = { method, options: { ...options } };
    this.#promised?.reject();
    if (!this.#worker) {
      this.#run(call, ApiWorker.take(), true);
    } else {
      if (!this.#waiting) this.#grace = setTimeout(() => this.#runWaiting(true), GRACE_MS);
      this.#waiting = call;
    }
    this.progress = this.error = undefined;
    this.#enter('running');
  }

  /** The answer of the call that has just been started. Rejected if that fails, is stopped or is replaced. */
  answer(): Promise<Result> {
    return new Promise((resolve, reject) => (this.#promised = { resolve, reject }));
  }

  /** Ends the worker and keeps the last progress. */
  stop(): void {
    if (this.state !== 'running') return;
    this.#abandon();
    this.#enter('stopped');
  }

  /** Stops, and forgets progress, result and error. */
  reset(): void {
    if (this.state === 'idle') return;
    this.#abandon();
    this.progress = this.result = this.error = undefined;
    this.#enter('idle');
  }

  #abandon(): void {
    if (!this.#worker) return;
    clearTimeout(this.#grace);
    this.#worker.end();
    this.#worker = this.#waiting = undefined;
    ApiWorker.warmUp();
  }

  #enter(state: typeof this.state): void {
    if (state === 'done') this.#promised?.resolve(this.result as Result);
    else if (state !== 'running') this.#promised?.reject();
    this.state = state;
    this.revision++;
    this.#onChange();
  }

  #run(call: Call, worker: ApiWorker, mayRetry: boolean): void {
    this.#worker = worker;
    worker.run(call, (news) => {
      if (this.#waiting) {
        if (news.kind !== 'progress') this.#runWaiting(false);
      } else if (news.kind === 'crash' && mayRetry) {
        this.#run(call, new ApiWorker(), false);
      } else {
        this.#receive(news);
      }
    });
  }

  #runWaiting(endWorker: boolean): void {
    const call = this.#waiting as Call;
    clearTimeout(this.#grace);
    this.#waiting = undefined;
    if (endWorker) this.#worker?.end();
    this.#run(call, ApiWorker.take(), true);
  }

  #receive(news: CallNews): void {
    if (news.kind === 'progress') {
      this.progress = news.value as Progress;
      return this.#enter('running');
    }
    this.#worker = undefined;
    if (news.kind === 'result') {
      this.result = news.value as Result;
      this.answers++;
      return this.#enter('done');
    }
    this.error =
      news.kind === 'refusal'
        ? news.error
        : message(
            'worker-died',
            'The calculation broke off twice. The browser may be short of memory, or this site forbids workers. The browser says: {0}',
            news.reason,
          );
    this.#enter('failed');
  }
}
