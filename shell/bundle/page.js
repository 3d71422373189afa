// Writes dist/index.html, which holds the whole app, and the files for embedding it.
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { denseBuiltFiles, inRepository } from './built-files.js';
import { bundledFonts } from './fonts.js';
import { pageNotices } from './notices.js';
import { browserScript, scriptsAsText } from './scripts.js';
import { selfUnpacking } from './self-unpacking.js';

/**
 * @param {string} folder
 * @param {string} extension
 */
async function readAll(folder, extension) {
  const names = (await readdir(inRepository(folder))).filter((name) => name.endsWith(extension)).sort();
  return Promise.all(names.map((name) => readFile(inRepository(`${folder}/${name}`), 'utf8')));
}

const template = await readFile(inRepository('shell/page/index.html'), 'utf8');

/**
 * The `page:NAME` modules of shell/built.d.ts.
 * @type {Record<string, () => Promise<unknown>>}
 */
const PAGE_PARTS = {
  worker: () => bundle('shell/page/worker.ts'),
  fonts: bundledFonts,
  template: async () => template,
  german: async () => Object.assign({}, ...(await readAll('assets/translations/de', '.json')).map((text) => JSON.parse(text))),
};

/** @type {import('esbuild').Plugin} */
const pageParts = {
  name: 'page-parts',
  setup(build) {
    build.onResolve({ filter: /^page:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'page' }));
    build.onLoad({ filter: /./, namespace: 'page' }, async ({ path }) => ({
      contents: `export default ${JSON.stringify(await PAGE_PARTS[path]())}`,
    }));
  },
};

/** @param {string} entry */
const bundle = (entry) => browserScript(entry, [denseBuiltFiles, scriptsAsText, pageParts]);

async function styles() {
  const sheets = [...(await readAll('shell/page', '.css')), ...(await readAll('shell/plain', '.css'))];
  return (await transform(sheets.join('\n'), { loader: 'css', minify: true })).code;
}

/** @type {Record<string, string>} */
const slots = {
  script: await selfUnpacking(await bundle('shell/page/main.ts')),
  styles: await styles(),
  notices: (await pageNotices()).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
};
await mkdir(inRepository('dist'), { recursive: true });
await writeFile(inRepository('dist/index.html'), template.replace(/\{\{(\w+)\}\}/g, (_, name) => slots[name]));
await writeFile(inRepository('dist/beadcode-app.js'), await bundle('shell/embed/element.ts'));
await copyFile(inRepository('shell/embed/course.html'), inRepository('dist/course.html'));
