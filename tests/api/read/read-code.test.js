import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runCommand } from '../../support/command.js';
import { assertRefused, beadcode, countsOf, savedForms } from '../../support/reading.js';

const sample = readFileSync(new URL('../../samples/code-v1.json', import.meta.url), 'utf8');

function codewordsOf({ symbols, parents, letters, leaves }) {
  const wordAt = (node) => (node === 0 ? [] : [...wordAt(parents[node]), letters[node]]);
  const { names, nameEnds } = symbols;
  return Array.from(leaves, (leaf, row) => [Buffer.from(names.subarray(nameEnds[row - 1] ?? 0, nameEnds[row])).toString(), wordAt(leaf)]);
}

function assertSameCode({ code, total }, result) {
  assert.deepEqual(codewordsOf(code), result.table.map(({ symbol, codeword }) => [symbol, codeword]));
  assert.deepEqual(countsOf(code.symbols), Object.fromEntries(result.table.map(({ symbol, count }) => [symbol, count])));
  assert.deepEqual([code.costs, code.symbols.kind, total], [result.costs, result.symbolKind, result.total]);
}

function readEdited(edit) {
  const saved = JSON.parse(sample);
  edit(saved);
  return beadcode.readCode({ text: JSON.stringify(saved, null, 2) });
}

test('the sample of version 1 reads however it is saved', () => {
  for (const [name, save, , notices] of savedForms) {
    const saved = beadcode.readCode({ bytes: Buffer.from(save(sample)) });
    assertSameCode(saved, JSON.parse(sample));
    assert.deepEqual([saved.unit, saved.notices.map(({ code }) => code)], ['mm', notices], name);
  }
});

test('what the command writes reads back', () => {
  const inputs = [
    ['a"\\\n\t😀\u2028 aa', '--costs', '1,1.41,1.73'],
    ['ab 0.1\ncd 0.000001\n12 0', '--costs', '1000000000,0.000001'],
    ['\0\x01ab', '--format', 'bytes'],
  ];
  for (const [input, ...flags] of inputs) {
    const { stdout } = runCommand(['solve', '-', '--json', ...flags], { input });
    const saved = beadcode.readCode({ text: stdout });
    assertSameCode(saved, JSON.parse(stdout));
    assert.deepEqual(saved.notices, []);
  }
});

test('only the version, costs, symbols and codewords are needed, in any order', () => {
  const text = '{"table":[{"codeword":[0],"symbol":"\\ud83d\\ude00"},{"symbol":"\\u00e4","codeword":[1],"x":[{}]}],"costs":[1,2],"version":1}';
  assert.deepEqual(codewordsOf(beadcode.readCode({ text }).code), [['😀', [0]], ['ä', [1]]]);
});

test('a newer version is refused before anything else is read', () => {
  assert.throws(() => beadcode.readCode({ text: '{"table":"new","version":2}' }), { code: 'newer-version', message: /version 2/ });
});

test('an edited code is refused with the cause', () => {
  const cases = [
    [(saved) => delete saved.version, /not a saved code/],
    [(saved) => (saved.version = 0), /not a saved code/],
    [(saved) => delete saved.table, /no table/],
    [(saved) => (saved.table = []), /no symbols/],
    [(saved) => (saved.costs = []), /no costs/],
    [(saved) => (saved.costs[1] = 0), /Cost number 2/],
    [(saved) => (saved.costs[0] = '1'), /^Line \d+ .* damaged/],
    [(saved) => (saved.table[1].count = -1), /^Line \d+ .* damaged at "-1"/],
    [(saved) => (saved.table[1].symbol = saved.table[0].symbol), /twice/],
    [(saved) => (saved.table[1].symbol = '├ñ'), /wrong encoding/],
    [(saved) => (saved.table[1].symbol = '\uD83D'), /damaged/],
    [(saved) => delete saved.table[1].codeword, /^Row 2/],
    [(saved) => (saved.table[1].codeword = []), /empty/],
    [(saved) => (saved.table[1].codeword = [3]), /bead 3/],
    [(saved) => (saved.table[1].codeword = [65536]), /bead 65536/],
    [(saved) => (saved.table[1].codeword = [...saved.table[0].codeword, 0]), /not prefix-free/],
    [(saved) => saved.table[1].codeword.push(0), /length/],
    [(saved) => (saved.symbolKind = 'byte'), /kind "byte"/],
  ];
  for (const [edit, message] of cases) assert.throws(() => readEdited(edit), { name: 'BeadcodeError', message }, String(edit));
  assert.equal(readEdited((saved) => saved.total++).notices[0].code, 'changed-total');
});

test('a truncated or foreign file is refused', () => {
  for (let size = 0; size < sample.trimEnd().length; size++) {
    assert.throws(() => beadcode.readCode({ text: sample.slice(0, size) }), { code: 'bad-code' });
  }
  for (const text of ['2\n1 2\nabc', '[]', `${sample}x`, `{"a":${'['.repeat(100_000)}`]) {
    assert.throws(() => beadcode.readCode({ text }), { code: 'bad-code' });
  }
});

test('a saved code is not solved as a text by mistake', () => assertRefused(sample, 'is-saved-code', /saved code/));
