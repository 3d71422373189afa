import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inRepository } from '../../../shell/bundle/built-files.js';
import { codeEndOf, pack, readUnpacker } from '../../../shell/bundle/pack.js';
import { unpack } from '../../../shell/bundle/unpacker.js';

test('the unpacker is within the 4 KB that Chrome before version 115 compiles at once', () => {
  assert.ok(readUnpacker().length <= 4096, `${readUnpacker().length} bytes`);
});

const inputs = {
  'nothing': Buffer.alloc(0),
  'one long run': Buffer.alloc(100_000, 255),
  'an instruction that lacks its local': Buffer.of(0x20, 7, 0x20),
  'bytes that do not repeat': pack(readFileSync(inRepository('package-lock.json'))).lzma,
  'a WebAssembly module': readFileSync(inRepository('build/wasm/api.wasm')),
};

for (const [name, input] of Object.entries(inputs)) {
  test(`the page unpacks what xz has packed, with its locals apart or not: ${name}`, () => {
    for (const codeEnd of [0, name.includes('module') ? codeEndOf(input) : input.length]) {
      const { lzma, ...packed } = pack(input, codeEnd);
      assert.ok(input.equals(unpack(readUnpacker(), lzma, packed)));
    }
  });
}
