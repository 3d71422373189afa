import { once } from 'node:events';
import { checkOption } from '../api/base/option';
import { BeadcodeError, fail } from '../api/base/error';
import type { Beadcode, TableFormat } from '../api/index';
import type { SolveResult } from '../api/types';
import type { Command } from './command';
import { printNotices } from './files';
import { asciiJson } from './json';
import { checkOutput, writeOutput } from './output-file';
import { flagOf, flagsOf, withFile } from './flags';
import { SOLVE_OPTIONS, TABLE_FORMAT } from '../api/options';

/** In a terminal, a longer table would push the summary out of sight. */
const TERMINAL_ROWS = 200;

function summary(result: SolveResult): string {
  const unit = result.unit ? ` ${result.unit}` : '';
  const verdict = result.optimal
    ? 'proven optimal'
    : `not proven: lower bound ${result.lowerBound}, gap ${Number((100 * result.gap).toPrecision(3))} %`;
  const statistics = Object.entries(result.statistics).map(([name, value]) => `, ${name} ${value}`);
  const perBlock = result.block ? `, ${result.meanLength.toFixed(4)}${unit} per block of ${result.block}` : '';
  const rows: [string, string | undefined][] = [
    ['Total', `${result.exactTotal}${unit}, ${verdict}`],
    ['Entropy bound', `${result.entropyBound.toFixed(2)}${unit}`],
    ['Entropy', `${result.entropy.toFixed(4)} bits per symbol`],
    ['Mean length', `${result.meanLengthPerSymbol.toFixed(4)}${unit} per symbol${perBlock}`],
    ['Efficiency', `${(100 * result.efficiency).toFixed(2)} %, redundancy ${result.redundancy.toFixed(4)}${unit} per symbol`],
    ['Kraft sum', result.kraftSum?.toFixed(4)],
    ['Variance', result.variance?.toFixed(4)],
    ['Read as', [result.format, result.encoding].filter(Boolean).join(', ')],
    ['Costs', result.costs.join(', ')],
    ['Method', `${result.method}, ${result.solveMs.toFixed(2)} ms${statistics.join('')}`],
    ['Solution vector', result.solutionVector.map(({ length, codewords }) => `${length}: ${codewords}`).join(', ')],
  ];
  return rows.flatMap(([label, value]) => (value === undefined ? [] : `${label.padEnd(17)}${value}`)).join('\n');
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
    ...flagsOf(SOLVE_OPTIONS),
    json: { help: 'print JSON, which is also a saved code' },
    export: flagOf(TABLE_FORMAT),
    certificate: { value: 'OUT', help: 'write a proof of the bound, which "beadcode verify" checks' },
  },
  async run(invocation) {
    const { beadcode, option, has } = invocation;
    const format = option('export') as TableFormat | undefined;
    if (format !== undefined) checkOption('export', TABLE_FORMAT, format);
    if (format && has('json')) fail('usage', 'Give either --json or --export.');
    const proofPath = option('certificate');
    if (proofPath === '') fail('usage', '{0} needs a value.', '--certificate');
    if (proofPath !== undefined) await checkOutput(proofPath, true);
    const options = { ...(await withFile(invocation, SOLVE_OPTIONS)), certificate: proofPath !== undefined };
    const { certificate, ...result } = beadcode.solve({ ...options, table: has('json') ? true : 'packed' });
    printNotices(result.notices);
    if (proofPath && certificate) await writeOutput(proofPath, Buffer.from(certificate.json), true);
    if (proofPath === '-') return;
    if (has('json')) return printJson(result);
    if (format) process.stdout.write(beadcode.exportTable({ code: result, format }));
    else printReport(beadcode, result);
  },
};
