import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';

const beadcode = await loadBeadcode();
const noise = (size) => createHash('shake256', { outputLength: size }).digest();
/** No pair of neighbours occurs twice, so LZW needs a code for each byte. */
const noRepeatedPair = Uint8Array.from({ length: 128 * 256 }, (_, at) => (at % 256) * (2 * (at >> 8) + 1));

test('no codec grows a file beyond the bound in docs/compression.md', () => {
  const bounds = [
    [{ codec: 'huffman' }, (size) => size + 259],
    ...[[1, 2], [4096, 18], [65536, 1024]].map(([window, lookahead]) => [{ codec: 'lzss', window, lookahead }, (size) => Math.ceil((9 * size) / 8) + 32]),
    ...[9, 12, 16].map((dictionaryBits) => [{ codec: 'lzw', dictionaryBits }, (size) => Math.ceil((dictionaryBits * size) / 8) + 32]),
  ];
  for (const bytes of [...[0, 1, 2, 255, 5000, 300_000].map(noise), noRepeatedPair]) {
    for (const [options, bound] of bounds) {
      const { compressedSize } = beadcode.compress({ bytes, ...options });
      assert.ok(bytes.length < compressedSize && compressedSize <= bound(bytes.length), `${JSON.stringify(options)}: ${compressedSize} of ${bytes.length}`);
    }
  }
});
