import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { codeEndOf, unpackingSource } from './pack.js';

/** @param {string} path relative to the repository */
export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * Resolves `built:NAME` to the compiler's output, as shell/built.d.ts declares it.
 * @param {(wasm: Buffer) => string} inline writes the module that stands for a .wasm file
 * @param {string} [heading] stands before the compiler's script, and so goes into whichever file holds that
 * @returns {import('esbuild').Plugin}
 */
const resolveBuilt = (inline, heading = '') => ({
  name: 'built-files',
  setup(build) {
    build.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: inRepository(`build/wasm/${path.slice(6)}`) }));
    // Newer Emscripten works out the .wasm file's address even when given its bytes, and an inlined script has none.
    build.onLoad({ filter: /[/\\]wasm[/\\]\w+\.js$/ }, async ({ path }) => ({
      contents: heading + (await readFile(path, 'utf8')).replaceAll('import.meta.url', '"file:///"'),
    }));
    build.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: inline(await readFile(path)),
      resolveDir: inRepository('shell'),
    }));
  },
});

/**
 * For the package, which must start quickly and so is not packed.
 * @param {string} notices become a comment that esbuild keeps
 */
export const builtFiles = (notices) =>
  resolveBuilt(
    (wasm) => `/*! Third-party notices of the WebAssembly module\n\n${notices}\n*/
      import { fromBase64 } from './api/base/base64';
      export default () => fromBase64('${wasm.toString('base64')}');`,
    `/*! Third-party notices\n\n${notices}\n*/\n`,
  );

/** For the page, which must be small. */
export const denseBuiltFiles = resolveBuilt((wasm) => unpackingSource(wasm, codeEndOf(wasm)));
