import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const text = 'erdbeermarmelade';
const homework = 'e=11, r=00, m=011, a=101, d=010, b=1000, l=1001';
const wordsOf = ({ table }) => Object.fromEntries(table.map(({ symbol, codeword }) => [symbol, codeword.join('')]));
const codesOf = (messages) => messages.map(({ code }) => code);

test('the published examples are optimal', () => {
  const words = beadcode.check({ text, code: homework });
  assert.deepEqual([words.verdict, words.optimal, words.total, words.kraftSum, words.hints], ['optimal', true, 42, 1, []]);
  const lengths = beadcode.check({
    text: 'karlsruherinstitutfuertechnologie',
    code: 'e i r t: 3\nh, l, n, s, u = 4 bits\n5: a c f g k o',
  });
  assert.deepEqual([lengths.verdict, lengths.content, lengths.total], ['optimal', 'lengths', 124]);
  const { e, t, h, u, a, o } = wordsOf(lengths);
  assert.deepEqual([e, t, h, u, a, o], ['000', '011', '1000', '1100', '11010', '11111']);
});

test('a table is read however it is written', () => {
  const forms = [
    'a 0\nb 10\n␣ 11',
    'My homework\n\n  a:  0\n  b:  10\n  space: 11\n',
    'a\t0\r\nb\t10\r\n \t11\r\n',
    'a 0\nb 10\n  11',
    'a=0; b=10;  =11',
    'a -> 0 b -> 1 0 " " -> 1 1',
    'a → 0, b → 1,0, U+0020 → [1, 1]',
    'a - 0\nb - 10\n_ - 11',
    'a 0 b 10 ␣ 11',
    'a,0\nb,10\n" ",11',
    '0 a\n10 b\n11 ␣',
    "{'a': '0', 'b': '10', ' ': '11'}",
    '{\n  "a": [0],\n  "b": [1, 0],\n  " ": [1, 1]\n}',
    'a=blue\nb=Red blue\nLeerzeichen=red red',
    'Symbol Code\na 0\nb 1 0\n␣ 11',
    'Codewort;Anzahl;Zeichen\n0;3;a\n10;1;b\n11;1;" "',
    'Symbol Count Codeword\na 3 0\nb 1 10\n␣ 1 11',
    '| x | y |\n|---|---|\n| a | 0 |\n| b | 10 |\n| ␣ | 11 |',
    '| Symbol | Code word |\n|:--|--:|\n| `a` | `0` |\n| b | 10 |\n| ␣ | 11 |',
    'Zeichen a b ␣\nAnzahl 3 1 1\nCode 0 10 11',
    'Zeichen\ta\tb\t \nCode\t0\t10\t11',
    'a\u00A00\nb\u00A010\n␣\u00A011',
    'a --> 0\nb ⇒ 10\n␣ == 11',
    'a0 b10 ␣11',
    'a-0, b-10, ␣-11',
    'a=0, b=10 and space=11.',
    'c(a) = 0\nc(b) = 10\nc( ) = 11',
    'A 0\nB 10\n␣ 11',
    '0=a, 10=b, 11=␣',
    'Mein Code:\n- a: 0\n- b: 10\n- Leerzeichen: 11',
    '1. a 0\n2. b 10\n3. ␣ 11\nSumme: 7 Bit',
    "[('a', '0'), ('b', '10'), (' ', '11')]",
    '(a, 0)\n(b, 10)\n(␣, 11)',
    'a b ␣\n0 10 11',
    'a\tb\t \n3\t1\t1\n0\t10\t11',
    'Buchstabe;Häufigkeit;Huffman-Code\na;3;0\nb;1;10\n␣;1;11\nSumme;5;7',
    '\\begin{tabular}{l|l}\nZeichen & Code \\\\ \\hline\n$a$ & \\texttt{0} \\\\\nb & 10 \\\\\n$\\sqcup$ & 11\n\\end{tabular}',
    'a–0\nb — 10\n␣ – 11',
    '# my code\na: 0b0 # the most frequent\n// the rest\nb: 0b10\n␣: 0b11',
    'Zeichen\nAnzahl\nCode\na\n3\n0\nb\n1\n10\n␣\n1\n11',
    '┌───┬────┐\n│ a │ 0  │\n│ b │ 10 │\n│ ␣ │ 11 │\n└───┴────┘',
    'codes = {"a": "0", "b": "10", " ": "11"}',
    '[{"symbol": "a", "codeword": [0]}, {"symbol": "b", "codeword": [1, 0]}, {"symbol": " ", "codeword": [1, 1]}]',
    Buffer.from('\uFEFFa 0\r\nb 10\r\n␣ 11', 'utf16le'),
  ];
  for (const code of forms) {
    const result = beadcode.check({ text: 'aab a', code, beads: [{ name: 'blue' }, { name: 'red' }] });
    assert.deepEqual(wordsOf(result), { a: '0', b: '10', ' ': '11' }, String(code));
    assert.equal(result.verdict, 'optimal', String(code));
  }
});

