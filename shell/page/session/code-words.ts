// An adopted code as the link parameter `code`: its codewords, in the order of their symbols' names.
import { fail } from '../../api/base/error';
import { symbolNames, unpackTable } from '../../api/base/packed';
import type { CodeTable } from '../../api/code/code';
import type { PackedCode } from '../../api/types';

const MAX_NODES = 20_000;

const bySymbol = (one: { symbol: string }, other: { symbol: string }) => (one.symbol < other.symbol ? -1 : 1);
const separatorFor = ({ costs }: PackedCode) => (costs.length > 10 ? '.' : '');

/** Only the symbols of `solved` count, since a typed table may have more. Empty for a very large code. */
export function writeCodeWords(code: PackedCode, solved: PackedCode['symbols'] = code.symbols): string {
  if (code.parents.length > MAX_NODES) return '';
  const names = new Set(symbolNames(solved));
  const rows = unpackTable(code).filter(({ symbol }) => names.has(symbol));
  return rows.sort(bySymbol).map(({ codeword }) => codeword.join(separatorFor(code))).join();
}

/** `solved` gives the symbols and costs. The API refuses what is no prefix code. */
export function readCodeWords(text: string, solved: PackedCode): CodeTable {
  const { symbols, costs } = solved;
  const words = text.split(',');
  if (words.length !== symbols.counts.length || !words.every((word) => /^\d+(\.\d+)*$/.test(word))) {
    fail('bad-link', 'The link parameter "code" needs {0} codewords, one for each symbol.', symbols.counts.length);
  }
  const rows = symbolNames(symbols).map((symbol, index) => ({ symbol, count: symbols.counts[index], codeword: [] as number[] }));
  [...rows].sort(bySymbol).forEach((row, index) => (row.codeword = words[index].split(separatorFor(solved)).map(Number)));
  return { costs, table: rows, symbolKind: symbols.kind };
}
