// The forms in which callers hand over a code and its beads.
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { packSymbols } from '../base/packed';
import type { PackedCode, PackedSymbols } from '../types';

/** A code written out, as in the result of `solve`. */
export interface CodeTable {
  costs: ArrayLike<number>;
  table: { symbol: string; codeword: ArrayLike<number>; count?: number }[];
  symbolKind?: PackedSymbols['kind'];
}

/** What `solve`, `readCode` or `check` gave, or a table of your own. */
export type AnyCode = PackedCode | CodeTable | { code?: PackedCode; table?: CodeTable['table'] };

/** How a letter looks. What is left out takes its default. */
export interface Bead {
  /** Such as `#2f6fd0`. */
  color?: string;
  name?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isList = (value: unknown): value is ArrayLike<number> => Array.isArray(value) || ArrayBuffer.isView(value);
const isLetter = (value: number) => Number.isInteger(value) && value >= 0 && value <= 0xffff;

function packTable(native: Native, { costs, table, symbolKind }: CodeTable): PackedCode {
  let end = 0;
  const ends = Uint32Array.from(table, (row, index) => {
    const { symbol, codeword, count = 0 } = row ?? {};
    const hasLetters = isList(codeword) && Array.prototype.findIndex.call(codeword, (letter) => !isLetter(letter)) < 0;
    if (typeof symbol !== 'string' || typeof count !== 'number' || !hasLetters) {
      fail('bad-code', 'Row {0} of the table needs a symbol, and a codeword that is a list of letter indices.', index + 1);
    }
    return (end += codeword.length);
  });
  const letters = new Uint16Array(end);
  table.forEach(({ codeword }, row) => letters.set(codeword, ends[row] - codeword.length));
  const symbols = packSymbols(
    table.map(({ symbol }) => symbol),
    table.map(({ count }) => count ?? 0),
  );
  if (symbolKind === 'word') symbols.kind = 'word';
  if (symbolKind === 'byte' && table.every(({ symbol }) => /^[0-9a-f]{2}$/.test(symbol))) symbols.kind = 'byte';
  if (symbolKind !== undefined && symbolKind !== symbols.kind) {
    fail('bad-code', 'The symbols of the table are not of the kind "{0}".', String(symbolKind));
  }
  return native.call<PackedCode>('packCode', { symbols, costs, letters, ends });
}

function isPacked({ symbols, costs, parents, letters, leaves }: Record<string, unknown>): boolean {
  if (!isObject(symbols) || typeof symbols.kind !== 'string') return false;
  return [symbols.names, symbols.nameEnds, symbols.counts, costs, parents, letters, leaves].every(isList);
}

/** The packed form of any `code` option. */
export function packedCode(native: Native, code: AnyCode): PackedCode {
  const given: unknown = code;
  if (isObject(given)) {
    if (isPacked(given)) return code as PackedCode;
    if (isObject(given.code) && isPacked(given.code)) return given.code as unknown as PackedCode;
    const hasCosts = isList(given.costs) && Array.from(given.costs).every((cost) => typeof cost === 'number');
    if (Array.isArray(given.table) && hasCosts) return packTable(native, code as CodeTable);
  }
  fail('bad-code', 'A code needs its costs and its table, as in the result of solve.');
}

/** Checks a `beads` option for `bead_styles_from_js` in web/api/compress/bead_request.h. */
export function beadRequest(beads: Bead[] = []): Bead[] {
  const isText = (value: unknown) => value === undefined || typeof value === 'string';
  if (!Array.isArray(beads) || !Array.from(beads).every((bead) => isObject(bead) && isText(bead.color) && isText(bead.name))) {
    fail('bad-option', 'The option "beads" must be a list of objects with "color" and "name".');
  }
  return beads;
}

export function codeApi(native: Native) {
  return {
    /** Turns a result's `costs` and `table` into a `PackedCode`, and refuses a table that is no prefix code. */
    packCode: (code: AnyCode): PackedCode => packedCode(native, code),
  };
}
