import { once } from 'node:events';
import { checkTableFormat } from '../api/export-table';
import { BeadcodeError, fail } from '../api/error';
import type { Beadcode } from '../api/index';
import type { Method, SolveResult } from '../api/types';
import type { Command } from './command';
import { printNotices } from './files';
import { asciiJson } from './json';
import { problemFlags, problemOptions } from './problem-flags';

/** In a terminal, a longer table would push the summary out of sight. */
const TERMINAL_ROWS = 200;

function summary(result: SolveResult): string {
  const unit = result.unit ? ` ${result.unit}` : '';
  const verdict = result.optimal
    ? 'proven optimal'
    : `not proven: lower bound ${result.lowerBound}, gap ${Number((100 * result.gap).toPrecision(3))} %`;
  const statistics = Object.entries(result.statistics).map(([name, value]) => `, ${name} ${value}`);
  const rows = [
    ['Total', `${result.exactTotal}${unit}, ${verdict}`],
    ['Entropy bound', `${result.entropyBound.toFixed(2)}${unit}`],
    ['Mean length', `${result.meanLength.toFixed(4)}${unit} per symbol`],
    ['Read as', [result.format, result.encoding].filter(Boolean).join(', ')],
    ['Costs', result.costs.join(', ')],
    ['Method', `${result.method}, ${result.solveMs.toFixed(2)} ms${statistics.join('')}`],
    ['Solution vector', result.solutionVector.map(({ length, codewords }) => `${length}: ${codewords}`).join(', ')],
  ];
  return rows.map(([label, value]) => `${label.padEnd(17)}${value}`).join('\n');
}

function printReport(beadcode: Beadcode, result: SolveResult): void {
  console.log(summary(result));
  const maxRows = process.stdout.isTTY ? TERMINAL_ROWS : Infinity;
  const unlisted = (result.code?.leaves.length ?? 0) - maxRows;
  try {
    process.stdout.write(`\n${beadcode.exportTable({ code: result, maxRows })}`);
    if (unlisted > 0) console.log(`… and ${unlisted} more. --export text lists them all.`);
  } catch (error) {
    if (!(error instanceof BeadcodeError && error.code === 'table-too-large')) throw error;
    printNotices([error]);
  }
}

/** In pieces, since two million rows can pass the length limit of a string. */
async function printJson({ table = [], ...rest }: SolveResult): Promise<void> {
  const rowsPerPiece = 10_000;
  process.stdout.write(`${asciiJson(rest).slice(0, -1)},"table":[`);
  for (let first = 0; first < table.length; first += rowsPerPiece) {
    const rows = table.slice(first, first + rowsPerPiece).map((row) => `\n${asciiJson(row)}`);
    if (!process.stdout.write(`${first > 0 ? ',' : ''}${rows.join(',')}`)) await once(process.stdout, 'drain');
  }
  process.stdout.write('\n]}\n');
}

export const solveCommand: Command = {
  name: 'solve',
  summary: 'Find the shortest prefix code for a file.',
  operands: ['FILE'],
  flags: {
    ...problemFlags,
    method: { value: 'M', help: 'auto (default), ilp, huffman, dp or chunks' },
    'time-limit': { value: 'SECONDS', help: 'then settle for the best code so far (default: 10)' },
    'cut-off': { value: 'P', help: 'chunks: symbols with a smaller probability are rare (default: 0.05)' },
    'chunk-size': { value: 'N', help: 'chunks: symbols in a chunk (default: the best of a range)' },
    canonical: { help: 'give the canonical codewords; needs equal costs' },
    json: { help: 'print JSON, which is also a saved code' },
    export: { value: 'F', help: 'print only the table: text, csv, json, markdown, latex or slip (an SVG to print)' },
  },
  async run(invocation) {
    const { beadcode, operands, option, number, has } = invocation;
    const format = option('export');
    if (format !== undefined) checkTableFormat(format);
    if (format && has('json')) fail('usage', 'Give either --json or --export.');
    const result = beadcode.solve({
      method: option('method') as Method | undefined,
      timeLimit: number('time-limit'),
      cutOff: number('cut-off'),
      chunkSize: number('chunk-size'),
      canonical: has('canonical'),
      table: has('json') ? true : 'packed',
      ...(await problemOptions(invocation, operands[0])),
    });
    printNotices(result.notices);
    if (has('json')) return printJson(result);
    if (format) process.stdout.write(beadcode.exportTable({ code: result, format }));
    else printReport(beadcode, result);
  },
};
