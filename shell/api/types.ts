import type { Message } from './base/error';
import type { Values } from './base/option';
import type { PROBLEM_OPTIONS, READ_OPTIONS, SOLVE_OPTIONS } from './options';

export type { Message, MessageValue } from './base/error';

/** Symbols in columns, which pass between threads quickly however many there are. */
export interface PackedSymbols {
  kind: 'character' | 'byte' | 'word';
  /** All names in UTF-8, one after the other. */
  names: Uint8Array;
  nameEnds: Uint32Array;
  counts: Float64Array;
}

/** A code as its tree. Node 0 is the root, and a parent comes before its children. */
export interface PackedCode {
  symbols: PackedSymbols;
  costs: number[];
  /** By node. */
  parents: Int32Array;
  /** By node: the letter on the edge from its parent. */
  letters: Uint16Array;
  /** By symbol: its node. */
  leaves: Int32Array;
  /** By symbol: its codeword's length. */
  lengths: Float64Array;
}

export interface TableRow {
  symbol: string;
  count: number;
  /** Indices into the costs, from 0. */
  codeword: number[];
  length: number;
}

export type Format = Exclude<ReadOptions['format'], 'auto' | undefined>;
export type Encoding = Exclude<ReadOptions['encoding'], 'auto' | undefined>;
export type Method = NonNullable<SolveOptions['method']>;

/** The content of a file, as `text` or as `bytes`. Format and encoding are detected unless given. */
export interface ReadOptions extends Values<typeof READ_OPTIONS> {
  text?: string;
  bytes?: Uint8Array | ArrayBuffer;
}

export interface CountColumn {
  /** From 1, among all columns. */
  number: number;
  /** Empty if it has none. */
  heading: string;
}

export interface Input {
  format: Format;
  /** Absent for the format `bytes`. */
  encoding?: Encoding;
  symbols: PackedSymbols;
  /** The costs and their unit, where the file states them. */
  costs?: number[];
  unit?: string;
  /** The start of a task's or a text's message, when it was asked for. */
  excerpt?: string;
  /** Where a table has several columns of counts: these, and the number of the one that was read. */
  columns?: CountColumn[];
  column?: number;
  notices: Message[];
}

/** Give one of `weights`, `text`, `bytes` and `symbols`. */
export interface ProblemOptions extends ReadOptions, Values<typeof PROBLEM_OPTIONS> {
  /** In a list, each symbol is named by its index. */
  weights?: ArrayLike<number> | Record<string, number> | Map<string, number>;
  /** What `read` found, to solve it again without reading it again. */
  symbols?: PackedSymbols;
}

export interface SolveOptions extends ProblemOptions, Values<typeof SOLVE_OPTIONS> {
  /** `false` leaves the table out; `'packed'` gives `code` in its place. */
  table?: boolean | 'packed';
  /** Called during a long search with the best result so far, complete and valid. */
  onProgress?: (best: SolveResult) => void;
  /** Also gives a proof of the bound that `verify.mjs` can check. */
  certificate?: boolean;
}

/** The best code that a call has met on its way, and what it has proven. */
export interface BestCode extends Pick<SolveResult, 'total' | 'exactTotal' | 'optimal' | 'lowerBound' | 'solveMs' | 'statistics'> {
  method: SolveResult['method'] | 'fixed';
  code: PackedCode;
}

export interface Certificate {
  /** The content of the file. */
  json: string;
  /** What it proves, with all digits. */
  exactBound: string;
  /** Whether that is the code's total. */
  complete: boolean;
}

/** A method's own figures. */
export type Statistics = Record<string, number> & { nodes?: number; states?: number; chunks?: number; chunkSize?: number };

export interface SolveResult {
  /** The version of this JSON format. */
  version: number;
  /** The method that ran. */
  method: Exclude<Method, 'auto'>;
  costs: number[];
  total: number;
  /** The total with all its digits, which `total` may be too short for. */
  exactTotal: string;
  /** True only when proven. */
  optimal: boolean;
  lowerBound: number;
  /** (total − lowerBound) / total. */
  gap: number;
  entropyBound: number;
  /** The total over the sum of the counts. */
  meanLength: number;
  /** The symbols in a block, if more than one. The table, the totals and `meanLength` are then about blocks. */
  block?: number;
  /** `meanLength` over `block`. */
  meanLengthPerSymbol: number;
  /** In bits per symbol, whatever the costs and the block. */
  entropy: number;
  /** entropyBound / total. */
  efficiency: number;
  /** `meanLengthPerSymbol` less its entropy bound. */
  redundancy: number;
  /** For equal costs: Σ r^(−beads) over the codewords, with r letters. */
  kraftSum?: number;
  /** For equal costs: of the codewords' lengths, weighted by the counts. */
  variance?: number;
  solveMs: number;
  solutionVector: { length: number; codewords: number }[];
  statistics: Statistics;
  notices: Message[];
  /** How `text` or `bytes` was read. */
  format?: Format;
  encoding?: Encoding;
  unit?: string;
  /** What the table's symbols stand for. */
  symbolKind?: PackedSymbols['kind'];
  /** The heaviest symbol first. */
  table?: TableRow[];
  code?: PackedCode;
  certificate?: Certificate;
}
