// Writes build/include/border: the C++ headers through which the views see the types of shell/page/border.ts.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { inRepository } from '../built-files.js';

const folder = inRepository('build/include/border');
const stamp = inRepository('build/include/border.stamp');

/**
 * @param {string} path
 * @returns {string[]}
 */
const filesIn = (path) =>
  readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? filesIn(`${path}/${entry.name}`) : `${path}/${entry.name}`));

const sources = filesIn(inRepository('shell')).map((path) => `${path} ${statSync(path).mtimeMs}`).join('\n');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== sources) {
  const { shellProgram } = await import('../program.js');
  const { borderHeaders } = await import('./headers.js');
  const root = inRepository('shell/page/border.ts');
  const headers = borderHeaders(root, shellProgram(root));
  mkdirSync(`${folder}/calls`, { recursive: true });
  // A header that stays the same keeps its date, so that nothing is compiled again for it.
  for (const path of filesIn(folder)) {
    const name = path.slice(folder.length + 1);
    if (headers.get(name) === readFileSync(path, 'utf8')) headers.delete(name);
    else rmSync(path);
  }
  for (const [name, text] of headers) writeFileSync(`${folder}/${name}`, text);
  writeFileSync(stamp, sources);
}
