import type { AnyCode } from '../api/code';
import { fail } from '../api/error';
import type { Beadcode } from '../api/index';
import { unpackTable } from '../api/packed';
import type { HuffmanStepsOptions } from '../api/steps';
import type { Command } from './command';
import { printNotices } from './files';
import { problemFlags, problemOptions } from './problem-flags';
import { codeOfFile } from './tree';

const RULE_FLAGS = ['ties', 'symbol-order', 'branches'];

function printMerges(beadcode: Beadcode, options: HuffmanStepsOptions): void {
  const { nodes, steps, code, notices } = beadcode.huffmanSteps(options);
  printNotices(notices);
  steps.forEach(({ phase, sentence, queue }, index) => {
    console.log(`${index + 1}. ${sentence.message}`);
    if (phase === 'label' || phase === 'done') return;
    console.log(`     ${queue.map((node) => `${nodes[node].name}:${nodes[node].weight}`).join('  ')}`);
  });
  const separator = code.costs.length > 10 ? ' ' : '';
  unpackTable(code).forEach(({ codeword }, symbol) => console.log(`     ${nodes[symbol].name}  ${codeword.join(separator)}`));
}

function printLevels(beadcode: Beadcode, code: AnyCode): void {
  beadcode.growthSteps({ code }).levels.forEach((level, index) => {
    console.log(`${index + 1}. ${level.sentence.message}`);
    console.log(`     t = ${level.depth}  b_t = ${level.nodes}  a_t = ${level.codewords}  signature ${level.signature}`);
  });
}

export const stepsCommand: Command = {
  name: 'steps',
  summary: "Explain Huffman's merges for a file, or how its optimal tree grows.",
  operands: ['FILE'],
  flags: {
    show: { value: 'WHAT', help: 'huffman (default) or levels' },
    ...problemFlags,
    ties: { value: 'RULE', help: 'huffman: oldest (default), newest or alphabetical goes first' },
    'symbol-order': { value: 'ORDER', help: 'huffman: ascending (default) or descending, in ties' },
    branches: { value: 'RULE', help: 'huffman: lighter or heavier gets 0, or heavier gets the cheaper letter' },
  },
  async run(invocation) {
    const { beadcode, operands, option, has } = invocation;
    const show = option('show') ?? 'huffman';
    if (show !== 'huffman' && show !== 'levels') fail('usage', '--show must be huffman or levels, not "{0}".', show);
    const unfit = (show === 'levels' ? RULE_FLAGS : ['max-length']).find(has);
    if (unfit) fail('usage', '--{0} does not apply to --show {1}.', unfit, show);
    if (show === 'levels') return printLevels(beadcode, await codeOfFile(invocation));
    const { bytes, format, encoding, costs } = await problemOptions(invocation, operands[0]);
    const rules = { ties: option('ties'), symbolOrder: option('symbol-order'), branches: option('branches') };
    printMerges(beadcode, { bytes, format, encoding, costs, ...(rules as HuffmanStepsOptions) });
  },
};
