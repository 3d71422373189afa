import { beadRequest, checkOptionNames, packedCode, type AnyCode, type Bead } from './code';
import { fail } from './error';
import type { Native } from './native';

/** `unfold` opens up to `maxLeaves` ends below the node; `reveal` opens only the way to it. */
export interface FoldChange {
  action: 'fold' | 'unfold' | 'reveal';
  /** A node of the `PackedCode`. */
  node: number;
}

export interface TreeOptions {
  code: AnyCode;
  /** A larger tree folds its lightest subtrees until it has this many ends. The default is 2,000. */
  maxLeaves?: number;
  /** Applied in turn after that. */
  changes?: FoldChange[];
}

export interface ExportTreeOptions extends TreeOptions {
  /** The default is `svg`. */
  format?: 'svg' | 'dot';
  beads?: Bead[];
  unit?: string;
  title?: string;
}

/**
 * The visible nodes in columns, by place: each node is followed by its subtree, children in the order of their letters.
 * Across, 1 is the room for a short label. Down, the unit is that of the costs.
 */
export interface TreeLayout {
  width: number;
  height: number;
  shortestEdge: number;
  /** The costs' greatest common divisor. */
  levelHeight: number;
  /** The node of the code. */
  nodes: Int32Array;
  /** The parent's place, or −1. */
  parents: Int32Array;
  /** The first place after the subtree. */
  ends: Int32Array;
  folded: Uint8Array;
  letters: Uint16Array;
  /** A leaf's symbol, or −1. */
  symbols: Int32Array;
  /** A leaf's symbol made visible, "+12" for a folded subtree of 12 symbols, and otherwise empty. */
  labels: string[];
  /** The sum of the counts in the subtree. */
  weights: Float64Array;
  x: Float64Array;
  depths: Float64Array;
  /** The edge from the parent runs aslant to this depth, and then straight down. */
  knees: Float64Array;
  /** The extent of the subtree. */
  left: Float64Array;
  right: Float64Array;
  bottoms: Float64Array;
}

const DEFAULT_MAX_LEAVES = 2000;
const MOST_LEAVES = 100_000;
const TREE_OPTIONS = ['code', 'maxLeaves', 'changes'];

export function checkedMaxLeaves(maxLeaves = DEFAULT_MAX_LEAVES): number {
  if (!(Number.isInteger(maxLeaves) && maxLeaves >= 1 && maxLeaves <= MOST_LEAVES)) {
    fail('bad-option', 'The number of leaves to show must be a whole number from 1 to {0}.', MOST_LEAVES);
  }
  return maxLeaves;
}

/** The position of an option's value among its `choices`. */
export function choiceIndex(option: string, value: string, choices: string[]): number {
  if (!choices.includes(value)) fail('bad-option', 'The option "{0}" must be one of: {1}.', option, choices.join(', '));
  return choices.indexOf(value);
}

const isChange = (change: FoldChange) =>
  ['fold', 'unfold', 'reveal'].includes(change?.action) && change.node === (change.node | 0) && change.node >= 0;

export function treesApi(native: Native) {
  function treeRequest({ code, maxLeaves, changes = [] }: TreeOptions) {
    if (!Array.isArray(changes) || !Array.from(changes).every(isChange)) {
      fail('bad-option', 'Each change needs a node and the action fold, unfold or reveal.');
    }
    return { code: packedCode(native, code), maxLeaves: checkedMaxLeaves(maxLeaves), changes };
  }

  return {
    /** Places a code's tree so that each node's height is the cost of the way to it. */
    treeLayout(options: TreeOptions): TreeLayout {
      checkOptionNames(options, TREE_OPTIONS);
      return native.call('treeLayout', treeRequest(options));
    },

    /** A code's tree as an SVG picture or in Graphviz's DOT language. */
    exportTree(options: ExportTreeOptions): string {
      checkOptionNames(options, [...TREE_OPTIONS, 'format', 'beads', 'unit', 'title']);
      const { format = 'svg', unit = (options.code as { unit?: string })?.unit ?? '', title = 'Code tree' } = options;
      choiceIndex('format', format, ['svg', 'dot']);
      const look = { beads: beadRequest(options.beads), unit: String(unit), title: String(title) };
      return native.call('exportTree', { ...treeRequest(options), ...look, format });
    },
  };
}
