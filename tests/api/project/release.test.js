// Programs written against the first release keep working. tests/browser/release.test.js does the links and the element.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { BeadcodeError, loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { publicTypes } from '../../support/public-types.js';
import { fieldsOf, released, replay } from '../../support/release.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const beadcode = await loadBeadcode();
const answers = {};
const lost = (before, now) => before.filter((each) => !now.includes(each));

test('every call takes its options and gives its fields', async () => {
  for (const recorded of released('calls')) {
    const answer = await replay(beadcode, recorded, answers);
    assert.deepEqual(lost(recorded.fields, fieldsOf(answer)), [], recorded.name);
    for (const [field, value] of Object.entries(recorded.values)) assert.equal(answer[field], value, `${recorded.name}.${field}`);
  }
});

test('refusals keep their codes', async () => {
  for (const recorded of released('refusals')) {
    const code = await replay(beadcode, recorded, answers).catch((error) => error instanceof BeadcodeError && error.code);
    assert.equal(code, recorded.code, JSON.stringify(recorded));
  }
});

test('no error code has left the source', () => {
  const files = ['core', 'web', 'shell'].flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((name) => join(root, top, name)));
  const source = files.filter((path) => /\.(cpp|h|ts)$/.test(path)).map((path) => readFileSync(path, 'utf8')).join('');
  assert.deepEqual(released('error-codes').filter((code) => !new RegExp(`['"]${code}['"]`).test(source)), []);
});

test('the types keep their members, and only options and lists of names grow', () => {
  const before = released('types');
  const now = publicTypes(join(root, 'dist/types/api/index.d.ts'), Object.keys(before));
  const isOption = (path) => /^\w*Options\b|^Beadcode\.\w+\(\d\)(?!=>)/.test(path);
  for (const [path, members] of Object.entries(before)) {
    assert.deepEqual(lost(members, now[path] ?? []), [], path);
    if (!isOption(path)) assert.deepEqual(lost(now[path], members).filter((member) => member[0] !== '"'), [], path);
  }
  const isNewField = (path) => !before[path] && before[path.replace(/\.\w+$/, '')];
  assert.deepEqual(Object.keys(now).filter((path) => isOption(path) && isNewField(path) && !now[path].includes('undefined')), []);
});

test('the command keeps its flags, exit statuses and JSON fields', (t) => {
  const { files, flags, runs } = released('command');
  const cwd = scratchFolder(t);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  for (const [command, before] of Object.entries(flags)) {
    assert.deepEqual(lost(before, runCommand([command, '--help']).stdout.match(/(?<= )--?[a-z][a-z-]*/g)), [], command);
  }
  for (const { line, status, fields, stdout } of runs) {
    const run = runCommand(line.split(' '), { cwd });
    assert.equal(run.status, status, `${line}\n${run.stderr}`);
    if (fields) assert.deepEqual(lost(fields, fieldsOf(JSON.parse(run.stdout))), [], line);
    if (stdout) assert.equal(run.stdout, stdout, line);
  }
});
