import { BeadcodeError, fail } from '../api/base/error';
import type { PackedCode } from '../api/types';
import type { Command, Flag, Invocation } from './command';
import { printNotices, readBytes } from './files';
import { flagsOf, withFile } from './flags';
import { asciiJson } from './json';
import { RESULT_VERSION } from '../api/solve/solve';
import { DECODE_OPTIONS, ENCODE_OPTIONS, READ_OPTIONS } from '../api/options';

const code: Flag = { value: 'CODE.json', help: 'what "beadcode solve --json" wrote' };
const ENCODING = { ...ENCODE_OPTIONS, format: READ_OPTIONS.format, encoding: READ_OPTIONS.encoding };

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
    code,
    ...flagsOf(ENCODING),
    format: { value: 'F', help: 'task or text (default: detected); a code of bytes takes any file' },
    json: { help: 'print JSON: the chain, its length, the beads of each kind, and what arithmetic coding saves' },
  },
  async run(invocation) {
    const coding = await codingOptions(invocation, 'encode');
    const options = { ...(await withFile(invocation, ENCODING)), ...coding };
    const { chain, length, exactLength, beadCounts, arithmetic, notices } = invocation.beadcode.encode(options);
    printNotices(notices);
    const report = { version: RESULT_VERSION, length, exactLength, beadCounts: [...beadCounts], arithmetic, notices, chain };
    process.stdout.write(`${invocation.has('json') ? asciiJson(report) : chain}\n`);
  },
};

export const decodeCommand: Command = {
  name: 'decode',
  summary: 'Print the message of a chain of beads.',
  operands: ['FILE'],
  flags: { code, ...flagsOf(DECODE_OPTIONS) },
  async run(invocation) {
    const { text, bytes, steps, fault, notices } = invocation.beadcode.decode({
      ...invocation.values(DECODE_OPTIONS),
      ...(await codingOptions(invocation, 'decode')),
      chain: await readBytes(invocation.operands[0]),
      partial: true,
    });
    steps?.filter(({ failed }) => !failed).forEach(({ sentence }, index) => console.error(`${index + 1}. ${sentence.message}`));
    printNotices(notices);
    if (fault) throw new BeadcodeError(fault);
    // A file or a pipe gets the message and nothing else.
    process.stdout.write(bytes ?? `${text}${process.stdout.isTTY ? '\n' : ''}`);
  },
};
