import type { CodecFigures, CompressResult, DecompressResult } from '../api/compress/compress-types';
import { fail } from '../api/base/error';
import { CODEC_OPTIONS, COMPRESS_OPTIONS } from '../api/codecs';
import { MAX_BEAD_BYTES } from '../api/base/limits';
import type { Command, Flag, Invocation } from './command';
import { readBytes } from './files';
import { flagsOf, noteUnusedFlags, withFile } from './flags';
import { checkOutput, writeOutput } from './output-file';

const FIGURE_LABELS: Record<keyof CodecFigures, string> = {
  distinctBytes: 'Distinct bytes',
  tableBits: 'Bits of the table',
  codeBits: 'Bits of codewords',
  longestCodeword: 'Longest codeword',
  meanCodewordLength: 'Mean codeword',
  phraseTokens: 'Phrase tokens',
  literalTokens: 'Literal tokens',
  meanPhraseLength: 'Bytes per phrase',
  meanTokenLength: 'Bytes per token',
  codes: 'Codes written',
  resets: 'Resets',
  meanStringLength: 'Mean string length',
};

const outputFlags = (usual: string): Record<string, Flag> => ({
  output: { short: 'o', value: 'OUT', help: `the file to write, or - for standard output (default: ${usual})` },
  force: { short: 'f', help: 'overwrite OUT if it exists' },
  json: { help: 'print the figures as JSON' },
});

function reportRows(result: CompressResult | DecompressResult): [string, string][] {
  const { codec, parameters, originalSize, compressedSize, ratio } = result;
  const growth = compressedSize > originalSize ? `, ${compressedSize - originalSize} more than the original` : '';
  const rows: [string, string][] = [
    ['Codec', [codec, ...Object.entries(parameters).map((entry) => entry.join(' '))].join(', ')],
    ['Original', `${originalSize} bytes`],
    ['Compressed', `${compressedSize} bytes${growth}`],
  ];
  if (ratio !== null) {
    rows.push(['Ratio', `${(100 * ratio).toFixed(2)} % of the original, ${(8 * ratio).toFixed(3)} bits per byte`]);
  }
  if ('decompressMs' in result) return [...rows, ['Time', `${result.decompressMs.toFixed(2)} ms`]];
  for (const [name, value] of Object.entries(result.figures)) {
    rows.push([FIGURE_LABELS[name as keyof CodecFigures], String(Number(value.toFixed(3)))]);
  }
  return [...rows, ['Time', `${result.compressMs.toFixed(2)} ms${result.verified ? ', round trip verified' : ''}`]];
}

async function convert({ has }: Invocation, output: string, work: () => Promise<CompressResult | DecompressResult>) {
  await checkOutput(output, has('force'));
  const result = await work();
  await writeOutput(output, result.bytes, has('force'));
  const print = output === '-' || output === '/dev/stdout' ? console.error : console.log;
  if (has('json')) print(JSON.stringify({ ...result, bytes: undefined }));
  else if (print === console.log) print(reportRows(result).map(([label, value]) => label.padEnd(20) + value).join('\n'));
}

export const compressCommand: Command = {
  name: 'compress',
  summary: 'Compress any file into a .bead file.',
  operands: ['FILE'],
  flags: { ...flagsOf(COMPRESS_OPTIONS), ...outputFlags('FILE.bead') },
  run(invocation) {
    const { beadcode, operands, option } = invocation;
    const [file] = operands;
    return convert(invocation, option('output') ?? (file === '-' ? '-' : `${file}.bead`), async () => {
      const result = beadcode.compress(await withFile(invocation, COMPRESS_OPTIONS));
      noteUnusedFlags(invocation, CODEC_OPTIONS, result.codec);
      return result;
    });
  },
};

function originalName(file: string): string {
  if (file === '-') return file;
  if (!/[^/\\]\.bead$/i.test(file)) fail('usage', 'The name {0} does not end in .bead, so give the output with -o.', file);
  return file.slice(0, -'.bead'.length);
}

export const decompressCommand: Command = {
  name: 'decompress',
  summary: 'Give the original of a .bead file back.',
  operands: ['FILE'],
  flags: outputFlags('FILE without .bead'),
  run(invocation) {
    const { beadcode, operands, option } = invocation;
    return convert(invocation, option('output') ?? originalName(operands[0]), async () =>
      beadcode.decompress({ bytes: await readBytes(operands[0], MAX_BEAD_BYTES) }),
    );
  },
};
