// Writes the npm package's library and command to dist/.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { builtFiles, inRepository } from './built-files.js';
import { libraryNotices } from './notices.js';
import { scriptsAsText } from './scripts.js';

/**
 * A section that engines pass over. Its size is written in five bytes, seven bits in each.
 * @param {string} name of under 128 bytes
 * @param {string} text
 */
function customSection(name, text) {
  const content = Buffer.concat([Buffer.of(name.length), Buffer.from(name + text)]);
  const size = [0, 7, 14, 21, 28].map((shift) => ((content.length >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
  return Buffer.concat([Buffer.of(0, ...size), content]);
}

const notices = await libraryNotices();
await build({
  entryPoints: { index: inRepository('shell/api/index.ts'), cli: inRepository('shell/cli/main.ts') },
  outdir: inRepository('dist'),
  bundle: true,
  splitting: true,
  chunkNames: 'core',
  format: 'esm',
  platform: 'node',
  target: 'node18.7',
  plugins: [builtFiles(notices), scriptsAsText],
  logLevel: 'warning',
});
const wasm = await readFile(inRepository('build/wasm/api.wasm'));
await writeFile(inRepository('dist/core.wasm'), Buffer.concat([wasm, customSection('notices', notices)]));
await copyFile(inRepository('shell/verify/verify.mjs'), inRepository('dist/verify.mjs'));
