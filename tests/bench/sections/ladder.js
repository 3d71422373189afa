import { sharedCases } from '../cases.js';
import { printSideBySide } from '../side-by-side.js';

export const title = 'The ladder';

export async function run({ beadcode, quick }) {
  const cases = sharedCases(beadcode, 'ladder').filter((_, index) => !quick || index % 7 === 0);
  await printSideBySide(beadcode, cases, quick);
}
