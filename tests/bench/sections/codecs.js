import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { constants, deflateRawSync, gzipSync, inflateRawSync } from 'node:zlib';
import { canterburyFiles } from '../canterbury.js';
import { printNote, printTable, rounded } from '../report.js';

export const title = 'Codecs on the Canterbury corpus';

const WAYS = ['encode', 'decode'];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** CPU time, unlike elapsed time, stays fair between a long process and a short call on a busy machine. */
function cpuMsPerCall(work, budgetMs) {
  const batch = () => {
    const before = process.cpuUsage();
    for (let calls = 4; ; calls += 4) {
      for (let call = 0; call < 4; call++) work();
      const { user, system } = process.cpuUsage(before);
      if (user + system >= 1000 * budgetMs) return (user + system) / 1000 / calls;
    }
  };
  return Math.min(batch(), batch());
}

/** Each contender gives, for a file, a timer for either way. A timer gives the milliseconds of one run. */
function inProcess(encode, decode, budgetMs) {
  return ({ bytes }) => {
    const packed = encode(bytes);
    assert.equal(Buffer.compare(decode(packed), bytes), 0);
    return {
      encode: () => cpuMsPerCall(() => encode(bytes), budgetMs),
      decode: () => cpuMsPerCall(() => decode(packed), budgetMs),
    };
  };
}

/** One process works on many copies, and a process with one copy is subtracted, so that its start does not count. */
function ncompress(folder) {
  const timeOf = (flags, path, copies) => {
    const script = 'TIMEFORMAT="%3U %3S"; time compress "$@" >/dev/null';
    const options = { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } };
    const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...flags, ...Array(copies).fill(path)], options);
    assert.equal(status, 0, stderr);
    return 1000 * sum(stderr.split(' ').map(Number));
  };
  return ({ name, path, bytes }) => {
    const packedPath = join(folder, `${name}.Z`);
    writeFileSync(packedPath, spawnSync('compress', ['-c', '-b12', path]).stdout);
    const copies = Math.ceil(6e6 / bytes.length);
    const timer = (flags, file) => {
      const start = Math.min(...[1, 2, 3].map(() => timeOf(flags, file, 1)));
      return () => (timeOf(flags, file, copies + 1) - start) / copies;
    };
    return { encode: timer(['-c', '-b12'], path), decode: timer(['-c', '-d'], packedPath) };
  };
}

/** By contender and way, a time for each file. Contenders take turns, and each keeps its best round. */
function measure(contenders, files, rounds) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, { encode: [], decode: [] }]));
  files.forEach((file, index) => {
    const timers = Object.entries(contenders).map(([name, prepare]) => [name, prepare(file)]);
    for (let round = 0; round < rounds; round++) {
      for (const [name, timer] of timers) {
        for (const way of WAYS) times[name][way][index] = Math.min(times[name][way][index] ?? Infinity, timer[way]());
      }
    }
  });
  return times;
}

function printSizes(beadcode, files) {
  const codecs = ['huffman', 'lzss', 'lzw'];
  const sizes = files.map(({ bytes }) => codecs.map((codec) => beadcode.compress({ bytes, codec }).compressedSize));
  printNote('Sizes in bytes at the defaults, with the header.');
  printTable(
    ['file', 'original', 'Huffman', 'LZSS', 'LZW', 'gzip'],
    files.map(({ name, bytes }, at) => [name, ...[bytes.length, ...sizes[at], gzipSync(bytes).length].map(rounded)]),
  );
}

function comparison(times, ours, peer) {
  if (!times[peer]) return `The comparison with ${peer} was skipped, since it is not installed.`;
  return `${ours} runs at ${WAYS.map((way) => rounded(sum(times[peer][way]) / sum(times[ours][way]))).join(' / ')} times the speed of ${peer}.`;
}

export async function run({ beadcode, quick }) {
  const files = canterburyFiles().filter(({ name }) => !quick || name === 'alice29.txt');
  const budgetMs = quick ? 5 : 25;
  const own = (options) =>
    inProcess(
      (bytes) => beadcode.compress({ bytes, ...options }).bytes,
      (bytes) => beadcode.decompress({ bytes }).bytes,
      budgetMs,
    );
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-'));
  const huffman = {
    Huffman: own({ codec: 'huffman' }),
    zlib: inProcess((bytes) => deflateRawSync(bytes, { strategy: constants.Z_HUFFMAN_ONLY }), inflateRawSync, budgetMs),
  };
  const lzw = {
    'LZW hash': own({ codec: 'lzw' }),
    ...(spawnSync('compress', ['-V']).status === 0 && { ncompress: ncompress(folder) }),
  };
  const trees = { 'LZW tree': own({ codec: 'lzw', dictionary: 'tree' }), LZSS: own({ codec: 'lzss' }) };
  printSizes(beadcode, files);
  let times;
  try {
    // ncompress comes last: after starting a process, this one pays a page fault for each page that it writes.
    const rounds = quick ? 1 : 3;
    times = { ...measure(huffman, files, rounds), ...measure(trees, files, 1), ...measure(lzw, files, rounds) };
  } finally {
    rmSync(folder, { recursive: true });
  }

  const speeds = (size, timeOf) =>
    Object.values(times).map((time) => WAYS.map((way) => rounded(size / timeOf(time[way]) / 1000)).join(' / '));
  printNote(
    'MB/s of CPU time, encoding / decoding. Ours are whole API calls with their checksums. zlib is native raw DEFLATE with ' +
      'Z_HUFFMAN_ONLY and no checksum; ncompress is native, at 12 bits, without the start of its process.',
  );
  printTable(
    ['file', ...Object.keys(times)],
    [
      ...files.map(({ name, bytes }, at) => [name, ...speeds(bytes.length, (byFile) => byFile[at])]),
      ['all', ...speeds(sum(files.map(({ bytes }) => bytes.length)), sum)],
    ],
  );
  printNote(`${comparison(times, 'Huffman', 'zlib')} ${comparison(times, 'LZW hash', 'ncompress')}`);
}
