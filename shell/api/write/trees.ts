import { beadRequest, packedCode, type AnyCode, type Bead } from '../code/code';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { checkOption, checkOptions, type Values } from '../base/option';
import { FOLD_OPTIONS, TREE_FORMAT } from '../options';

/** `unfold` opens up to `maxLeaves` ends below the node; `reveal` opens only the way to it. */
export interface FoldChange {
  action: 'fold' | 'unfold' | 'reveal';
  /** A node of the `PackedCode`. */
  node: number;
}

export interface TreeOptions extends Values<typeof FOLD_OPTIONS> {
  code: AnyCode;
  /** Applied in turn after the tree has been folded to `maxLeaves`. */
  changes?: FoldChange[];
}

export interface ExportTreeOptions extends TreeOptions {
  format?: (typeof TREE_FORMAT.choices)[number];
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

const isChange = (change: FoldChange) =>
  ['fold', 'unfold', 'reveal'].includes(change?.action) && change.node === (change.node | 0) && change.node >= 0;

export function treesApi(native: Native) {
  function treeRequest({ code, maxLeaves = FOLD_OPTIONS.maxLeaves.default, changes = [] }: TreeOptions) {
    if (!Array.isArray(changes) || !Array.from(changes).every(isChange)) {
      fail('bad-option', 'Each change needs a node and the action fold, unfold or reveal.');
    }
    return { code: packedCode(native, code), maxLeaves, changes };
  }

  return {
    /** Places a code's tree so that each node's height is the cost of the way to it. */
    treeLayout(options: TreeOptions): TreeLayout {
      checkOptions(options, FOLD_OPTIONS, ['code', 'changes']);
      return native.call('treeLayout', treeRequest(options));
    },

    /** A code's tree as an SVG picture or in Graphviz's DOT language. */
    exportTree(options: ExportTreeOptions): string {
      checkOptions(options, FOLD_OPTIONS, ['code', 'changes', 'format', 'beads', 'unit', 'title']);
      const { format = TREE_FORMAT.default, unit = (options.code as { unit?: string })?.unit ?? '', title = 'Code tree' } = options;
      checkOption('format', TREE_FORMAT, format);
      const look = { beads: beadRequest(options.beads), unit: String(unit), title: String(title) };
      return native.call('exportTree', { ...treeRequest(options), ...look, format });
    },
  };
}
