import { sharedProblem } from '../cases.js';
import { duration, printNote, printTargets, rounded, verdict } from '../report.js';
import { timeOnce } from '../timing.js';

export const title = 'Hard cases';

const UNRELATED_COSTS = [1.037219, 1.414214, 1.732051, 2.236068, 2.645751, 2.718282, 3.141593, 3.872983];

export async function run({ beadcode, quick }) {
  const timeLimit = quick ? 0.5 : 10;
  const targets = [
    sharedProblem(beadcode, 'texts/zh_hongloumeng.txt', 'text', [1, 1.41, 1.73]),
    sharedProblem(beadcode, 'texts/en_50k.txt', 'table', [10, 14, 17, 31]),
  ].map(({ name, problem }) => {
    const { ms, result } = timeOnce(() => beadcode.solve({ ...problem, table: false, timeLimit }));
    const measured = `${result.exactTotal}, ${verdict(result)}, ${duration(ms)}`;
    return [`${name} with ${problem.costs}: proven within 10 s`, measured, result.optimal];
  });

  const { problem } = sharedProblem(beadcode, 'bwinf/schmuck9.txt', 'task', UNRELATED_COSTS);
  const start = performance.now();
  let firstCodeMs;
  const onProgress = () => (firstCodeMs ??= performance.now() - start);
  const { ms, result } = timeOnce(() => beadcode.solve({ ...problem, timeLimit, onProgress }));
  firstCodeMs ??= ms;
  targets.push(
    ['schmuck9 with unrelated costs: within 0.5 % in 10 s', `${verdict(result)}, ${duration(ms)}`, result.total <= 1.005 * result.lowerBound],
    ['the same: a first code within 100 ms', duration(firstCodeMs), firstCodeMs < 100],
  );

  for (const method of ['ilp', 'dp', 'chunks']) {
    const overruns = [0.02, 0.2, 1].map((seconds) => {
      const timed = timeOnce(() => beadcode.solve({ ...problem, table: false, method, timeLimit: seconds }));
      return { overMs: timed.ms - 1000 * seconds, allowedMs: Math.max(50, 100 * seconds) };
    });
    targets.push([
      `the same by ${method}: limits of 0.02, 0.2 and 1 s hold within 10 % or 50 ms`,
      `at most ${rounded(Math.max(0, ...overruns.map(({ overMs }) => overMs)))} ms over`,
      overruns.every(({ overMs, allowedMs }) => overMs <= allowedMs),
    ]);
  }
  printTargets(targets);
  printNote(`The unrelated costs are ${UNRELATED_COSTS.join(', ')}.`);
}
