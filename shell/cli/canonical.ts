import { unpackTable } from '../api/base/packed';
import type { Command } from './command';
import { flagsOf } from './flags';
import { PROBLEM_OPTIONS } from '../api/options';
import { codeOfFile } from './tree';

/** Quoted where it has white space or cannot be seen. */
const shown = (symbol: string) => (/[\s\p{C}"]/u.test(symbol) ? JSON.stringify(symbol) : symbol);

/** The last column is not padded, so it can hold characters of any width. */
function aligned(rows: string[][]): string {
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  widths[widths.length - 1] = 0;
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ')).join('\n');
}

export const canonicalCommand: Command = {
  name: 'canonical',
  summary: 'Show the code of a file, or a saved code, beside its canonical form, and the compact table.',
  operands: ['FILE'],
  flags: flagsOf(PROBLEM_OPTIONS),
  async run(invocation) {
    const { beadcode } = invocation;
    const given = beadcode.packCode(await codeOfFile(invocation));
    const { code, order, compactTable } = beadcode.canonical({ code: given });
    const written = (codeword: number[]) => codeword.join(code.costs.length > 10 ? ' ' : '');
    const [before, after] = [unpackTable(given), unpackTable(code)];
    const codes = Array.from(order, (index) => {
      const { length, codeword, symbol } = after[index];
      return [String(length), written(before[index].codeword), written(codeword), shown(symbol)];
    });
    const compact = compactTable.map((row) => [String(row.length), written(row.lastCodeword), row.symbols.map(shown).join(' ')]);
    console.log(aligned([['Length', 'Given', 'Canonical', 'Symbol'], ...codes]));
    console.log(`\n${aligned([['Length', 'Last codeword', 'Symbols'], ...compact])}`);
  },
};
