import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { canterburyFiles } from '../canterbury.js';
import { duration, printNote, printTable, rounded } from '../report.js';

export const title = 'Codecs on large files';

const CODECS = {
  Huffman: { codec: 'huffman' },
  LZSS: { codec: 'lzss' },
  'LZW hash': { codec: 'lzw' },
  'LZW tree': { codec: 'lzw', dictionary: 'tree' },
};

/** In pieces, since a child's peak memory starts at that of its parent. */
function writeRepeated(path, piece, size) {
  writeFileSync(path, '');
  for (let done = 0; done < size; done += piece.length) appendFileSync(path, piece.subarray(0, size - done));
}

function inFreshProcess(request) {
  const script = fileURLToPath(new URL('../codec-process.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, JSON.stringify(request)], { encoding: 'utf8' }));
}

/** The least time and the most memory of up to four runs. The shorter a run, the more a disturbance weighs. */
function repeated(request) {
  const runs = [inFreshProcess(request)];
  while (runs.length < 4 && runs[0].ms < 2000) runs.push(inFreshProcess(request));
  return { ms: Math.min(...runs.map(({ ms }) => ms)), peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)) };
}

function measure(folder, sizes) {
  const kinds = {
    corpus: Buffer.concat(canterburyFiles().map(({ bytes }) => bytes)),
    noise: createHash('shake256', { outputLength: 1e6 }).digest(),
    zeros: Buffer.alloc(1e6),
  };
  const bead = join(folder, 'bead');
  return Object.entries(kinds).flatMap(([kind, piece]) => {
    const inputs = sizes.map((size) => join(folder, String(size)));
    inputs.forEach((path, at) => writeRepeated(path, piece, sizes[at]));
    const codecs = Object.entries(CODECS).filter(([name]) => kind !== 'noise' || name !== 'LZW tree');
    return codecs.map(([codec, options]) => ({
      kind,
      codec,
      runs: inputs.map((input) => [
        repeated({ method: 'compress', options, input, output: bead }),
        repeated({ method: 'decompress', options, input: bead }),
      ]),
    }));
  });
}

export async function run({ quick }) {
  const sizes = quick ? [1e5, 1e6] : [1e7, 1e8];
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-'));
  let results;
  try {
    results = measure(folder, sizes);
  } finally {
    rmSync(folder, { recursive: true });
  }
  const [small, large] = sizes.map((size) => `${size / 1e6} MB`);
  const both = (pair, cell) => pair.map(cell).join(' / ');
  const factors = ({ runs }) => runs[1].map(({ ms }, way) => ms / runs[0][way].ms);
  const memories = ({ runs }) => runs[1].map(({ peakBytes }) => peakBytes / sizes[1]);
  printNote(
    'Encoding / decoding, in CPU time, the best of four runs where one takes under 2 s. The corpus is the Canterbury ' +
      'files, repeated. Memory is the peak of the whole Node process, with input and output, as a multiple of the original.',
  );
  printTable(
    ['input', 'codec', small, large, 'factor', `memory at ${large}`],
    results.map((result) => [
      result.kind,
      result.codec,
      ...result.runs.map((pair) => both(pair, ({ ms }) => duration(ms))),
      both(factors(result), rounded),
      both(memories(result), rounded),
    ]),
  );
}
