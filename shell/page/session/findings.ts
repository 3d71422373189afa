// A code or a bound that another view's search has found for the current problem.
import type { CodeDescription } from '../../api/solve/describe';
import type { BestCode, PackedCode, SolveResult } from '../../api/types';

export type SessionResult = (SolveResult & { code: PackedCode }) | CodeDescription;

export interface Finding extends Omit<BestCode, 'method'> {
  method: BestCode['method'] | 'given';
}

/** The shorter code with the higher bound. */
export const bestOf = (one: Finding, other: Finding = one): Finding => ({
  ...(one.total < other.total ? one : other),
  lowerBound: Math.max(one.lowerBound, other.lowerBound),
  optimal: one.optimal || other.optimal,
});

/** The same object if the finding says nothing new about it. */
export function judgedBy(result: SessionResult, found: Finding): SessionResult {
  const optimal = found.optimal && found.exactTotal === result.exactTotal;
  if (result.optimal || (!optimal && found.lowerBound <= result.lowerBound)) return result;
  return { ...result, optimal, lowerBound: found.lowerBound, gap: optimal ? 0 : (result.total - found.lowerBound) / result.total };
}

/** `described` has the figures of the finding's code, which takes the place of `before`. */
export function improved(before: SessionResult, described: SessionResult, found: Finding): SessionResult {
  const { method, statistics, optimal, solveMs } = found;
  const notices = before.notices.filter(({ code }) => code.startsWith('block-'));
  // Without a proof, the time stays that of the search that ran out.
  const origin = { method: method === 'fixed' ? 'given' : method, statistics, notices, solveMs: optimal ? solveMs : before.solveMs };
  return judgedBy({ ...described, ...origin } as SessionResult, { ...found, lowerBound: Math.max(found.lowerBound, before.lowerBound) });
}
