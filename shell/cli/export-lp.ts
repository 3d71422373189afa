import type { Command } from './command';
import { printNotices } from './files';
import { checkOutput, writeOutput } from './output-file';
import { problemFlags, problemOptions } from './problem-flags';

export const exportLpCommand: Command = {
  name: 'export-lp',
  summary: 'Write the integer program in LP format, for another solver to check.',
  operands: ['FILE'],
  flags: {
    ...problemFlags,
    'time-limit': { value: 'SECONDS', help: 'for the search that proves the depth (default: 10)' },
    output: { short: 'o', value: 'OUT', help: 'the file to write (default: standard output)' },
    force: { short: 'f', help: 'overwrite OUT if it exists' },
  },
  async run(invocation) {
    const { beadcode, operands, option, number, has } = invocation;
    const output = option('output') ?? '-';
    await checkOutput(output, has('force'));
    const { text, notices } = beadcode.exportLp({
      timeLimit: number('time-limit'),
      ...(await problemOptions(invocation, operands[0])),
    });
    printNotices(notices);
    await writeOutput(output, Buffer.from(text), has('force'));
  },
};
