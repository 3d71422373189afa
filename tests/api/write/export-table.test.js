import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';

const beadcode = await loadBeadcode();
const symbols = ['=', '+', '-1', '@A1', ' =1', '\t', '<', '"', '\\', '%', '##', '|', '&', ' ', '\n', '\0', '漢', '</svg>'];
const code = beadcode.solve({ weights: new Map(symbols.map((symbol, index) => [symbol, 30 - index])), costs: [1, 2.5, 1000] });
const exported = (format, options) => beadcode.exportTable({ code, format, ...options });

function parseCsv(text, separator) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(new RegExp(`(?:"((?:[^"]|"")*)"|([^"${separator}\r]*))(${separator}|\r\n)`, 'gy'))) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '\r\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

test('text is aligned, also with wide characters', () => {
  const small = beadcode.solve({ weights: { 漢: 1000, ' ': 0.5 }, costs: [1, 2.5] });
  assert.equal(
    beadcode.exportTable({ code: small, unit: 'mm' }),
    [
      'Symbol  Count    Share  Codeword  Length (mm)\n',
      '漢       1000  99.95 %  0                   1\n',
      '␣         0.5   0.05 %  1                 2.5\n',
    ].join(''),
  );
  assert.equal(exported('text', { maxRows: 2 }).split('\n').length, 4);
});

test('no CSV field opens as a formula, and codewords keep their zeros', () => {
  for (const [language, separator] of [['en', ','], ['de', ';']]) {
    const rows = parseCsv(exported('csv', { language, unit: '=1' }), separator);
    assert.equal(rows.length, symbols.length + 1);
    for (const field of rows.flat()) assert.doesNotMatch(field, /^(\s*[=+\-@]|[\t\r])/);
    assert.deepEqual(
      rows.slice(1).map(([symbol, , , codeword, length]) => [symbol.replace(/^'/, ''), codeword, Number(length.replace(',', '.'))]),
      code.table.map(({ symbol, codeword, length }) => [symbol, codeword.join(' '), length]),
    );
  }
});

test('a CSV can be opened again as a table of counts', () => {
  const table = { weights: { '=': 5, a: 4, ',': 3, ' ': 2, '"': 1 } };
  for (const language of ['en', 'de']) {
    const text = beadcode.exportTable({ code: beadcode.solve(table), format: 'csv', language });
    assert.deepEqual(beadcode.solve({ text }).table, beadcode.solve(table).table, language);
  }
});

test('JSON keeps the whole result, and is a saved code', () => {
  assert.deepEqual(JSON.parse(exported('json')), JSON.parse(JSON.stringify(code)));
  const text = beadcode.exportTable({ code: beadcode.packCode(code), format: 'json' });
  assert.equal(JSON.parse(text).optimal, undefined);
  assert.equal(beadcode.readCode({ text }).total, code.total);
});

test('Markdown and LaTeX rows keep their five cells, with no active character in them', () => {
  const markdown = exported('markdown').trimEnd().split('\n');
  assert.equal(markdown.length, symbols.length + 2);
  for (const row of markdown) assert.match(row.replace(/\\.|&\w+;/g, ''), /^\|([^|<>#\\&]*\|){5}$/);
  const latex = exported('latex').split('\n').filter((row) => row.endsWith('\\\\')).slice(0, -1);
  assert.equal(latex.length, symbols.length + 1);
  for (const row of latex) assert.match(row.slice(0, -2).replace(/\\(\w+|.)/g, ''), /^([^&%#<"|\\]*&){4}[^&%#]*$/);
});

test('the slip shows every bead of every codeword, and keeps all text as text', () => {
  const slip = exported('slip', { title: '<b>', unit: '"&', beads: [{ name: '<i>', color: '#F00' }] });
  const elements = new Set([...slip.matchAll(/<\/?([^\s>/]*)/g)].map(([, name]) => name));
  assert.deepEqual([...elements].sort(), ['defs', 'g', 'path', 'polygon', 'rect', 'svg', 'text', 'title', 'use']);
  assert.doesNotMatch(slip, /&(?!#?\w+;)|\0/);
  assert.match(slip, /id="bead0"><polygon [^>]*fill="#ff0000"/);
  const legendBeads = 2;
  assert.equal(slip.match(/<use /g).length, legendBeads + code.table.flatMap(({ codeword }) => codeword).length);
  assert.throws(() => exported('slip', { beads: [{ color: '"/><script>' }] }), { code: 'bad-colour' });
});

test('the command prints the table under its summary, or exports it alone', () => {
  assert.match(runCommand(['solve', '-'], { input: 'aa b' }).stdout, /Total[^]*\nSymbol +Count[^]*\n␣ +1 +25\.00 % +\d\d +2\n/);
  assert.match(runCommand(['solve', '-', '--export', 'markdown'], { input: 'aa b' }).stdout, /^\| Symbol/);
  assert.match(runCommand(['solve', '-', '--export', 'pdf'], { input: 'aa b' }).stderr, /no table format "pdf"/);
});
