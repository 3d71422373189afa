// Holds the layout that docs/architecture.md describes.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

/** A folder may import from itself and from lower floors. */
const FLOORS = { base: 0, code: 1, read: 2, solve: 2, compress: 2, teach: 3, write: 4 };

const root = fileURLToPath(new URL('../../../', import.meta.url));
const foldersIn = (folder) => readdirSync(join(root, folder), { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name);
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true }).filter((name) => ending.test(name)).map((name) => `${folder}/${name}`);
const matchesIn = (path, pattern) => Array.from(readFileSync(join(root, path), 'utf8').matchAll(pattern), (match) => match[1]);

/** The first circle in a map from each file to those that it imports. */
function circleIn(imports) {
  const cleared = new Set();
  function walk(file, way) {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    cleared.add(file);
    return (imports.get(file) ?? []).reduce((circle, next) => circle ?? walk(next, [...way, file]), undefined);
  }
  return [...imports.keys()].reduce((circle, file) => circle ?? walk(file, []), undefined);
}

test('the core has at most seven folders, and the API and the tests use their names', () => {
  const floors = Object.keys(FLOORS);
  assert.ok(floors.length <= 7);
  assert.deepEqual(foldersIn('core').sort(), floors.toSorted());
  for (const folder of ['web/api', 'shell/api', 'tests/unit', 'tests/api']) {
    assert.deepEqual(foldersIn(folder).filter((name) => !floors.includes(name) && `${folder}/${name}` !== 'tests/api/project'), [], folder);
  }
});

test('imports in the core point only down', () => {
  const faults = filesIn('core', /\.(cpp|h)$/).flatMap((path) => {
    const own = path.split('/')[1];
    const isAllowed = ([top, folder]) => top === 'core' && (folder === own || FLOORS[folder] < FLOORS[own]);
    const included = matchesIn(path, /^#include (?:"|<(?=emscripten|imgui))([^">]+)/gm);
    return included.filter((header) => !isAllowed(header.split('/'))).map((header) => `${path} includes ${header}`);
  });
  assert.deepEqual(faults, []);
});

test('the search finds a circle, and takes no diamond for one', () => {
  const graph = (last) => new Map(Object.entries({ a: ['b', 'c'], b: ['d'], c: ['d'], d: last }));
  assert.equal(circleIn(graph([])), undefined);
  assert.deepEqual(circleIn(graph(['b'])), ['b', 'd', 'b']);
});

test('the shell has no import circle, not even of types', () => {
  const resolved = (from, name) => ['.ts', '/index.ts', ''].map((ending) => posix.join(from, '..', name + ending)).find((path) => existsSync(join(root, path)));
  const importsOf = (path) => matchesIn(path, /(?:from |import\(? ?)'(\.[^']*)'/g).map((name) => resolved(path, name));
  assert.equal(circleIn(new Map(filesIn('shell', /\.[jt]s$/).map((path) => [path, importsOf(path)])))?.join(' → '), undefined);
});
