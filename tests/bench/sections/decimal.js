import { sharedCases } from '../cases.js';
import { printSideBySide } from '../side-by-side.js';

export const title = 'Decimal costs';

export async function run({ beadcode, quick }) {
  const cases = sharedCases(beadcode, 'decimal');
  await printSideBySide(beadcode, cases, quick);
}