test('among unnamed columns, the codewords or lengths are those from which the others follow', () => {
  const rows = [['e', 5, '11'], ['r', 3, '00'], ['m', 2, '011'], ['a', 2, '101'], ['d', 2, '010'], ['b', 1, '1000'], ['l', 1, '1001']];
  const checked = (line) => beadcode.check({ text, code: rows.map((row) => line(...row)).join('\n') });
  const withCodewords = [
    ...[' ', '\t', ';', ',', ' | ', ', '].map((gap) => (...row) => row.join(gap)),
    (symbol, count, word) => `${symbol} ${word} ${word.length}`,
    (symbol, count, word) => `${symbol}\t${count}\t${word}\t${word.length}\t${count * word.length}`,
    (symbol, count, word) => `${symbol};${String(count / 16).replace('.', ',')};${word}`,
    (symbol, count, word) => `${symbol} ${count}/16 ${word}`,
    (symbol, count, word) => `${symbol} ${Math.round(count / 0.16)} % ${word}`,
    (symbol, count, word) => `${symbol} (${count}x): ${word}`,
    (symbol, count, word) => `${symbol}: ${count} -> ${word}`,
    (symbol, count, word) => `'${symbol}' = ${word} (${word.length} bits)`,
    (symbol, count, word) => `| ${symbol} | ${count} | ${word} |`,
    (symbol, count, word) => `${symbol} ${symbol === 'e' ? 4 : count} ${word}`,
  ];
  for (const line of withCodewords) {
    const result = checked(line);
    assert.deepEqual(wordsOf(result), Object.fromEntries(rows.map(([symbol, , word]) => [symbol, word])), line(...rows[0]));
    assert.deepEqual([result.verdict, codesOf(result.notices)], ['optimal', ['column-chosen']], line(...rows[0]));
  }
  const lengths = checked((symbol, count, word) => `${symbol}\t${count}\t${word.length}`);
  assert.deepEqual([lengths.content, lengths.total], ['lengths', 42]);
  assert.throws(() => checked((symbol, count, word) => `${symbol}\t7\t${word}`), { message: /^Line 1 has several numbers/ });
});

test('lengths are read in groups, also as a sentence', () => {
  const forms = [
    '3 for e i r t, 4 for h l n s u and 5 for a c f g k o',
    'Länge 3: e, i, r, t\nLänge 4: h, l, n, s und u\nLänge 5: a, c, f, g, k, o',
    '3 Bit: eirt; 4 Bit: hlnsu; 5 Bit: acfgko',
    'e3 i3 r3 t3 h4 l4 n4 s4 u4 a5 c5 f5 g5 k5 o5',
    'e i r t h l n s u a c f g k o\n3 3 3 3 4 4 4 4 4 5 5 5 5 5 5',
    'e i r t: 3\nh l n s u: 4\na c f g k o: 5\nTotal: 124 bits',
  ];
  for (const code of forms) {
    const result = beadcode.check({ text: 'karlsruherinstitutfuertechnologie', code });
    assert.deepEqual([result.verdict, result.content, result.total, result.extra], ['optimal', 'lengths', 124, []], code);
  }
});

test('a guess, and what was skipped, is said', () => {
  const noticesOf = (code, options) => codesOf(beadcode.check({ text: 'ab', code, ...options }).notices);
  assert.deepEqual(noticesOf('A 0\nB 1'), ['other-case']);
  assert.deepEqual(noticesOf('a 0\nb 1 done'), ['word-skipped']);
  assert.deepEqual(noticesOf('a 1\nb 2', { costs: [1, 2, 3] }), ['read-as-codewords']);
});

test('signs and digits can be symbols', () => {
  const weights = { ',': 1, '=': 1, ':': 1, 1: 1, 0: 1, '"': 1, '|': 1, '#': 1 };
  const symbols = Object.keys(weights);
  const expected = Object.fromEntries(symbols.map((symbol, index) => [symbol, index.toString(2).padStart(3, '0')]));
  for (const [link, between] of [[' ', '\n'], ['\t', '\n'], [' = ', '\n'], ['=', ', '], [':', '\n'], [',', '\n']]) {
    const code = symbols.map((symbol) => `${symbol}${link}${expected[symbol]}`).join(between);
    assert.deepEqual(wordsOf(beadcode.check({ weights, code })), expected, code);
  }
});

