import type { Comparison } from '../api/solve/compare';
import { alignedLines } from './columns';
import type { Command } from './command';
import { printNotices } from './files';
import { flagsOf, withFile } from './flags';
import { COMPARE_OPTIONS } from '../api/options';

function report({ methods, unit, lowerBound, entropyBound }: Comparison): string {
  const suffix = unit ? ` ${unit}` : '';
  const rows = methods.map((row) => {
    if (row.error) return [row.method, '-', '-', '-', row.error.message];
    const gap = row.optimal ? 'optimal' : `${Number((100 * row.gap).toPrecision(3))} %`;
    const statistics = Object.entries(row.statistics).map((entry) => entry.join(' '));
    return [row.method, row.exactTotal, gap, `${row.solveMs.toFixed(2)} ms`, statistics.join(', ')];
  });
  const lines = alignedLines([['Method', 'Total', 'Gap', 'Time', ''], ...rows], [0, 4]);
  const bounds = [`Best lower bound  ${lowerBound}${suffix}`, `Entropy bound     ${entropyBound.toFixed(2)}${suffix}`];
  return [...lines, '', ...bounds].join('\n');
}

export const compareCommand: Command = {
  name: 'compare',
  summary: 'Run every method on a file, beside a fixed-length code.',
  operands: ['FILE'],
  flags: { ...flagsOf(COMPARE_OPTIONS), json: { help: 'print JSON' } },
  async run(invocation) {
    const { beadcode, has } = invocation;
    const comparison = beadcode.compare(await withFile(invocation, COMPARE_OPTIONS));
    printNotices([...comparison.notices, ...comparison.methods.flatMap((row) => (row.error ? [] : row.notices))]);
    console.log(has('json') ? JSON.stringify(comparison) : report(comparison));
  },
};
