import { fail } from './error';
import type { SolveOptions } from './types';

export const DEFAULT_TIME_LIMIT_SECONDS = 10;

export type SearchOptions = Pick<SolveOptions, 'timeLimit' | 'cutOff' | 'chunkSize'>;

/** Checks the solvers' settings and fills in their defaults. A chunk size of 0 stands for the best of a range. */
export function searchSettings({ timeLimit = DEFAULT_TIME_LIMIT_SECONDS, cutOff = 0.05, chunkSize }: SearchOptions) {
  if (!(typeof timeLimit === 'number' && timeLimit >= 0)) {
    fail('bad-time-limit', 'The time limit must be a number of seconds, not negative.');
  }
  if (!(typeof cutOff === 'number' && cutOff >= 0 && cutOff <= 1)) {
    fail('bad-cut-off', 'The cut-off must be a probability from 0 to 1.');
  }
  if (chunkSize !== undefined && !(Number.isSafeInteger(chunkSize) && chunkSize >= 1)) {
    fail('bad-chunk-size', 'The chunk size must be a whole number above zero.');
  }
  return { timeLimitMs: 1000 * timeLimit, cutOff, chunkSize: chunkSize ?? 0 };
}
