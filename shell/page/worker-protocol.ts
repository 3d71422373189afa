import type { Message } from '../api/types';

export interface Call {
  /** A method of the API. */
  method: string;
  /** Its options, with `onProgress: true` in place of a function. */
  options: object;
}

export type WorkerNews =
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { kind: 'ready'; lock?: string }
  | { kind: 'started' }
  | { kind: 'progress'; value: unknown }
  | { kind: 'result'; value: unknown }
  | { kind: 'refusal'; error: Message }
  /** The module may be damaged, so the worker must not be used again. */
  | { kind: 'crash'; reason: string };
