import type { Command } from './command';
import { printNotices } from './files';
import { checkOutput, writeOutput } from './output-file';
import { flagsOf, withFile } from './flags';
import { SEARCH_OPTIONS } from '../api/options';

export const exportLpCommand: Command = {
  name: 'export-lp',
  summary: 'Write the integer program in LP format, for another solver to check.',
  operands: ['FILE'],
  flags: {
    ...flagsOf(SEARCH_OPTIONS),
    output: { short: 'o', value: 'OUT', help: 'the file to write (default: standard output)' },
    force: { short: 'f', help: 'overwrite OUT if it exists' },
  },
  async run(invocation) {
    const { beadcode, option, has } = invocation;
    const output = option('output') ?? '-';
    await checkOutput(output, has('force'));
    const { text, notices } = beadcode.exportLp(await withFile(invocation, SEARCH_OPTIONS));
    printNotices(notices);
    await writeOutput(output, Buffer.from(text), has('force'));
  },
};
