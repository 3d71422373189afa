import { message } from '../api/base/error';
import type { Message } from '../api/types';

export interface Call {
  /** A method of the API. */
  method: string;
  /** Its options, with `onProgress: true` in place of a function. `bytes` may be a File. */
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

export const unreadableFile = (name: string): Message =>
  message('unreadable-file', '{0} could not be read. Is it a folder, or was it moved or changed?', name);