test('every export of a table passes the check', () => {
  const symbols = [...' \t\n\u00A0\u0301"\'=+-@,;|\\%#&<_*`{0漢😀␣„‚«»‹›', 'New York', '1\u00A0a', "'=", '##', 'Symbol'];
  const weights = new Map(symbols.map((symbol, index) => [symbol, 1 + index / 2]));
  for (const costs of [[1, 1.5], Array(12).fill(1)]) {
    const solved = beadcode.solve({ weights, costs });
    const exports = ['text', 'csv', 'json', 'markdown', 'latex'].flatMap((format) =>
      ['en', 'de'].map((language) => beadcode.exportTable({ code: solved, format, language, unit: 'mm' })),
    );
    for (const code of [...exports, solved, beadcode.packCode(solved)]) {
      const result = beadcode.check({ weights, costs, code });
      assert.deepEqual([result.verdict, result.notices], ['optimal', []], String(code));
      assert.deepEqual(result.table, solved.table);
    }
  }
});

test('words that look like labels pass the check in every export', () => {
  const words = [' b', '␣b', '\u00A0a', '\u200Bf', '\u{200BF}', '\u{E0041}1', 'a', 'a◌', '◌', 'U+0061', 'a│b', '\u00A0', 'U+00A0', '\u0301', '◌\u0301'];
  const weights = new Map(words.map((word, index) => [word, 1 + index]));
  const solved = beadcode.solve({ weights });
  for (const format of ['text', 'csv', 'json', 'markdown', 'latex']) {
    const code = beadcode.exportTable({ code: solved, format });
    const result = beadcode.check({ weights, code });
    assert.equal(result.verdict, 'optimal', code);
    assert.deepEqual(result.table, solved.table, code);
  }
  assert.equal(beadcode.check({ text: 'a😀', code: 'a 0\nU+1F600 1' }).verdict, 'optimal');
});

test('clashes, missing and repeated symbols are named', () => {
  const clash = beadcode.check({ text, code: homework.replace('m=011', 'm=01') });
  assert.deepEqual([clash.verdict, clash.optimal, clash.prefixFree, clash.total, clash.code], ['invalid', false, false, 40, undefined]);
  assert.deepEqual(clash.clashes, [{ prefix: 'm', symbol: 'd' }]);
  assert.match(clash.problems[0].message, /01, the codeword of "m", starts 010, the codeword of "d"/);
  assert.deepEqual(clash.table.filter(({ faulty }) => faulty).map(({ symbol }) => symbol), ['m', 'd']);

  const missing = beadcode.check({ text, code: 'e=11\nr=00\nm=011\na=101\nd=010\nB=1000\nl=' });
  assert.deepEqual([missing.verdict, missing.missing, missing.extra, missing.total], ['invalid', ['b', 'l'], ['B'], undefined]);
  assert.deepEqual(codesOf(beadcode.check({ text: 'ab', code: 'a 00\nb 01\na 1' }).problems), ['repeated-symbol']);
  assert.deepEqual(codesOf(beadcode.check({ text, code: homework, maxLength: 3 }).problems), ['too-long', 'too-long']);
});

test('a valid code is told by how much it misses, and why', () => {
  const swapped = beadcode.check({ text, code: homework.replace('e=11', 'e=1001').replace('l=1001', 'l=11') });
  assert.deepEqual([swapped.verdict, swapped.total, swapped.bestTotal, swapped.excess], ['not-optimal', 50, 42, 8]);
  assert.deepEqual(codesOf(swapped.hints), ['swap']);
  assert.match(swapped.hints[0].message, /^"e" .* "l" .* saves 8/);
  assert.match(beadcode.check({ text: 'ab', code: 'a 0\nb 10' }).hints[0].message, /bead 2 of 10/);
  assert.match(beadcode.check({ text: 'abc', costs: [1, 1, 1], code: 'a 0\nb 10\nc 11' }).hints[0].message, /^2 is still free/);
});

test('optimal needs a proof', () => {
  const weights = Array.from({ length: 300 }, (_, index) => Math.floor(1e6 / (index + 1)));
  const problem = { weights, costs: [1.000003, 1.414214, 2.718282, 3.141593], timeLimit: 0 };
  const unproven = beadcode.solve(problem);
  assert.equal(unproven.optimal, false);
  const result = beadcode.check({ ...problem, code: unproven });
  assert.deepEqual([result.verdict, result.optimal], ['undecided', false]);
  assert.ok(result.lowerBound < result.total);
});

