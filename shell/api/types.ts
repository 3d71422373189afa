/** Text, or a number with all its digits that a front end may write in the reader's number format. */
export type MessageValue = string | { number: string };

/** An error, a notice or the sentence of a step. */
export interface Message {
  /** The stable name to test for. */
  code: string;
  /** The whole sentence in English. */
  message: string;
  /** The sentence with {0}, {1}, … in place of its values; the key for translations. */
  pattern: string;
  values: MessageValue[];
}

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

export type Format = 'task' | 'text' | 'table' | 'bytes';
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
export type Method = 'auto' | 'ilp' | 'huffman' | 'dp' | 'chunks';

/** The content of a file, as `text` or as `bytes`. Format and encoding are detected unless given. */
export interface ReadOptions {
  text?: string;
  bytes?: Uint8Array | ArrayBuffer;
  format?: Format | 'auto';
  encoding?: Encoding | 'auto';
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
  notices: Message[];
}

/** Give one of `weights`, `text`, `bytes` and `symbols`. */
export interface ProblemOptions extends ReadOptions {
  /** In a list, each symbol is named by its index. */
  weights?: ArrayLike<number> | Record<string, number> | Map<string, number>;
  /** What `read` found, to solve it again without reading it again. */
  symbols?: PackedSymbols;
  /** A list, or text as a user types it. The default is the file's costs, or else 1,1. */
  costs?: ArrayLike<number> | string;
  /** No codeword may be longer. */
  maxLength?: number;
}

export interface SolveOptions extends ProblemOptions {
  method?: Method;
  /** In seconds; the default is 10. */
  timeLimit?: number;
  /** `false` leaves the table out; `'packed'` gives `code` in its place. */
  table?: boolean | 'packed';
  /** Gives the canonical codewords; needs equal costs. */
  canonical?: boolean;
  /** For `chunks`: symbols with a smaller probability are rare. The default is 0.05. */
  cutOff?: number;
  /** For `chunks`; the default is the best of a range. */
  chunkSize?: number;
  /** Called during a long search with the best result so far, complete and valid. */
  onProgress?: (best: SolveResult) => void;
}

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
  solveMs: number;
  solutionVector: { length: number; codewords: number }[];
  /** The method's own figures, such as `nodes` or `states`. */
  statistics: Record<string, number>;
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
}
