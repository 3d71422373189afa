import { BeadcodeError, fail } from '../api/error';
import type { Encoding, Format, PackedCode } from '../api/types';
import type { Command, Flag, Invocation } from './command';
import { printNotices, readBytes } from './files';
import { problemFlags } from './problem-flags';

const codingFlags: Record<string, Flag> = {
  code: { value: 'CODE.json', help: 'what "beadcode solve --json" wrote' },
  separator: { value: 'S', help: 'between symbols; \\n and \\t work (default: a space for words, or else nothing)' },
};

/** The bytes of the file that --code names. */
export async function codeFile({ operands, option }: Invocation, command: string): Promise<Uint8Array> {
  const path = option('code');
  if (path === undefined) fail('usage', '{0} is missing. See "beadcode {1} --help".', '--code', command);
  if (path === '-' && operands[0] === '-') fail('usage', 'Only one of FILE and --code can be standard input.');
  return readBytes(path);
}

async function codingOptions(invocation: Invocation, command: string): Promise<{ code: PackedCode; separator?: string }> {
  const { code, notices } = invocation.beadcode.readCode({ bytes: await codeFile(invocation, command) });
  printNotices(notices);
  return { code, separator: invocation.option('separator')?.replaceAll('\\n', '\n').replaceAll('\\t', '\t') };
}

export const encodeCommand: Command = {
  name: 'encode',
  summary: 'Print the message of a file as beads, by their indices.',
  operands: ['FILE'],
  flags: {
    ...codingFlags,
    format: { value: 'F', help: 'task or text (default: detected); a code of bytes takes any file' },
    encoding: problemFlags.encoding,
  },
  async run(invocation) {
    const { beadcode, operands, option } = invocation;
    const { chain, notices } = beadcode.encode({
      ...(await codingOptions(invocation, 'encode')),
      bytes: await readBytes(operands[0]),
      format: option('format') as Format | undefined,
      encoding: option('encoding') as Encoding | undefined,
    });
    printNotices(notices);
    process.stdout.write(`${chain}\n`);
  },
};

export const decodeCommand: Command = {
  name: 'decode',
  summary: 'Print the message of a chain of beads.',
  operands: ['FILE'],
  flags: {
    ...codingFlags,
    canonical: { help: 'use the canonical codewords, and find them by subtraction' },
    steps: { help: 'explain the first 2,000 steps on standard error' },
  },
  async run(invocation) {
    const { text, bytes, steps, fault } = invocation.beadcode.decode({
      ...(await codingOptions(invocation, 'decode')),
      chain: await readBytes(invocation.operands[0]),
      canonical: invocation.has('canonical'),
      steps: invocation.has('steps'),
      partial: true,
    });
    steps?.filter(({ failed }) => !failed).forEach(({ sentence }, index) => console.error(`${index + 1}. ${sentence.message}`));
    if (fault) throw new BeadcodeError(fault);
    // A file or a pipe gets the message and nothing else.
    process.stdout.write(bytes ?? `${text}${process.stdout.isTTY ? '\n' : ''}`);
  },
};
