import type { Comparison } from '../api/methods';
import type { Command } from './command';
import { printNotices } from './files';
import { problemFlags, problemOptions } from './problem-flags';
import { solveCommand } from './solve';

function report({ methods, unit, lowerBound, entropyBound }: Comparison): string {
  const suffix = unit ? ` ${unit}` : '';
  const rows = methods.map((row) => {
    if (row.error) return [row.method, '-', '-', '-', row.error.message];
    const gap = row.optimal ? 'optimal' : `${Number((100 * row.gap).toPrecision(3))} %`;
    const statistics = Object.entries(row.statistics).map((entry) => entry.join(' '));
    return [row.method, row.exactTotal, gap, `${row.solveMs.toFixed(2)} ms`, statistics.join(', ')];
  });
  rows.unshift(['Method', 'Total', 'Gap', 'Time', '']);
  const width = (column: number) => Math.max(...rows.map((cells) => cells[column].length));
  const lines = rows.map(([method, total, gap, time, details]) =>
    [method.padEnd(width(0)), total.padStart(width(1)), gap.padStart(width(2)), time.padStart(width(3)), details]
      .join('  ')
      .trimEnd(),
  );
  const bounds = [`Best lower bound  ${lowerBound}${suffix}`, `Entropy bound     ${entropyBound.toFixed(2)}${suffix}`];
  return [...lines, '', ...bounds].join('\n');
}

export const compareCommand: Command = {
  name: 'compare',
  summary: 'Run every method on a file, beside a fixed-length code.',
  operands: ['FILE'],
  flags: {
    ...problemFlags,
    'time-limit': { value: 'SECONDS', help: 'for each method (default: 10)' },
    'cut-off': solveCommand.flags['cut-off'],
    'chunk-size': solveCommand.flags['chunk-size'],
    json: { help: 'print JSON' },
  },
  async run(invocation) {
    const { beadcode, operands, number, has } = invocation;
    const comparison = beadcode.compare({
      timeLimit: number('time-limit'),
      cutOff: number('cut-off'),
      chunkSize: number('chunk-size'),
      ...(await problemOptions(invocation, operands[0])),
    });
    printNotices([...comparison.notices, ...comparison.methods.flatMap((row) => (row.error ? [] : row.notices))]);
    console.log(has('json') ? JSON.stringify(comparison) : report(comparison));
  },
};
