// A plain reader of .bead files that follows docs/bead-format.md and shares nothing with the product.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';

/** From the trailer of a gzip file, since older Node versions have no zlib.crc32. */
export function crc32(bytes) {
  const gzipped = gzipSync(bytes, { level: 0 });
  return gzipped.readUInt32LE(gzipped.length - 8);
}

const bitsFor = (choices) => Math.ceil(Math.log2(choices));

function decodeHuffman(read, size) {
  const marked = (mask) => [...Array(16).keys()].filter((bit) => (mask >> bit) & 1);
  const values = marked(read(16)).flatMap((group) => marked(read(16)).map((value) => 16 * group + value));
  const width = read(3);
  const entries = values.map((value) => ({ value, length: read(width) + 1 })).sort((a, b) => a.length - b.length);
  const valueOf = new Map();
  let next = 0;
  let previousLength = 0;
  for (const { value, length } of entries) {
    next *= 2 ** (length - previousLength);
    valueOf.set((next++).toString(2).padStart(length, '0'), value);
    previousLength = length;
  }
  return Array.from({ length: size }, () => {
    let codeword = '';
    while (!valueOf.has(codeword)) codeword += read(1);
    return valueOf.get(codeword);
  });
}

function decodeLzss(read, size, window, lookahead) {
  let shortest = 2;
  while (1 + bitsFor(window) + bitsFor(lookahead - shortest + 1) >= 9 * shortest) shortest++;
  const output = [];
  while (output.length < size) {
    if (read(1) === 1) {
      output.push(read(8));
      continue;
    }
    const offset = read(bitsFor(window)) + 1;
    const length = read(bitsFor(lookahead - shortest + 1)) + shortest;
    for (let copied = 0; copied < length; copied++) output.push(output.at(-offset));
  }
  return output;
}

function decodeLzw(read, size, bits) {
  const output = [];
  while (output.length < size) {
    const strings = Array.from({ length: 256 }, (_, byte) => [byte]);
    for (let next = 256, previous; next <= 2 ** bits && output.length < size; next++) {
      const code = read(Math.max(9, bitsFor(next)));
      if (previous) strings.push([...previous, (strings[code] ?? previous)[0]]);
      output.push(...(previous = strings[code]));
    }
  }
  return output;
}

export function referenceDecompress(bytes) {
  const bead = Buffer.from(bytes);
  const payload = bead.subarray(32);
  const [capacity, size, originalCrc, payloadSize, payloadCrc, headerCrc] = [8, 12, 16, 20, 24, 28].map((offset) =>
    bead.readUInt32LE(offset),
  );
  assert.equal(bead.toString('hex', 0, 5), 'beadc0de01');
  assert.deepEqual([payloadSize, payloadCrc, headerCrc], [payload.length, crc32(payload), crc32(bead.subarray(0, 28))]);

  let position = 0;
  function read(width) {
    assert.ok(position + width <= 8 * payload.length);
    let value = 0;
    for (let bit = 0; bit < width; bit++, position++) value |= ((payload[position >> 3] >> (position & 7)) & 1) << bit;
    return value;
  }
  const decode = [decodeHuffman, decodeLzss, decodeLzw][bead[5] - 1];
  const original = Buffer.from(size === 0 ? [] : decode(read, size, capacity, bead.readUInt16LE(6)));
  assert.equal(Math.ceil(position / 8), payload.length);
  assert.equal(crc32(original), originalCrc);
  return original;
}
