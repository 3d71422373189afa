import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { loadBeadcode } from '../../../dist/index.js';
import { crc32, referenceDecompress } from '../../support/bead-reference.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const CODECS = ['huffman', 'lzss', 'lzw'];
const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url));
const assertSameBytes = (actual, expected, note) => assert.equal(Buffer.compare(actual, expected), 0, note);

function noise(size, seed, values = 256) {
  const random = seeded(seed);
  return Uint8Array.from({ length: size }, () => random(0, values - 1));
}

function roundTrip(options) {
  const result = beadcode.compress(options);
  assertSameBytes(beadcode.decompress({ bytes: result.bytes }).bytes, options.bytes);
  return result;
}

test('a reader written from the format page reads every codec with seeded parameters', () => {
  const random = seeded(5);
  for (let seed = 0; seed < 90; seed++) {
    const bytes = noise(seed < 9 ? Math.floor(seed / 3) : random(3, 6000), seed, 2 ** random(0, 8));
    const result = roundTrip({
      bytes,
      codec: CODECS[seed % 3],
      window: random(1, 2 ** random(1, 16)),
      lookahead: random(2, 2 ** random(1, 10)),
      dictionaryBits: random(9, 12),
    });
    assertSameBytes(referenceDecompress(result.bytes), bytes, `seed ${seed}`);
  }
});

test('the samples of version 1 still decompress', () => {
  for (const codec of CODECS) {
    const result = beadcode.decompress({ bytes: sample(`v1-${codec}.bead`) });
    assert.equal(result.codec, codec);
    assertSameBytes(result.bytes, sample('bead-original.txt'));
  }
});

test('the Canterbury corpus comes back, and alice29.txt meets its sizes', needsSharedData, () => {
  const limits = { huffman: 88_100, lzss: 75_000, lzw: 79_000 };
  for (const name of readdirSync(sharedPath('data/canterbury'))) {
    const bytes = readFileSync(sharedPath(`data/canterbury/${name}`));
    for (const codec of CODECS) {
      const result = roundTrip({ bytes, codec });
      if (name === 'alice29.txt') assert.ok(result.compressedSize <= limits[codec], `${codec}: ${result.compressedSize}`);
      if (codec === 'lzw') assertSameBytes(beadcode.compress({ bytes, codec, dictionary: 'tree' }).bytes, result.bytes);
    }
  }
});

test('Fibonacci counts give codewords beyond 32 bits', () => {
  const counts = [1, 1];
  while (counts.length < 35) counts.push(counts.at(-1) + counts.at(-2));
  const bytes = Buffer.concat(counts.map((count, byte) => Buffer.alloc(count, byte)));
  assert.equal(roundTrip({ bytes }).figures.longestCodeword, 34);
});

test('an output far larger than its .bead file grows into place', () => {
  assert.ok(roundTrip({ bytes: Buffer.alloc(5e6, 'ab'), codec: 'lzw', dictionaryBits: 16 }).ratio < 0.002);
});

test('noise grows, and the figures say so', () => {
  for (const codec of CODECS) {
    const result = roundTrip({ bytes: noise(20_000, 1), codec });
    assert.equal(result.compressedSize, result.bytes.length);
    assert.equal(result.ratio, result.bytes.length / 20_000);
    assert.ok(result.ratio > 1 && result.bitsPerByte > 8);
  }
  assert.equal(beadcode.compress({ text: '' }).ratio, null);
});

test('a header that claims 256 MB allocates nothing on trust', () => {
  for (const codec of CODECS) {
    const bead = Buffer.from(beadcode.compress({ text: 'abracadabra', codec }).bytes);
    bead.writeUInt32LE(2 ** 28, 12);
    bead.writeUInt32LE(crc32(bead.subarray(0, 28)), 28);
    const before = process.memoryUsage().arrayBuffers;
    assert.throws(() => beadcode.decompress({ bytes: bead }), { code: 'damaged-bead' });
    assert.ok(process.memoryUsage().arrayBuffers - before < 2 ** 20);
  }
});

test('bad options are refused by name', () => {
  const refusals = [
    [{ codec: 'zip' }, 'unknown-codec'],
    [{ codec: 'lzss', window: 2 ** 32 + 16 }, 'bad-window'],
    [{ codec: 'lzss', window: '16' }, 'bad-window'],
    [{ codec: 'lzss', lookahead: 3.5 }, 'bad-lookahead'],
    [{ codec: 'lzw', dictionaryBits: 17 }, 'bad-dictionary-bits'],
    [{ codec: 'lzw', dictionary: 'trie' }, 'unknown-dictionary'],
    [{ bits: 12 }, 'bad-option'],
    [{ bytes: new Uint8Array(1) }, 'bad-input'],
    [{ text: '\ud800' }, 'bad-input'],
    [{ text: undefined, bytes: new Uint16Array(1) }, 'bad-input'],
    [{ text: undefined, bytes: new Uint8Array(2 ** 28 + 1) }, 'file-too-large'],
  ];
  for (const [options, code] of refusals) assert.throws(() => beadcode.compress({ text: 'a', ...options }), { code });
});

