// The inputs in ../shared, as options for `solve`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { listedCases, sharedPath } from '../support/shared-data.js';

export function sharedProblem(beadcode, file, format, costs) {
  const input = beadcode.read({ bytes: readFileSync(sharedPath(`data/${file}`)), format });
  return { name: basename(file, '.txt'), problem: { weights: [...input.symbols.counts], costs: costs ?? input.costs } };
}

/** The rows of one group in cases.tsv: `{ name, problem, known, hasOwnCosts }`. */
export const sharedCases = (beadcode, wanted) =>
  listedCases()
    .filter(({ group }) => group === wanted)
    .map(({ file, options: { format, costs, maxLength }, known }) => {
      const { name, problem } = sharedProblem(beadcode, file, format, costs);
      return { name, problem: { ...problem, maxLength }, known, hasOwnCosts: !costs };
    });

export const competitionCases = (beadcode) => sharedCases(beadcode, 'basic').filter(({ hasOwnCosts }) => hasOwnCosts);

/** Speed with a wrong answer is no figure to print. */
export function checkResult({ name, known }, { total, lowerBound, optimal }) {
  if (lowerBound > known || (optimal && total > known)) throw new Error(`${name}: ${total} and ${lowerBound} contradict ${known}`);
}

export const zipf = (symbols) => Array.from({ length: symbols }, (_, rank) => Math.floor(1e7 / (rank + 1)));
