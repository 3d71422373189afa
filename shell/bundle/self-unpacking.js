import { inRepository } from './built-files.js';
import { unpackingSource } from './pack.js';
import { browserScript } from './scripts.js';

/** The modules and the fonts, which are packed already. The unpacker is shorter, and its copies are packed as one. */
const BLOB = /[A-Za-z0-9+/]{6000,}/g;

/**
 * A script that unpacks this one and runs it. LZMA sees repeats that lie too far apart for gzip, such as the German
 * texts in the page and in its worker.
 * @param {string} script
 */
export function selfUnpacking(script) {
  /** @type {string[]} */
  const blobs = [];
  const text = Buffer.from(script.replace(BLOB, (blob) => `@blob${blobs.push(blob) - 1}@`));
  const contents = `${unpackingSource(text)} export const blobs = ${JSON.stringify(blobs)};`;
  /** @type {import('esbuild').Plugin} */
  const packedScript = {
    name: 'packed-script',
    setup(build) {
      build.onResolve({ filter: /^page:script$/ }, ({ path }) => ({ path, namespace: 'packed' }));
      build.onLoad({ filter: /./, namespace: 'packed' }, () => ({ contents, resolveDir: inRepository('shell') }));
    },
  };
  return browserScript('shell/page/unpack.ts', [packedScript]);
}
