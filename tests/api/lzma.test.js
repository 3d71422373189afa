import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transform } from 'esbuild';
import { inRepository, packLzma } from '../../shell/bundle/built-files.js';

const { code } = await transform(readFileSync(inRepository('shell/page/lzma.ts'), 'utf8'), { loader: 'ts' });
const { unpackLzma } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const inputs = {
  'nothing': Buffer.alloc(0),
  'one long run': Buffer.alloc(100_000, 255),
  'bytes that do not repeat': packLzma(readFileSync(inRepository('package-lock.json'))),
  'a WebAssembly module': readFileSync(inRepository('build/wasm/api.wasm')),
};

for (const [name, input] of Object.entries(inputs)) {
  test(`the page unpacks what xz has packed: ${name}`, () => {
    assert.ok(input.equals(unpackLzma(packLzma(input).toString('base64'), input.length)));
  });
}
