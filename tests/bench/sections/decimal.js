import { sharedCases } from '../cases.js';
import { printTargets } from '../report.js';
import { allProvenTarget, printSideBySide } from '../side-by-side.js';

export const title = 'Decimal costs';

export async function run({ beadcode, quick }) {
  printTargets([allProvenTarget(await printSideBySide(beadcode, sharedCases(beadcode, 'decimal'), quick), 2000)]);
}
