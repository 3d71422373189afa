// The records of options, methods and codecs agree with the core and with the docs.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { loadBeadcode } from '../../../dist/index.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const filesIn = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name));
const contents = ['api/options', 'api/methods', 'api/codecs', 'page/session/parameters'].map((name) => `export * from './shell/${name}';`).join('');
const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, format: 'esm', write: false });
const records = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const beadcode = await loadBeadcode();
const problem = { weights: [40, 20, 9, 8, 4, 4, 3, 3, 2, 2, 1, 1], costs: [1, 1] };
const text = 'abracadabra '.repeat(9);

test('each method answers to its name, and a comparison has them all in order', () => {
  for (const method of Object.keys(records.METHODS)) assert.equal(beadcode.solve({ ...problem, method }).method, method);
  assert.deepEqual(beadcode.compare(problem).methods.map(({ method }) => method), records.COMPARED_METHODS.map(({ name }) => name));
});

test("the methods' options arrive under their names, with their defaults", () => {
  const statistics = (options) => {
    const solved = beadcode.solve({ ...problem, ...options, method: 'chunks' }).statistics;
    assert.deepEqual(beadcode.compare({ ...problem, ...options }).methods.find(({ method }) => method === 'chunks').statistics, solved);
    return solved;
  };
  // Of 97, eight weights are below 5 % and ten below 10 %.
  assert.deepEqual(statistics({ chunkSize: 2 }), { chunkSize: 2, chunks: 4 });
  assert.deepEqual(statistics({ chunkSize: 2, cutOff: 0.1 }), { chunkSize: 2, chunks: 5 });
});

test('each codec comes back from its file under its name', () => {
  for (const [codec, { file }] of Object.entries(records.FILE_CODECS)) {
    const { bytes } = beadcode.compress({ text, codec });
    assert.deepEqual([bytes[5], beadcode.decompress({ bytes }).codec], [file.number, codec]);
  }
});

test("a file can state each codec parameter's whole range, and the API takes no more", () => {
  for (const [name, { least, most, refusal, ...record }] of Object.entries(records.CODEC_PARAMETERS)) {
    for (const codec of record.for.filter((each) => each in records.FILE_CODECS)) {
      const stored = (value) => beadcode.decompress({ bytes: beadcode.compress({ text, codec, [name]: value }).bytes }).parameters[name];
      assert.deepEqual([least, most, undefined].map(stored), [least, most, record.default]);
      for (const value of [least - 1, most + 1, least + 0.5, String(least), null]) assert.throws(() => stored(value), { code: refusal[0] });
    }
  }
});

test('names that every object has are no options and no choices', () => {
  assert.throws(() => beadcode.solve({ ...problem, toString: 1 }), { code: 'bad-option' });
  assert.throws(() => beadcode.solve({ ...problem, method: 'constructor' }), { code: 'unknown-method' });
  assert.throws(() => beadcode.compress({ text, codec: 'constructor' }), { code: 'unknown-codec' });
});

test('the docs name every link parameter and every option of solve and compress', () => {
  const docs = filesIn('docs').filter((path) => path.endsWith('.md')).map((path) => readFileSync(path, 'utf8')).join('');
  const names = [...records.PARAMETERS.keys(), ...Object.keys({ ...records.SOLVE_OPTIONS, ...records.COMPRESS_OPTIONS })];
  assert.deepEqual(names.filter((name) => !docs.includes(`\`${name}\``)), []);
});

test('an option is named in few files', () => {
  const sources = ['core', 'web', 'shell'].flatMap(filesIn).filter((path) => /\.(cpp|h|ts)$/.test(path));
  const naming = sources.filter((path) => /chunk.?size/i.test(readFileSync(path, 'utf8')));
  assert.ok(naming.length <= 8, naming.join('\n'));
});
