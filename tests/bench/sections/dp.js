import { checkResult, competitionCases } from '../cases.js';
import { duration, printTable, rounded, verdict } from '../report.js';
import { timeWarm } from '../timing.js';

export const title = 'The dynamic program';

export async function run({ beadcode, quick }) {
  const timed = competitionCases(beadcode).map((entry) => {
    const { ms, result } = timeWarm(() => beadcode.solve({ ...entry.problem, table: false, method: 'dp' }), quick ? 5 : 50);
    checkResult(entry, result);
    return { name: entry.name, ms, result };
  });
  printTable(
    ['input', 'total', 'result', 'states', 'time'],
    timed.map(({ name, ms, result }) => [name, result.total, verdict(result), rounded(result.statistics.states), duration(ms)]),
  );
}
