import { competitionCases } from '../cases.js';
import { peers } from '../peers.js';
import { duration, printNote, printTable, rounded } from '../report.js';
import { median, timeWarm } from '../timing.js';

export const title = 'The competition inputs';

const ROUNDS = 7;

export async function run({ beadcode, quick }) {
  const cases = competitionCases(beadcode);
  const solvers = { Beadcode: ({ weights, costs }) => () => beadcode.solve({ weights, costs, table: false }) };
  for (const [name, load] of Object.entries(peers)) {
    const prepare = await load();
    solvers[name] = (problem) => prepare(beadcode.exportLp(problem).text, 10);
  }
  const calls = Object.values(solvers).map((prepare) => cases.map(({ problem }) => prepare(problem)));
  for (const column of calls) timeWarm(() => column.forEach((call) => call()), quick ? 10 : 500);
  // The solvers take turns, so that a slow spell of the machine hits them all.
  const rounds = Array.from({ length: quick ? 1 : ROUNDS }, () =>
    cases.map(({ name, known }, row) =>
      Object.keys(solvers).map((solver, column) => {
        const { ms, result } = timeWarm(calls[column][row], quick ? 5 : 30);
        if (!result.optimal || Math.round(result.total) !== known) throw new Error(`${solver} did not prove ${name}`);
        return ms;
      }),
    ),
  );
  const times = calls.map((_, column) => cases.map((_, row) => median(rounds.map((round) => round[row][column]))));
  const sums = times.map((column) => column.reduce((sum, ms) => sum + ms));
  printTable(
    ['input', 'symbols', 'total', ...Object.keys(solvers)],
    [
      ...cases.map(({ name, problem, known }, row) => [name, problem.weights.length, known, ...times.map((column) => duration(column[row]))]),
      ['sum', '–', '–', ...sums.map(duration)],
    ],
  );
  printNote(
    `Medians of warm calls, over ${rounds.length} rounds in which the solvers take turns. Beadcode is ${rounded(sums[1] / sums[0])} ` +
      `times as fast as glpk.js and ${rounded(sums[2] / sums[0])} times as fast as highs.`,
  );
}
