import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/** @param {string} path relative to the repository */
export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * Resolves `built:NAME` to the compiler's output, as shell/built.d.ts declares it.
 * @type {import('esbuild').Plugin}
 */
export const builtFiles = {
  name: 'built-files',
  setup(build) {
    build.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: inRepository(`build/wasm/${path.slice(6)}`) }));
    build.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: gzipSync(await readFile(path), { level: 9 }).toString('base64'),
      loader: 'text',
    }));
  },
};
