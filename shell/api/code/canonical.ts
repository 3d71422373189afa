import { packedCode, type AnyCode } from './code';
import type { Native } from '../base/native';
import { symbolNames } from '../base/packed';
import type { PackedCode } from '../types';
import { checkOptions } from '../base/option';

/** The codewords of one length. They count up to `lastCodeword`, in the order of `symbols`. */
export interface CompactRow {
  length: number;
  lastCodeword: number[];
  symbols: string[];
}

export interface CanonicalResult {
  /** With the symbols in the order of the given code. */
  code: PackedCode;
  /** The symbols' indices by length, then by code point. */
  order: Int32Array;
  /** Shortest first. */
  compactTable: CompactRow[];
}

interface Answer extends Pick<CanonicalResult, 'code' | 'order'> {
  rows: { last: Uint16Array; first: number; end: number }[];
}

export function canonicalApi(native: Native) {
  /** The canonical code with the same lengths, and its compact table. Needs equal costs. */
  function canonical(options: { code: AnyCode }): CanonicalResult {
    checkOptions(options, {}, ['code']);
    const { code, order, rows } = native.call<Answer>('canonicalTable', { code: packedCode(native, options.code) });
    const names = symbolNames(code.symbols);
    const compactTable = rows.map(({ last, first, end }) => ({
      length: code.lengths[order[first]],
      lastCodeword: Array.from(last),
      symbols: Array.from(order.subarray(first, end), (symbol) => names[symbol]),
    }));
    return { code, order, compactTable };
  }

  return { canonical };
}
