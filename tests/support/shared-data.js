import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const sharedPath = (name) => fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));

/** Options for a test that reads ../shared/data. */
export const needsSharedData = { skip: !existsSync(sharedPath('data')) && 'skipped: ../shared/data is absent' };

/** The rows of ../shared/cases.tsv, with the `options` of `solve`. The total `known` has a second proof if `isProven`. */
export function listedCases() {
  const [, ...lines] = readFileSync(sharedPath('cases.tsv'), 'utf8').trim().split('\n');
  return lines.map((line) => {
    const [group, file, format, costs, maxLength, known, source] = line.split('\t');
    const options = {
      bytes: readFileSync(sharedPath(`data/${file}`)),
      format,
      costs: costs === '-' ? undefined : costs.split(',').map(Number),
      maxLength: maxLength === '-' ? undefined : Number(maxLength),
    };
    return { name: `${file} ${costs} ${maxLength}`, group, file, options, known: Number(known), isProven: source !== 'best known' };
  });
}
