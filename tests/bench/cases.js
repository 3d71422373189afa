// The inputs in ../shared, as options for `solve`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sharedPath } from '../support/shared-data.js';

export function sharedProblem(beadcode, file, format, costs) {
  const input = beadcode.read({ bytes: readFileSync(sharedPath(`data/${file}`)), format });
  return { name: basename(file, '.txt'), problem: { weights: [...input.symbols.counts], costs: costs ?? input.costs } };
}

/** The rows of one group in cases.tsv: `{ name, problem, known, hasOwnCosts }`. */
export function sharedCases(beadcode, wanted) {
  const lines = readFileSync(sharedPath('cases.tsv'), 'utf8').trim().split('\n');
  return lines
    .map((line) => line.split('\t'))
    .filter(([group]) => group === wanted)
    .map(([, file, format, costs, , known]) => ({
      ...sharedProblem(beadcode, file, format, costs === '-' ? undefined : costs.split(',').map(Number)),
      known: Number(known),
      hasOwnCosts: costs === '-',
    }));
}

export const competitionCases = (beadcode) => sharedCases(beadcode, 'basic').filter(({ hasOwnCosts }) => hasOwnCosts);

/** Speed with a wrong answer is no figure to print. */
export function checkResult({ name, known }, { total, lowerBound, optimal }) {
  if (lowerBound > known || (optimal && total > known)) throw new Error(`${name}: ${total} and ${lowerBound} contradict ${known}`);
}
