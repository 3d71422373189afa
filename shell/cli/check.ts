import { CHECK_OPTIONS } from '../api/options';
import type { CheckResult } from '../api/teach/check';
import { codeFile } from './coding';
import type { Command } from './command';
import { printNotices } from './files';
import { asciiJson } from './json';
import { flagsOf, withFile } from './flags';

function report(result: CheckResult): string {
  const withUnit = (amount?: number | string) => amount !== undefined && `${amount}${result.unit ? ` ${result.unit}` : ''}`;
  const isProven = result.lowerBound === result.bestTotal && result.verdict !== 'undecided';
  const rows: [string, string | false][] = [
    ['Read as', `${result.table.length} ${result.content}`],
    ['Costs', result.costs.join(', ')],
    ['Prefix-free', result.prefixFree ? 'yes' : 'no'],
    ['Decodable', result.uniquelyDecodable !== undefined && (result.uniquelyDecodable ? 'yes, uniquely' : 'no')],
    ['Missing symbols', String(result.missing.length || 'none')],
    ['Total', withUnit(result.exactTotal)],
    [isProven ? 'Optimum' : 'Best found', withUnit(result.bestTotal)],
    ['Lower bound', !isProven && withUnit(result.lowerBound)],
  ];
  const sentences = [result.summary, ...result.problems, result.decodability ?? [], ...result.hints].flat().map(({ message }) => message);
  const facts = rows.filter(([, value]) => value).map(([label, value]) => `${label.padEnd(17)}${value}`);
  return `${sentences.join('\n- ')}\n\n${facts.join('\n')}`;
}

export const checkCommand: Command = {
  name: 'check',
  summary: 'Check your own code for a file. The exit status is 1 if it is no valid code.',
  operands: ['FILE'],
  flags: {
    code: { value: 'TABLE', help: 'a file with a symbol and its codeword or length on each line, or a saved code' },
    ...flagsOf(CHECK_OPTIONS),
    json: { help: 'print JSON, which for a valid code is also a saved code' },
  },
  async run(invocation) {
    const { beadcode, has } = invocation;
    const result = beadcode.check({ code: await codeFile(invocation, 'check'), ...(await withFile(invocation, CHECK_OPTIONS)) });
    printNotices(result.notices);
    console.log(has('json') ? asciiJson({ ...result, code: undefined }) : report(result));
    return result.verdict === 'invalid' ? 1 : 0;
  },
};
