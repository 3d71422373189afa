import { competitionCases } from '../cases.js';
import { peers } from '../peers.js';
import { duration, printNote, printTable, printTargets, rounded } from '../report.js';
import { timeWarm } from '../timing.js';

export const title = 'The competition inputs';

export async function run({ beadcode, quick }) {
  const cases = competitionCases(beadcode);
  const solvers = { Beadcode: ({ weights, costs }) => () => beadcode.solve({ weights, costs, table: false }) };
  for (const [name, load] of Object.entries(peers)) {
    const prepare = await load();
    solvers[name] = (problem) => prepare(beadcode.exportLp(problem).text, 10);
  }
  const times = Object.entries(solvers).map(([solver, prepare]) => {
    const calls = cases.map(({ problem }) => prepare(problem));
    timeWarm(() => calls.forEach((call) => call()), quick ? 10 : 500);
    return cases.map(({ name, known }, row) => {
      const { ms, result } = timeWarm(calls[row], quick ? 5 : 100);
      if (!result.optimal || Math.round(result.total) !== known) throw new Error(`${solver} did not prove ${name}`);
      return ms;
    });
  });
  const sums = times.map((column) => column.reduce((sum, ms) => sum + ms));
  printTable(
    ['input', 'symbols', 'total', ...Object.keys(solvers)],
    [
      ...cases.map(({ name, problem, known }, row) => [name, problem.weights.length, known, ...times.map((column) => duration(column[row]))]),
      ['sum', '–', '–', ...sums.map(duration)],
    ],
  );
  printNote(`Medians of warm calls. Beadcode is ${rounded(sums[2] / sums[0])} times as fast as highs.`);
  printTargets([['at least 100 times faster than glpk.js', `${rounded(sums[1] / sums[0])} times`, sums[1] >= 100 * sums[0]]]);
}
