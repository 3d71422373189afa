// Keeps workers warm between calls, and notices when one dies.
import workerSource from 'page:worker';
import type { Call, WorkerNews } from './worker-protocol';

const MAX_IDLE_WORKERS = 2;
/** A module's memory never shrinks, so a worker that has done this much work is not kept. */
const HEAVY_CALL_MS = 1000;
/** A worker that was ready and does not take a call within this time is taken for dead. */
const SILENCE_MS = 4000;

export type CallNews = Exclude<WorkerNews, { kind: 'ready' | 'started' }>;

let workerUrl: string | undefined;
const idle: ApiWorker[] = [];

export class ApiWorker {
  #worker?: Worker;
  #ready = false;
  #startedAt = 0;
  #silence?: ReturnType<typeof setTimeout>;
  #listener?: (news: CallNews) => void;

  /** A warm worker if there is one. */
  static take(): ApiWorker {
    return idle.pop() ?? new ApiWorker();
  }

  /** Starts a worker ahead of the next call. */
  static warmUp(): void {
    if (idle.length === 0) idle.push(new ApiWorker());
  }

  constructor() {
    try {
      workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
      this.#worker = new Worker(workerUrl);
      this.#worker.onmessage = ({ data }: MessageEvent<WorkerNews>) => this.#receive(data);
      this.#worker.onmessageerror = () => this.#die('the answer could not be copied');
      this.#worker.onerror = (event) => {
        event.preventDefault();
        this.#die(event.message || 'the worker could not start');
      };
    } catch (error) {
      queueMicrotask(() => this.#die(String(error)));
    }
  }

  /** `listener` hears nothing before this has returned. */
  run(call: Call, listener: (news: CallNews) => void): void {
    this.#listener = listener;
    try {
      this.#worker?.postMessage(call);
      if (this.#ready) this.#silence = setTimeout(() => this.#die('the worker does not answer'), SILENCE_MS);
    } catch (error) {
      queueMicrotask(() => this.#die(String(error)));
    }
  }

  end(): void {
    clearTimeout(this.#silence);
    this.#worker?.terminate();
    this.#worker = this.#listener = undefined;
    if (idle.includes(this)) idle.splice(idle.indexOf(this), 1);
  }

  #die(reason: string): void {
    const listener = this.#listener;
    this.end();
    listener?.({ kind: 'crash', reason });
  }

  #receive(news: WorkerNews): void {
    if (!this.#worker) return;
    if (news.kind === 'ready') {
      this.#ready = true;
      if (news.lock) void navigator.locks.request(news.lock, () => this.#die('the browser ended the worker'));
    } else if (news.kind === 'started') {
      clearTimeout(this.#silence);
      this.#startedAt = performance.now();
    } else if (news.kind === 'crash') {
      this.#die(news.reason);
    } else {
      const listener = this.#listener;
      if (news.kind !== 'progress') this.#retire();
      listener?.(news);
    }
  }

  #retire(): void {
    this.#listener = undefined;
    if (idle.length < MAX_IDLE_WORKERS && performance.now() - this.#startedAt < HEAVY_CALL_MS) {
      idle.push(this);
    } else {
      this.end();
      ApiWorker.warmUp();
    }
  }
}
