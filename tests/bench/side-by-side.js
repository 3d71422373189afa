import { checkResult } from './cases.js';
import { runPeers } from './peer-runs.js';
import { peers } from './peers.js';
import { duration, printNote, printTable, verdict } from './report.js';
import { median, timeWarm } from './timing.js';

/** Prints a table of the cases, ours beside the peers. */
export async function printSideBySide(beadcode, cases, quick, peerNames = Object.keys(peers)) {
  const seconds = quick ? 1 : 10;
  const ours = cases.map((entry) => {
    const timed = timeWarm(() => beadcode.solve({ ...entry.problem, table: false, timeLimit: seconds }), quick ? 10 : 100);
    checkResult(entry, timed.result);
    return timed;
  });
  const theirs = await runPeers(beadcode, cases, seconds, peerNames);
  printTable(
    ['input', 'costs', 'total', 'result', 'Beadcode', ...theirs.map(({ peer }) => peer)],
    cases.map(({ name, problem }, row) => [
      ...[name, problem.costs.join(), ours[row].result.exactTotal, verdict(ours[row].result), duration(ours[row].ms)],
      ...theirs.map(({ cells }) => cells[row]),
    ]),
  );
  const proven = ours.filter(({ result }) => result.optimal).map(({ ms }) => ms);
  printNote(
    `A dash is no proof within ${seconds} s; "wrong" is a total called optimal that is not. Of ${cases.length} cases Beadcode proved ` +
      `${proven.length}, the slowest in ${duration(Math.max(...proven))} and the median in ${duration(median(proven))}; ` +
      `${theirs.map(({ peer, proven }) => `${peer} proved ${proven}`).join(' and ')}.`,
  );
}
