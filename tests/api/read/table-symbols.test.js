// Symbols that could be taken for something else: numbers, phrases and the words of a sentence.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertCounts, assertEach, beadcode, readFile } from '../../support/reading.js';

const lines = (rows, entry, gap = '\n') => Object.entries(rows).map(([symbol, count]) => entry.replace('F', count).replace('S', symbol)).join(gap);

test('a numbered symbol does not change places with its count', () => {
  const counts = { 1: 5, 2: 3, 3: 2 };
  const entries = ['S (F)', 'S [F]', 'S F,', 'S Fx', '- S F', 'S ... F', 'S / F', 'S F mal', 'Note S F'];
  assertCounts(entries.map((entry) => lines(counts, entry)), counts);
  assertCounts(['1 2 3\n5 3 2', 'Augenzahl 1 2 3\nWürfe 5 3 2', 'Note;1;2;3\nSchüler;5;3;2'], counts);
  assertCounts(['10 → 1\n11 → 2\n12 → 3\n13 → 4\n14 → 5'], { 10: 1, 11: 2, 12: 3, 13: 4, 14: 5 });
  assert.deepEqual(readFile('1 5, 2 3, 3 2', { format: 'table' }).counts, counts);
});

test('digits stand among letters in a table on its side', () => {
  assertCounts(['y;a;7;z;E;1\n50;27;18;66;4;62'], { y: 50, a: 27, 7: 18, z: 66, E: 4, 1: 62 });
  assertCounts(['0 1 a b\n5 3 2 1', '| 0 | 1 | a | b |\n| 5 | 3 | 2 | 1 |'], { 0: 5, 1: 3, a: 2, b: 1 });
});

test('symbols may be numbers with a sign', () => {
  assertCounts(['-2: 5, -1: 3, 0: 2'], { '-2': 5, '-1': 3, 0: 2 });
  assertCounts(['-1 0 +1\n0.25 0.5 0.25', '-1: 0.25, 0: 0.5, +1: 0.25'], { '-1': 0.25, 0: 0.5, '+1': 0.25 });
});

test('among words, a symbol may have several', () => {
  for (const counts of [{ 'New York': 9, Boston: 4, Denver: 2 }, { gut: 9, 'sehr gut': 4, schlecht: 2 }]) {
    const entries = ['S: F', 'S = F', 'S -> F', 'S (F)', 'p(S) = F'];
    assertCounts(entries.flatMap((entry) => [lines(counts, entry), lines(counts, entry, ', '), lines(counts, `- ${entry}`)]), counts);
    assertCounts([lines(counts, 'S\nF')], counts);
  }
  assertCounts(['Note 1,Note 2,Note 3\n5,3,2'], { 'Note 1': 5, 'Note 2': 3, 'Note 3': 2 });
});

test('a code table takes the same symbols', () => {
  for (const symbols of [['1', '2', '3'], ['sehr gut', 'gut', 'schlecht'], ['Boston', 'New York', 'Denver'], ['1€', '2€', '5€']]) {
    const words = Object.fromEntries(symbols.map((symbol, row) => [symbol, ['0', '10', '11'][row]]));
    const text = symbols.map((symbol) => `${symbol}\t1`).join('\n');
    const read = (code) => Object.fromEntries(beadcode.check({ text, format: 'table', code }).table.map((row) => [row.symbol, row.codeword.join('')]));
    const sideways = [',', ', ', '\t'].map((gap) => `${symbols.join(gap)}\n${['0', '10', '11'].join(gap)}`);
    assertEach([...sideways, lines(words, 'c(S) = F')], read, words);
  }
});

test('a title that may be such a symbol is named with the other reading', () => {
  assertCounts(['Umfrage Klasse 7\n- rot 5\n- grün 3\n- blau 2', 'Umfrage Klasse 7\nrot 5\ngrün 3\nblau 2'], { rot: 5, grün: 3, blau: 2 });
  const [notice] = beadcode.read({ text: 'New York 9\nBoston 4\nDenver 2' }).notices;
  assert.equal(notice.code, 'skipped-title');
  assert.match(notice.message, /^Line 1 .* in quotes/);
});

test('a cell keeps the brackets of its symbol', () => {
  assertCounts(['<a>,5\n<p>,3', '<a>\t5\n<p>\t3', 'Symbol Count\n<a> 5\n<p> 3'], { '<a>': 5, '<p>': 3 });
});

test('a sentence about letters and counts is no header', () => {
  const sentences = ['The letter e, with its count, is frequent.', 'Ein Zeichen, eine Anzahl, ein Code', 'Letter A, probability high\nand so on, said he'];
  assertEach(sentences, (input) => readFile(input).format, 'text');
  assert.throws(() => readFile('Source symbol, Relative frequency\na, x\nb, y'), { code: 'bad-count' });
});
