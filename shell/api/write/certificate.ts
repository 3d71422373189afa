import { message } from '../base/error';
import type { Native } from '../base/native';
import type { ProblemRequest } from '../solve/problem';
import type { SolveResult } from '../types';

/** Adds the certificate to `result`. `best` is the best code known, whose total the proof aims at. */
export function certify(native: Native, problem: ProblemRequest, timeLimitMs: number, result: SolveResult, best: SolveResult): void {
  const { json, exactBound } = native.call<{ json: string; exactBound: string }>('certify', { ...problem, timeLimitMs, best });
  const complete = exactBound === result.exactTotal;
  result.certificate = { json, exactBound, complete };
  if (complete) return;
  const notice = message(
    'partial-certificate',
    'The certificate proves that no code has a total below {0}, which is less than the total of this code.',
    exactBound,
  );
  result.notices.push({ ...notice, values: [{ number: exactBound }] });
}
