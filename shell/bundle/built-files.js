import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/** @param {string} path relative to the repository */
export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * In the form that shell/page/lzma.ts reads.
 * @param {Buffer} input
 */
export const packLzma = (input) =>
  execFileSync('xz', ['--format=raw', '--lzma1=preset=6e,lc=3,lp=0,pb=0', '--stdout'], { input, maxBuffer: Infinity });

/**
 * Resolves `built:NAME` to the compiler's output, as shell/built.d.ts declares it.
 * @param {(wasm: Buffer) => string} inline writes the module that stands for a .wasm file
 * @returns {import('esbuild').Plugin}
 */
const resolveBuilt = (inline) => ({
  name: 'built-files',
  setup(build) {
    build.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: inRepository(`build/wasm/${path.slice(6)}`) }));
    // Newer Emscripten works out the .wasm file's address even when given its bytes, and an inlined script has none.
    build.onLoad({ filter: /[/\\]wasm[/\\]\w+\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', '"file:///"'),
    }));
    build.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: inline(await readFile(path)),
      resolveDir: inRepository('shell'),
    }));
  },
});

/** For the package, which must start quickly. */
export const builtFiles = resolveBuilt(
  (wasm) => `import { inflate } from './api/inflate';
    export default () => inflate('${gzipSync(wasm, { level: 9 }).toString('base64')}');`,
);

/** For the page, which must be small. */
export const denseBuiltFiles = resolveBuilt(
  (wasm) => `import { unpackLzma } from './page/lzma';
    export default async () => unpackLzma('${packLzma(wasm).toString('base64')}', ${wasm.length});`,
);
