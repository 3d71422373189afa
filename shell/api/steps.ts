import { checkOptionNames, packedCode, type AnyCode } from './code';
import { fail } from './error';
import type { Native } from './native';
import { packSymbols } from './packed';
import { problemRequest } from './problem';
import { checkedMaxLeaves, choiceIndex, type TreeLayout } from './trees';
import type { Message, PackedCode, ProblemOptions } from './types';

export interface HuffmanStepsOptions extends Omit<ProblemOptions, 'maxLength'> {
  /**
   * Which of two equally heavy entries leaves the queue first: symbols before trees and older trees before newer
   * (`oldest`, the default), the reverse (`newest`), or the one that holds the earliest symbol (`alphabetical`).
   */
  ties?: 'oldest' | 'newest' | 'alphabetical';
  /** Whether a comes before z in a tie (`ascending`, the default) or after it. */
  symbolOrder?: 'ascending' | 'descending';
  /**
   * Whether the `lighter` or the `heavier` entry gets letter 0, or heavier entries get `cheaper` letters. The default
   * is `lighter` for equal costs, and otherwise `cheaper`.
   */
  branches?: 'lighter' | 'heavier' | 'cheaper';
}

export interface ForestNode {
  kind: 'symbol' | 'dummy' | 'tree';
  /** As in the sentences: 'a', ∅ or T1. */
  name: string;
  weight: number;
  /** By letter. */
  children: number[];
}

export interface HuffmanStep {
  phase: 'count' | 'sort' | 'pad' | 'merge' | 'label' | 'done';
  sentence: Message;
  /** The roots of the forest after this step, in the order in which they will be taken. */
  queue: number[];
  /** The tree that this step makes or labels. */
  node?: number;
}

export interface HuffmanSteps {
  /** The symbols in their given order, then the dummies, then the trees as they are made. */
  nodes: ForestNode[];
  steps: HuffmanStep[];
  total: number;
  code: PackedCode;
  /** The finished tree with its dummies and with edges of length 1. Its `nodes` are indices into those above. */
  layout: TreeLayout;
  notices: Message[];
}

export interface GrowthLevel {
  /** t. */
  depth: number;
  /** b_t: the nodes at this depth. */
  nodes: number;
  /** a_t: those that are codewords. */
  codewords: number;
  /** Those that are extended. */
  extended: number;
  /** m_t: the codewords so far. */
  placed: number;
  /** The sum of the counts of the symbols that lie deeper. */
  waitingWeight: number;
  /** What the way down from the level before adds to the total. */
  added: number;
  total: number;
  exactTotal: string;
  /** Golin and Rote's (m; l_1, …, l_C) after Reduce, and before it. */
  signature: string;
  expanded: string;
  sentence: Message;
}

export interface GrowthSteps {
  levels: GrowthLevel[];
  /** The tree with its unused branches, which are ends without a label. */
  layout: TreeLayout;
}

export interface GreedyTrap {
  huffman: { total: number; code: PackedCode; layout: TreeLayout };
  optimal: GreedyTrap['huffman'];
  sentences: Message[];
}

const HUFFMAN_OPTIONS = ['weights', 'text', 'bytes', 'symbols', 'format', 'encoding', 'costs'];

export function stepsApi(native: Native) {
  return {
    /** Records Huffman's method for any number of letters, with a sentence for each step. */
    huffmanSteps(options: HuffmanStepsOptions): HuffmanSteps {
      checkOptionNames(options, [...HUFFMAN_OPTIONS, 'ties', 'symbolOrder', 'branches']);
      const { counts, costs, symbols, notices } = problemRequest(native, options);
      const usualBranches = new Set(Array.from(costs)).size > 1 ? 'cheaper' : 'lighter';
      const { ties = 'oldest', symbolOrder = 'ascending', branches = usualBranches } = options;
      const indexNames = () => Array.from(counts, (_, index) => String(index));
      // The choices are in the order of the core's enums.
      const record = native.call<HuffmanSteps>('huffmanSteps', {
        symbols: symbols ?? { ...packSymbols(indexNames(), counts), kind: 'word' },
        costs,
        ties: choiceIndex('ties', ties, ['oldest', 'newest', 'alphabetical']),
        descending: choiceIndex('symbolOrder', symbolOrder, ['ascending', 'descending']) === 1,
        branches: choiceIndex('branches', branches, ['lighter', 'heavier', 'cheaper']),
      });
      return { ...record, notices };
    },

    /** Records how a code's tree grows level by level. */
    growthSteps(options: { code: AnyCode; maxLeaves?: number }): GrowthSteps {
      checkOptionNames(options, ['code', 'maxLeaves']);
      const code = packedCode(native, options.code);
      return native.call('growthSteps', { code, maxLeaves: checkedMaxLeaves(options.maxLeaves) });
    },

    /** A small input on which Huffman's merging loses: for these `costs` if there is one, else for 1 and 3. */
    greedyTrap(options: { costs?: number[] } = {}): GreedyTrap {
      checkOptionNames(options, ['costs']);
      const { costs = [1, 3] } = options;
      if (!Array.isArray(costs) || !Array.from(costs).every((cost) => typeof cost === 'number')) {
        fail('bad-option', 'The option "{0}" must be a list of numbers.', 'costs');
      }
      return native.call('greedyTrap', { costs });
    },
  };
}
