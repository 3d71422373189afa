import { packedCode, type AnyCode } from '../code/code';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { namedSymbols, problemRequest } from '../solve/problem';
import type { TreeLayout } from '../write/trees';
import type { Message, PackedCode, ProblemOptions } from '../types';
import { checkOptions, type Values } from '../base/option';
import { FOLD_OPTIONS, HUFFMAN_RULES, INPUT_OPTIONS, SOURCES } from '../options';

export interface HuffmanStepsOptions extends Omit<ProblemOptions, 'maxLength'>, Values<typeof HUFFMAN_RULES> {}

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

export function stepsApi(native: Native) {
  return {
    /** Records Huffman's method for any number of letters, with a sentence for each step. */
    huffmanSteps(options: HuffmanStepsOptions): HuffmanSteps {
      checkOptions(options, { ...INPUT_OPTIONS, ...HUFFMAN_RULES }, SOURCES);
      const problem = problemRequest(native, options);
      const { costs, notices } = problem;
      const { ties = HUFFMAN_RULES.ties.default, symbolOrder = HUFFMAN_RULES.symbolOrder.default, branches } = options;
      const record = native.call<HuffmanSteps>('huffmanSteps', {
        symbols: namedSymbols(problem),
        costs,
        ties,
        symbolOrder,
        branches,
      });
      return { ...record, notices };
    },

    /** Records how a code's tree grows level by level. */
    growthSteps(options: { code: AnyCode; maxLeaves?: number }): GrowthSteps {
      checkOptions(options, FOLD_OPTIONS, ['code']);
      const code = packedCode(native, options.code);
      return native.call('growthSteps', { code, maxLeaves: options.maxLeaves ?? FOLD_OPTIONS.maxLeaves.default });
    },

    /** A small input on which Huffman's merging loses: for these `costs` if there is one, else for 1 and 3. */
    greedyTrap(options: { costs?: number[] } = {}): GreedyTrap {
      checkOptions(options, {}, ['costs']);
      const { costs = [1, 3] } = options;
      if (!Array.isArray(costs) || !Array.from(costs).every((cost) => typeof cost === 'number')) {
        fail('bad-option', 'The option "{0}" must be a list of numbers.', 'costs');
      }
      return native.call('greedyTrap', { costs });
    },
  };
}
