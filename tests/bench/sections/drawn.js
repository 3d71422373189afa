import { seeded } from '../../support/seeded.js';
import { sharedProblem } from '../cases.js';
import { duration, printNote, printTable } from '../report.js';
import { median, timeOnce } from '../timing.js';

export const title = 'Costs drawn at random';

const FILES = ['texts/english27.tsv', 'texts/de_effi_briest.txt', 'bwinf/schmuck9.txt', 'texts/zh_hongloumeng.txt', 'texts/en_50k.txt'];
/** The fewest and most letters, and the least and greatest cost: like a calliper, a stopwatch, and nearly equal beads. */
const KINDS = [[3, 5, 25, 95], [6, 9, 100, 220], [3, 5, 90, 130]];

export async function run({ beadcode, quick }) {
  const between = seeded(1);
  const draw = ([fewest, most, least, greatest]) => Array.from({ length: between(fewest, most) }, () => between(least, greatest));
  const costLists = Array.from({ length: quick ? 1 : 20 }, () => KINDS.map(draw)).flat();
  const rows = FILES.map((file) => {
    const { name, problem } = sharedProblem(beadcode, file);
    const runs = costLists.map((costs) => timeOnce(() => beadcode.solve({ ...problem, costs, table: false, timeLimit: 10 })));
    const times = runs.map(({ ms }) => ms);
    return [name, `${runs.filter(({ result }) => result.optimal).length} of ${runs.length}`, duration(median(times)), duration(Math.max(...times))];
  });
  printTable(['input', 'proven in 10 s', 'median', 'slowest'], rows);
  const kinds = KINDS.map(([fewest, most, least, greatest]) => `${fewest} to ${most} costs from ${least} to ${greatest}`);
  printNote(`Single calls with seeded costs, a third each of ${kinds.join(', ')}.`);
}
