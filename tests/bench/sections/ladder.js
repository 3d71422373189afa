import { sharedCases } from '../cases.js';
import { duration, printTargets } from '../report.js';
import { allProvenTarget, printSideBySide } from '../side-by-side.js';
import { median } from '../timing.js';

export const title = 'The ladder';

export async function run({ beadcode, quick }) {
  const cases = sharedCases(beadcode, 'ladder').filter((_, index) => !quick || index % 7 === 0);
  const timed = await printSideBySide(beadcode, cases, quick);
  const middle = median(timed.map(({ ms }) => ms));
  printTargets([allProvenTarget(timed, 1000), ['the median under 10 ms', duration(middle), middle < 10]]);
}
