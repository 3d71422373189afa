import { COMPARE_BLOCKS_OPTIONS } from '../api/options';
import type { BlockComparison } from '../api/solve/blocks';
import { alignedLines } from './columns';
import type { Command } from './command';
import { printNotices } from './files';
import { flagsOf, withFile } from './flags';

function report({ outcomes, entropy, entropyBoundPerSymbol, unit }: BlockComparison): string {
  const rows = outcomes.map(({ block, blocks, meanLengthPerSymbol, efficiency, optimal, rounded }) => [
    String(block),
    String(blocks),
    meanLengthPerSymbol.toFixed(4),
    `${(100 * efficiency).toFixed(2)} %`,
    `${optimal ? 'optimal' : 'not proven'}${rounded ? ', weights rounded' : ''}`,
  ]);
  return [
    ...alignedLines([['N', 'Blocks', 'Length per symbol', 'Efficiency', ''], ...rows], [4]),
    '',
    `Entropy        ${entropy.toFixed(4)} bits per symbol`,
    `Entropy bound  ${entropyBoundPerSymbol.toFixed(4)}${unit ? ` ${unit}` : ''} per symbol`,
  ].join('\n');
}

export const blocksCommand: Command = {
  name: 'blocks',
  summary: 'List the mean length per symbol for blocks of 1, 2, 3, … symbols, beside the entropy.',
  operands: ['FILE'],
  flags: {
    ...flagsOf(COMPARE_BLOCKS_OPTIONS),
    block: { value: 'N', help: 'go at least up to blocks of N symbols (default: while there are at most 1,024 blocks)' },
    json: { help: 'print JSON' },
  },
  async run(invocation) {
    const comparison = invocation.beadcode.compareBlocks(await withFile(invocation, COMPARE_BLOCKS_OPTIONS));
    printNotices(comparison.notices);
    console.log(invocation.has('json') ? JSON.stringify(comparison) : report(comparison));
  },
};
