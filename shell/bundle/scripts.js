import { build } from 'esbuild';
import { inRepository } from './built-files.js';

/**
 * One minified script for browsers.
 * @param {string} entry relative to the repository
 * @param {import('esbuild').Plugin[]} plugins
 */
export async function browserScript(entry, plugins = []) {
  const { outputFiles } = await build({
    entryPoints: [inRepository(entry)],
    bundle: true,
    write: false,
    minify: true,
    format: 'iife',
    target: 'es2022',
    charset: 'utf8',
    loader: { '.txt': 'text', '.css': 'text' },
    plugins,
    logLevel: 'warning',
  });
  return outputFiles[0].text;
}

/**
 * Resolves `script:PATH`, as shell/built.d.ts declares it.
 * @type {import('esbuild').Plugin}
 */
export const scriptsAsText = {
  name: 'scripts-as-text',
  setup(build) {
    build.onResolve({ filter: /^script:/ }, ({ path }) => ({ path: path.slice(7), namespace: 'script' }));
    build.onLoad({ filter: /./, namespace: 'script' }, async ({ path }) => ({ contents: await browserScript(`shell/${path}`), loader: 'text' }));
  },
};
