import type { AnyCode } from '../api/code/code';
import { fail } from '../api/base/error';
import type { Beadcode } from '../api/index';
import { appliesTo, dashed } from '../api/base/option';
import { unpackTable } from '../api/base/packed';
import { hasRules } from '../api/solve/solve';
import type { HuffmanStepsOptions } from '../api/teach/steps';
import { printArithmeticSteps } from './arithmetic-steps';
import type { Command } from './command';
import { printNotices } from './files';
import { flagsOf, withFile } from './flags';
import { FANO_RULES, HUFFMAN_RULES, INPUT_OPTIONS, METHOD_RULES, PROBLEM_OPTIONS } from '../api/options';
import { codeOfFile } from './tree';
import { printWorksheet } from './worksheet';

const METHODS_WITH_STEPS = ['huffman', 'shannon-fano', 'shannon'];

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
  if (!hasRules(options)) console.error('beadcode: note: "beadcode solve" gives these codewords with --method huffman.');
}

function printLevels(beadcode: Beadcode, code: AnyCode): void {
  beadcode.growthSteps({ code }).levels.forEach((level, index) => {
    console.log(`${index + 1}. ${level.sentence.message}`);
    console.log(`     t = ${level.depth}  b_t = ${level.nodes}  a_t = ${level.codewords}  signature ${level.signature}`);
  });
}

export const stepsCommand: Command = {
  name: 'steps',
  summary: "Explain a method's steps for a file, or how its optimal tree grows.",
  operands: ['FILE'],
  flags: {
    show: { value: 'WHAT', help: 'huffman (default), shannon-fano, shannon, levels or arithmetic' },
    message: { value: 'TEXT', help: "arithmetic: the text to code (default: the file's message, or else a sample)" },
    method: { value: 'M', help: 'as for solve; shows the steps of that method, or else the levels of its code' },
    ...flagsOf({ ...PROBLEM_OPTIONS, ...METHOD_RULES }),
  },
  async run(invocation) {
    const { beadcode, option, has } = invocation;
    const method = option('method') ?? 'huffman';
    const show = option('show') ?? (METHODS_WITH_STEPS.includes(method) ? method : 'levels');
    const needsCode = show === 'levels' || show === 'arithmetic';
    if (!needsCode && !METHODS_WITH_STEPS.includes(show)) {
      fail('usage', '--show must be huffman, shannon-fano, shannon, levels or arithmetic, not "{0}".', show);
    }
    const otherRules = Object.entries(METHOD_RULES).flatMap(([name, rule]) => (appliesTo(rule, show) ? [] : dashed(name)));
    if (show !== 'arithmetic') otherRules.push('message');
    const unfit = [...otherRules, ...(needsCode ? [] : method === show ? ['max-length'] : ['max-length', 'method'])].find(has);
    if (unfit) fail('usage', '--{0} does not apply to --show {1}.', unfit, show);
    if (show === 'arithmetic') return printArithmeticSteps(invocation);
    if (show === 'levels') return printLevels(beadcode, await codeOfFile(invocation));
    if (show === 'shannon') return printWorksheet(beadcode.shannonSteps(await withFile(invocation, INPUT_OPTIONS)));
    if (show === 'shannon-fano') return printWorksheet(beadcode.shannonFanoSteps(await withFile(invocation, { ...INPUT_OPTIONS, ...FANO_RULES })));
    printMerges(beadcode, await withFile(invocation, { ...INPUT_OPTIONS, ...HUFFMAN_RULES }));
  },
};
