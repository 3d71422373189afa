import { sharedProblem, zipf } from '../cases.js';
import { duration, printNote, printTable, rounded, verdict } from '../report.js';
import { timeOnce } from '../timing.js';

export const title = 'Hard cases';

const UNRELATED_COSTS = [1.037219, 1.414214, 1.732051, 2.236068, 2.645751, 2.718282, 3.141593, 3.872983];
const LIMITS = [0.1, 0.3, 1];

function solveOnce(beadcode, { name, problem }, timeLimit) {
  const start = performance.now();
  let firstCodeMs;
  const onProgress = () => (firstCodeMs ??= performance.now() - start);
  const { ms, result } = timeOnce(() => beadcode.solve({ ...problem, table: false, timeLimit, onProgress }));
  const costs = problem.costs === UNRELATED_COSTS ? 'unrelated' : problem.costs.join();
  return [name, costs, result.exactTotal, verdict(result), duration(firstCodeMs ?? ms), duration(ms)];
}

function overruns(beadcode, name, problem, method) {
  const overMs = (timeLimit) => timeOnce(() => beadcode.solve({ ...problem, table: false, method, timeLimit })).ms - 1000 * timeLimit;
  return [name, method, ...LIMITS.map(overMs).map((ms) => (ms > 0 ? duration(ms) : '–'))];
}

export async function run({ beadcode, quick }) {
  const cases = [
    sharedProblem(beadcode, 'texts/zh_hongloumeng.txt', 'text', [1, 1.41, 1.73]),
    sharedProblem(beadcode, 'texts/en_50k.txt', 'table', [10, 14, 17, 31]),
    sharedProblem(beadcode, 'bwinf/schmuck9.txt', 'task', UNRELATED_COSTS),
    sharedProblem(beadcode, 'texts/en_50k.txt', 'table', UNRELATED_COSTS),
  ];
  printTable(
    ['input', 'costs', 'total', 'result', 'first code', 'time'],
    cases.map((entry) => solveOnce(beadcode, entry, quick ? 0.5 : 10)),
  );
  const peakMb = process.resourceUsage().maxRSS / 1024;
  printNote(`The unrelated costs are ${UNRELATED_COSTS.join(', ')}. The process took at most ${rounded(peakMb)} MB.`);
  printNote('How far a call runs past its time limit; a dash is not at all:');
  printTable(
    ['input', 'method', ...LIMITS.map((seconds) => `${seconds} s`)],
    [
      ...['auto', 'ilp', 'dp', 'chunks'].map((method) => overruns(beadcode, 'en_50k, unrelated costs', cases[3].problem, method)),
      overruns(beadcode, '1,000,000 symbols, costs 1,1e9', { weights: zipf(1e6).map((count) => Math.ceil(count / 100)), costs: [1, 1e9] }, 'auto'),
    ],
  );
}