test('progress rises to 1, and what it throws ends the call', () => {
  const bytes = Buffer.alloc(500_000, 'progress');
  const shares = [];
  const result = beadcode.compress({ bytes, verify: true, onProgress: ({ share }) => shares.push(share) });
  assert.ok(result.verified && shares.length > 8);
  assert.ok(shares.every((share, index) => share > (shares[index - 1] ?? 0)));
  assert.equal(shares.at(-1), 1);
  const stop = () => assert.fail('enough');
  assert.throws(() => beadcode.decompress({ bytes: result.bytes, onProgress: stop }), /enough/);
  roundTrip({ bytes });
});

test('compareCodecs gives verified rows for every codec and for gzip', async () => {
  for (const [text, expectedEntropy] of [['aabc'.repeat(500), 1.5], ['', 0]]) {
    const { rows, entropy } = await beadcode.compareCodecs({ text, window: 64 });
    assert.equal(entropy, expectedEntropy);
    assert.deepEqual(rows.map((row) => row.parameters.dictionary ?? row.codec), ['huffman', 'lzss', 'hash', 'tree', 'gzip']);
    assert.equal(rows[1].parameters.window, 64);
    for (const row of rows) {
      assert.equal(String((row.codec === 'gzip' ? gunzipSync : referenceDecompress)(row.bytes)), text);
      assert.ok(row.verified && row.compressMs > 0 && row.decompressMs > 0);
    }
  }
});

test('a sweep shows the window at which a repeat comes into reach', () => {
  const bytes = Buffer.concat(Array(8).fill(noise(1000, 2)));
  const { codec, points } = beadcode.sweepCodec({ bytes, parameter: 'window' });
  assert.equal(codec, 'lzss');
  for (const { value, ratio, compressedSize } of points) {
    assert.equal(ratio < 0.5, value >= 1000);
    assert.equal(compressedSize, beadcode.compress({ bytes, codec, window: value }).compressedSize);
  }
  const sweep = beadcode.sweepCodec({ bytes, parameter: 'dictionaryBits', values: [9, 16] });
  assert.deepEqual(sweep.points.map((point) => point.figures.resets > 0), [true, false]);
  assert.throws(() => beadcode.sweepCodec({ bytes, parameter: 'lookahead', values: [1] }), { code: 'bad-lookahead' });
});

test('LZSS steps name each token in both directions', () => {
  const { tokens, encoding, decoding } = beadcode.compressionSteps({ text: 'abcabcabcx', codec: 'lzss', window: 16, lookahead: 8 });
  assert.deepEqual(tokens.map(({ offset, length }) => `${offset},${length}`), ['0,1', '0,1', '0,1', '3,6', '0,1']);
  assert.match(encoding[4].sentence.message, /“abcabc”.*\(0, 3, 6\)/);
  assert.match(decoding[4].sentence.message, /overlaps its own output/);
  assert.match(encoding.at(-1).sentence.message, /44 bits, where the input had 80/);
  assert.throws(() => beadcode.compressionSteps({ text: 'a'.repeat(1025), codec: 'lzss' }), { code: 'too-long-for-steps' });
});

test('LZW steps show the decoder one entry behind, and a reset', () => {
  const steps = beadcode.compressionSteps({ text: 'TOBEORNOTTOBEORTOBEORNOT', codec: 'lzw' });
  const codes = [...Buffer.from('TOBEORNOT'), 256, 258, 260, 265, 259, 261, 263];
  assert.deepEqual(steps.tokens.map((token) => token.code), codes);
  assert.equal(steps.encoding.length, 24 + 3);
  assert.deepEqual(steps.decoding.slice(1, 4).map((step) => step.endEntry), [0, 1, 2]);

  const { encoding, decoding } = beadcode.compressionSteps({ bytes: noise(300, 3), codec: 'lzw', dictionaryBits: 9 });
  for (const recorded of [encoding, decoding]) {
    const reset = recorded.findIndex((step) => step.sentence.code.endsWith('reset'));
    assert.deepEqual([reset - 1, reset].map((at) => recorded[at].endEntry - recorded[at].firstEntry), [256, 0]);
  }
});
