import { READ_OPTIONS } from '../api/options';
import type { IntervalEnd } from '../api/teach/arithmetic-steps';
import type { SolveResult } from '../api/types';
import type { Invocation } from './command';
import { printNotices, readBytes } from './files';
import { codeOfFile } from './tree';

function writtenEnd({ fraction, decimal, rounded }: IntervalEnd): string {
  if (fraction === decimal) return `${decimal}`;
  return [fraction, rounded ? '≈' : fraction && '=', decimal].filter(Boolean).join(' ');
}

export async function printArithmeticSteps(invocation: Invocation): Promise<void> {
  const { beadcode, operands, option, values } = invocation;
  const bytes = await readBytes(operands[0]);
  const code = await codeOfFile(invocation, bytes);
  const message = option('message');
  const { format } = code as Pick<SolveResult, 'format'>;
  const file = format && format !== 'table' ? { bytes, format, encoding: values(READ_OPTIONS).encoding } : {};
  const { steps, sample, chain, notices } = beadcode.arithmeticSteps({ code, ...(message === undefined ? file : { message }) });
  printNotices(notices);
  if (sample !== undefined) console.error(`beadcode: note: The file has no message, so the steps code "${sample}". Give one with --message.`);
  steps.forEach(({ sentence, part, low, high }, index) => {
    console.log(`${index + 1}. ${sentence.message}`);
    if (part !== undefined && low.decimal) console.log(`     [${writtenEnd(low)}, ${writtenEnd(high)})`);
  });
  console.log(`     ${chain}`);
}
