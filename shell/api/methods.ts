// Each method of `solve`, once. core/solve/solve.cpp knows them by the same names.
import { translatable } from './base/option';

export interface MethodRecord {
  title: string;
  summary: string;
  /** For a title that a phone would cut short. */
  initials?: string;
  standing: (typeof STANDINGS)[number];
}

/** In the order of a comparison. An exact method that ends without a proof has met a limit. */
const STANDINGS = ['exact', 'heuristic', 'baseline'] as const;

/** In the order of the menu. */
export const METHODS = {
  ilp: {
    title: translatable('Integer program'),
    summary: 'Counts the nodes at each depth and finds the best counts by branch and bound. Exact.',
    initials: 'ILP',
    standing: 'exact',
  },
  huffman: {
    title: translatable('Huffman'),
    summary: 'Merges the lightest trees again and again. Sure to be optimal only when all beads cost the same.',
    standing: 'baseline',
  },
  dp: {
    title: translatable('Dynamic program'),
    summary: "Golin and Rote's shortest path through the shapes of a tree's lower edge. Exact, but slow when the costs are large numbers.",
    initials: 'DP',
    standing: 'exact',
  },
  chunks: {
    title: translatable('Chunk heuristic'),
    summary: 'Splits the rare symbols into chunks that all get the same subtree. Mostly close, rarely optimal.',
    standing: 'heuristic',
  },
  'shannon-fano': {
    title: translatable('Shannon–Fano'),
    summary: 'Cuts the sorted symbols where the two parts differ least, again and again. Needs two beads of equal cost, and is not always optimal.',
    standing: 'baseline',
  },
  shannon: {
    title: translatable('Shannon'),
    summary: 'Rounds each log 1/p up to a length, and reads the codewords off the running sums of the probabilities. Needs beads of equal cost, and is rarely optimal.',
    standing: 'baseline',
  },
} satisfies Record<string, MethodRecord>;

/** Only comparisons run it. */
const fixed: MethodRecord = {
  title: translatable('Fixed length'),
  summary: 'Gives every symbol the same number of beads, and the cheapest such words to the most frequent.',
  standing: 'baseline',
};

export const COMPARED_METHODS = Object.entries<MethodRecord>({ ...METHODS, fixed })
  .map(([name, record]) => ({ name, ...record }))
  .sort((one, other) => STANDINGS.indexOf(one.standing) - STANDINGS.indexOf(other.standing));
