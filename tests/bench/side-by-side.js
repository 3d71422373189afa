import { checkResult } from './cases.js';
import { runPeers } from './peer-runs.js';
import { duration, printNote, printTable, verdict } from './report.js';
import { timeWarm } from './timing.js';

/** Prints a table of the cases, ours beside the peers, and gives our `{ ms, result }` for each. */
export async function printSideBySide(beadcode, cases, quick) {
  const seconds = quick ? 1 : 10;
  const ours = cases.map((entry) => {
    const timed = timeWarm(() => beadcode.solve({ ...entry.problem, table: false, timeLimit: seconds }), quick ? 10 : 100);
    checkResult(entry, timed.result);
    return timed;
  });
  const theirs = await runPeers(beadcode, cases, seconds);
  printTable(
    ['input', 'costs', 'total', 'result', 'Beadcode', ...theirs.map(({ peer }) => peer)],
    cases.map(({ name, problem }, row) => [
      ...[name, problem.costs.join(), ours[row].result.exactTotal, verdict(ours[row].result), duration(ours[row].ms)],
      ...theirs.map(({ cells }) => cells[row]),
    ]),
  );
  const counts = theirs.map(({ peer, proven }) => `${peer} proved ${proven}`).join(' and ');
  printNote(`A dash is no proof within ${seconds} s; "wrong" is a total called optimal that is not. Of ${cases.length} cases ${counts}.`);
  return ours;
}

/** The target that all are proven, each within `limitMs`. */
export function allProvenTarget(timed, limitMs) {
  const proven = timed.filter(({ result }) => result.optimal).length;
  const slowest = Math.max(...timed.map(({ ms }) => ms));
  return [
    `all proven, each under ${duration(limitMs)}`,
    `${proven} of ${timed.length}, the slowest in ${duration(slowest)}`,
    proven === timed.length && slowest < limitMs,
  ];
}