/** Tries every assignment of words. */
function lengthsFit(lengths, costs, taken = []) {
  if (lengths.length === 0) return true;
  const wordsOfLength = (length) =>
    length <= 0 ? (length === 0 ? [''] : []) : costs.flatMap((cost, letter) => wordsOfLength(length - cost).map((word) => letter + word));
  return wordsOfLength(lengths[0]).some(
    (word) => !taken.some((other) => word.startsWith(other) || other.startsWith(word)) && lengthsFit(lengths.slice(1), costs, [...taken, word]),
  );
}

test('lengths are accepted exactly when a prefix code has them', () => {
  const seen = new Set();
  for (let seed = 1; seed <= 300; seed++) {
    const random = seeded(seed);
    const costs = Array.from({ length: random(2, 3) }, () => random(1, 3));
    const lengths = Array.from({ length: random(1, 5) }, () => random(1, 5));
    const code = lengths.map((length, index) => `${'abcde'[index]} ${length}`).join('\n');
    const result = beadcode.check({ text: 'abcde'.slice(0, lengths.length), costs, code, content: 'lengths' });
    assert.equal(result.prefixFree, lengthsFit([...lengths].sort(), costs), `seed ${seed}`);
    seen.add(result.prefixFree);
    if (result.prefixFree) assert.deepEqual([...beadcode.packCode({ costs, table: result.table }).lengths], lengths, `seed ${seed}`);
  }
  assert.equal(seen.size, 2);
});

test('codewords and lengths are told apart, and the choice can be overridden', () => {
  const contentOf = (code, options) => beadcode.check({ text: 'aabc', code, ...options }).content;
  assert.equal(contentOf('a 1, b 2, c 2'), 'lengths');
  assert.equal(contentOf('a 1, b 10, c 11'), 'codewords');
  assert.equal(contentOf('a 1, b 2, c 2', { costs: [1, 1, 1] }), 'lengths');
  assert.equal(contentOf('a 1, b 2, c 2', { costs: [1, 1, 1], content: 'codewords' }), 'codewords');
  assert.equal(beadcode.check({ text: 'aabc', costs: [1, 1.5], code: 'a 1\nb 2,5\nc 3' }).total, 7.5);
});

test('what cannot be read is refused with its line', () => {
  const checking = (code, options) => () => beadcode.check({ text: 'aabc', code, ...options });
  assert.throws(checking('a 0\nb 10\nc 012'), { code: 'unknown-bead', message: /^Line 3: .*"2".* position 3/ });
  assert.throws(checking('a 1\nb 21\nc 23'), { code: 'unknown-bead', message: /numbered from 0 to 1/ });
  assert.throws(checking('a 0\nb 1 10\nc 1 11'), { code: 'bad-code-table', message: /^Line 2 has several numbers/ });
  assert.throws(checking('Symbol Count Code\na 2 0\nb 10'), { code: 'bad-code-table', message: /^Line 3 / });
  assert.throws(checking('a 1\nb 0', { content: 'lengths' }), { code: 'bad-length', message: /^Line 2/ });
  assert.throws(checking('a 1\nb 2\nc 900000000', { content: 'lengths' }), { code: 'lengths-too-large' });
  assert.throws(checking('0110'), { code: 'bad-code-table', message: /^No line has a symbol/ });
  assert.throws(checking(' \n'), { code: 'empty-code' });
});

test('the command reports, sets its exit status, and saves a checked table as a code', (t) => {
  const folder = scratchFolder(t);
  const [message, saved] = [join(folder, 'message.txt'), join(folder, 'code.json')];
  writeFileSync(message, text);
  const check = (input, ...flags) => runCommand(['check', message, '--code', '-', ...flags], { input });
  assert.match(check(homework).stdout, /proven optimal[^]*Total +42/);
  const clash = check(homework.replace('r=00', 'r=1'));
  assert.equal(clash.status, 1);
  assert.match(clash.stdout, /"r", starts/);
  writeFileSync(saved, check(homework, '--json').stdout);
  assert.equal(runCommand(['encode', '-', '--code', saved], { input: 'lambda\n' }).stdout, '10011010111000010101\n');
  assert.equal(check(runCommand(['solve', message]).stdout).status, 0);
  assert.match(check(runCommand(['solve', message, '--costs', '1,5', '--json']).stdout).stdout, /proven optimal[^]*1, 5/);
});
