import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';

// tests/unit/code/decodability_test.cpp judges the test itself on seeded codes.
const beadcode = await loadBeadcode();
const check = (code, options) => beadcode.check({ text: 'aabc', code, ...options });

test('a code that is not prefix-free may still be decodable', () => {
  const report = check('a = 0\nb = 01\nc = 11');
  assert.deepEqual([report.verdict, report.prefixFree, report.uniquelyDecodable, report.ambiguity], ['invalid', false, true, undefined]);
  assert.equal(report.decodability.code, 'uniquely-decodable');
});

test('an ambiguous code comes with a chain and its two readings', () => {
  const report = check('a = 0\nb = 01\nc = 10');
  assert.equal(report.uniquelyDecodable, false);
  assert.deepEqual(report.ambiguity, { chain: [0, 1, 0], readings: [['a', 'c'], ['b', 'a']] });
  assert.equal(report.decodability.message, 'The code cannot be decoded: the chain 010 reads both as 0|10 (a c) and as 01|0 (b a).');
});

test('a bare list goes to the symbols in alphabetical order, or is tested by itself', () => {
  const rows = ({ table }) => table.map(({ symbol, codeword }) => `${symbol}:${codeword.join('')}`).join(' ');
  for (const list of ['{0, 01, 11}', 'C = {0; 01; 11}.', '[0,01,11]', '0 01 11', '0\r\n01\r\n11\r\n']) {
    const report = check(list, { text: 'ccba' });
    assert.deepEqual([rows(report), report.uniquelyDecodable, report.notices[0].code], ['a:0 b:01 c:11', true, 'bare-list'], list);
  }
  assert.deepEqual([check('1, 2, 2').content, check('1, 2, 2').verdict], ['lengths', 'optimal']);
  const other = check('{0, 01, 10}', { text: 'another message' });
  assert.deepEqual([other.verdict, other.ambiguity], ['invalid', { chain: [0, 1, 0], readings: [['c1', 'c3'], ['c2', 'c1']] }]);
  // Digits can be symbols too.
  for (const table of ['1 0\n0 1', '1 0, 0 1']) assert.equal(rows(check(table, { text: '011' })), '1:0 0:1', table);
});

test('a line of digit symbols with their codewords is no bare list', () => {
  const words = (code, text) => Object.fromEntries(check(code, { text }).table.map((row) => [row.symbol, row.codeword.join('')]));
  for (const table of ['0,9; 1,7', '0\t9, 1\t7', '{9 0, 7 1}', '(9 0; 7 1)']) assert.deepEqual(words(table, '997'), { 9: '0', 7: '1' }, table);
  // Neither with as many numbers as the message has symbols.
  assert.deepEqual(words('9 0, 7 1', '9753'), { 9: '0', 7: '1' });
  assert.deepEqual(words('{0, 10, 11}', '012'), { 0: '0', 1: '10', 2: '11' });
});

test('a shared codeword is ambiguous, and a repeated line is not', () => {
  assert.deepEqual(check('a = 0\nb = 10\nc = 10').ambiguity, { chain: [1, 0], readings: [['b'], ['c']] });
  assert.equal(check('a = 0\nb = 10\nc = 11\na = 0').uniquelyDecodable, true);
});

test('a prefix code is decodable, and impossible lengths have no answer', () => {
  assert.equal(check('a = 0\nb = 10\nc = 11').uniquelyDecodable, true);
  assert.equal(check('a = 1\nb = 1\nc = 1', { content: 'lengths' }).uniquelyDecodable, undefined);
});

test('the command shows the two readings', (t) => {
  const table = join(scratchFolder(t), 'code.txt');
  writeFileSync(table, 'a = 0\nb = 01\nc = 10\n');
  const { stdout, status } = runCommand(['check', '-', '--code', table], { input: 'aabc' });
  assert.match(stdout, /the chain 010 reads both as.*^Decodable +no$/ms);
  assert.equal(status, 1);
});
