import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, beadcode, readFile, savedForms } from '../../support/reading.js';
import { seeded } from '../../support/seeded.js';

function assertTable(content, counts, notices = []) {
  const input = readFile(content);
  assert.deepEqual([input.format, input.counts, input.notices], ['table', counts, notices], JSON.stringify(content));
}

const quoted = (text) => `"${String(text).replaceAll('"', '""')}"`;

test('a table reads the same however it is saved', () => {
  for (const [name, save, encoding, notices] of savedForms) {
    const expected = { format: 'table', encoding, kind: 'character', counts: { e: 12, ä: 5, ' ': 0 }, notices };
    assert.deepEqual(readFile(save('Zeichen\tHäufigkeit\ne\t12\nä\t5\n \t0\n')), expected, name);
  }
});

test('seeded tables survive every separator, column order, header and quoting', () => {
  const symbols = [...' ,;"\'0179abnpxE#%|:=-.ä日😀', 'the', 'count', 'word', '12', "it's"];
  for (let seed = 0; seed < 3000; seed++) {
    const random = seeded(seed);
    const separator = '\t,; '[random(0, 3)];
    const [reversed, hasHeader, quoting] = [random(0, 1), random(0, 1), random(0, 2)];
    const names = new Set(Array.from({ length: random(2, 9) }, () => symbols[random(0, symbols.length - 1)]));
    // Two rows with a letter tell the columns apart.
    const rows = [...names, 'y', 'z'].map((name) => [name, random(0, 3) ? random(0, 999) : random(1000, 99999)]);
    const field = (text) => (quoting === 2 || (quoting === 1 && (text === separator || text === '"')) ? quoted(text) : text);
    const lines = [...(hasHeader ? [['Symbol', 'Count']] : []), ...rows].map((row) => row.map(field));
    const content = lines.map((line) => (reversed ? line.reverse() : line).join(separator)).join('\n');
    assertTable(content, Object.fromEntries(rows));
  }
});

test('what spreadsheets and people add around a table is understood', () => {
  const counts = { a: 1200, b: 30, c: 4 };
  const cases = [
    ['a, 1200\nb, 30\nc, 4'],
    ['a ; 1200 \n  b;30\nc;\t4'],
    ['a: 1200\nb: 30\nc: 4'],
    ['a = 1200\nb = 30\nc = 4'],
    ['a\t1200\nb 30\nc   4'],
    ['   1200 a\n     30 b\n      4 c'],
    ['a,1200,\nb,30,\nc,4,\n,,\n,,'],
    [',a,1200\n,b,30\n,c,4'],
    ['\n\na;1200\n\n  \n;\n"";""\nb;30\nc;4'],
    ['a,1200,checked\nb,30,checked\nc,4,'],
    ['a\t1200\tsee note\nb\t30\nc\t4'],
    ['sep=;\nZeichen;Anzahl\na;1200\nb;30\nc;4'],
    ['```csv\nSYMBOL ,COUNT \na,1200\nb,30\nc,4\n```'],
    ['rank,share,letter,count\n1,0.97,a,1200\n2,0.02,b,30\n3,0.01,c,4'],
    ['x,p(x)\na,1200\nb,30\nc,4'],
    ['a,1.2E+03\nb,30.0\nc,４'],
    ['a;1 200\nb;30\nc;4'],
    ['a 1\u00A0200\nb 30\nc 4'],
    ["a;1'200\nb;30\nc;4"],
    ['Ding;Menge\na;1200\nb;30\nc;4', 'skipped-title'],
    ['My report,\n,\nsymbol,count\na,1200\nb,30\nc,4', 'skipped-title'],
    ['Report 2024\n\nsymbol count\na 1200\nb 30\nc 4', 'skipped-title'],
    ['Report;2024\nsymbol;count\na;1200\nb;30\nc;4', 'skipped-title'],
    ['2024\nsymbol;count\na;1200\nb;30\nc;4', 'skipped-title'],
    ['Letter frequencies in my book\na 1200\nb 30\nc 4', 'skipped-title'],
    ['A table of letters\n\na\t1200\nb\t30\nc\t4', 'skipped-title'],
    ['Tabelle 1\na 1200\nb 30\nc 4', 'skipped-title'],
    ['# Exported: 2025-10-22\n# Source: me\na\t1200\nb\t30\nc\t4', 'skipped-title'],
    ['Exported,2025-10-22\na,1200\nb,30\nc,4', 'skipped-title'],
    ['Details,Values\nsymbol,count\n,-\na,1200\nb,30\nc,4', 'skipped-title'],
    ['| symbol | count |\n| --- | ---: |\n| a | 1200 |\n| b | 30 |\n| c | 4 |', 'skipped-title'],
    ['a,1200\nb,30\nc,4\nTotal,1234', 'skipped-total'],
    ['a;1200\nb;30\nc;4\n;1234', 'skipped-total'],
    ['1\ta\t1200\n2\tb\t30\n3\tc\t4', 'guessed-columns'],
    ['a 1200 0.97\nb 30 0.02\nc 4 0.01', 'guessed-columns'],
    ['a,1000\nb,30\nc,4\na,200', 'repeated-symbol'],
  ];
  for (const [content, ...notices] of cases) assertTable(content, counts, notices);
});

test('unusual symbols', () => {
  assertTable("' ' 5\n'a' 3\n'b' 2", { "' '": 5, "'a'": 3, "'b'": 2 });
  assertTable("',',5\n'a',3\n',2", { "','": 5, "'a'": 3, "'": 2 });
  assertTable('"\n",3\n"a,b",2\n"say ""hi""",1\n" x ",4', { '\n': 3, 'a,b': 2, 'say "hi"': 1, ' x ': 4 });
  assertTable('"\t5\na\t3\nend"\t2', { '"': 5, a: 3, 'end"': 2 });
  assertTable('\t\t5\na\t3', { '\t': 5, a: 3 });
  assertTable('  5\na 3', { ' ': 5, a: 3 });
  assertTable('New York,5\nSan José,3', { 'New York': 5, 'San José': 3 });
  assertTable('symbol,count\n"\'=",5\n\'s,3', { '=': 5, "'s": 3 });
  assertTable('total 9\nsum 3\ncount 2', { total: 9, sum: 3, count: 2 });
  assertTable('a,1\nb,2\nTotal,9', { a: 1, b: 2, Total: 9 }, ['kept-total']);
  assertTable('Doe,Jo,5\nRoe,Al,3', { Doe: 5, Roe: 3 }, ['guessed-columns']);
  assert.equal(readFile('ab 1\nc 2').kind, 'word');
});

test('digits as symbols', () => {
  assertTable('0\t5\n1\t7\n2\t9', { 0: 5, 1: 7, 2: 9 }, ['guessed-columns']);
  assertTable('0.75 0\n0.25 1', { 0: 0.75, 1: 0.25 }, ['guessed-columns']);
  assertTable('count;digit\n5;0\n7;1', { 0: 5, 1: 7 });
  assertTable('5,0\n7,1\n9,x', { 0: 5, 1: 7, x: 9 });
  assertTable('00,5\n0,7\n1e3,9\nff,2', { '00': 5, 0: 7, '1e3': 9, ff: 2 });
});

test('probabilities and percentages are exact', () => {
  const counts = { a: 0.625, b: 0.25, c: 0.125 };
  for (const content of ['a 0.625\nb .25\nc 1.25E-01', 'a;0,625\nb;0,25\nc;0,125', 'a 0,625\nb 0,25\nc 0,125', 'a,"0,625"\nb,"0,25"\nc,"0,125"', 'a 5/8\nb 1/4\nc 1/8']) {
    assertTable(content, counts);
  }
  for (const content of ['a,62.5%\nb,25%\nc,12.500%', 'a;62,5 %\nb;25 %\nc;12,5\u00A0%', 'a 62.5 %\nb 25 %\nc 12,5 %']) {
    assertTable(content, counts, ['percentages']);
  }
  assertTable('a,0.333333333\nb,0.666666667', { a: 0.333333, b: 0.666667 }, ['rounded-counts']);
  assert.equal(beadcode.solve({ text: 'a 0.1\nb 0.2\nc 0.000001', costs: '1 1.000001' }).exactTotal, '0.400002100002');
});

test('the column settles what a mark in 1.234 means', () => {
  assertTable('a;12.000\nb;1.234.567', { a: 12000, b: 1234567 });
  assertTable('a\t12,000\nb\t1,234.5', { a: 12000, b: 1234.5 });
  assertTable('a\t1,125\nb\t0,5', { a: 1.125, b: 0.5 });
  assertTable('a\t1.125\nb\t0.5', { a: 1.125, b: 0.5 });
});

test('when it does not, the separator decides with a notice, or the table is refused', () => {
  assertTable('a;1.200\nb;950', { a: 1200, b: 950 }, ['ambiguous-number']);
  assertTable('a,"1,200"\nb,950', { a: 1200, b: 950 }, ['ambiguous-number']);
  assertTable('a\t1.125\nb\t2', { a: 1.125, b: 2 }, ['ambiguous-number']);
  assertRefused('a\t950\nb\t1,200', 'ambiguous-number', /^Line 2: .*"1,200"/);
  assertRefused('a\t1.200\nb\t950', 'ambiguous-number', /^Line 1/);
  for (const content of ['a,0,5\nb,0,25', 'a,1,234\nb,7\nc,9', 'symbol,count\na,1,234\nb,7', 'a 1 234\nb 7\nc 9']) {
    assertRefused(content, 'bad-table', /one number or two/);
  }
});

test('a faulty row is refused with its line, also when it is the first', () => {
  for (const count of ['NaN', 'inf', 'n/a', '', '#DIV/0!', 'about 12', '-3', '−0.5', '12x']) {
    for (const symbol of ['a', 'word']) {
      assertRefused(`symbol;count\n${symbol};${count}\nb;3\nc;4`, 'bad-count', /^Line 2/);
      assertRefused(`b;3\nc;4\n\n${symbol};${count}`, 'bad-count', /^Line 4/);
      const first = `${symbol};${count}\nb;3\nc;4`;
      // A word alone is how a spreadsheet saves a title.
      if (count === '' && symbol === 'word') assertTable(first, { b: 3, c: 4 }, ['skipped-title']);
      else assertRefused(first, 'bad-count', /^Line 1/);
    }
  }
  assertRefused('a 5\nb x', 'bad-count', /^Line 2/);
  assertRefused('a,n\nb,3\nc,4', 'bad-count', /^Line 1/);
  assertRefused('a 5\nb -1', 'bad-count', /^Line 2: .*negative/);
  assertRefused('"x\ny",1\nb,2\nc,-1', 'bad-count', /^Line 4/);
  assertRefused('a\t5\n\t3\nc\t1', 'bad-table', /^Line 2 has no symbol/);
  assertRefused('a,5\nb,1\nHello, world,3', 'bad-table', /^Line 3 has more fields/);
  assertRefused('a 1\nb 9007199254740992', 'total-too-large', /^Line 2/);
  assertRefused('a 0.000001\nb 1234567890123', 'total-too-large', /too large/);
  assertRefused('symbol,count\n', 'empty-message', /no rows/);
  assertRefused('symbol,count\na,\nb,', 'bad-count', /^Line 2 has no count/);
  assertRefused('just a sentence', 'bad-table', /^Line 1/, { format: 'table' });
  assertRefused('a b c d\n5 3 2', 'bad-table', /^Line 2 does not have one entry for each symbol/, { format: 'table' });
});

test('a fault far below the rows that decide the format is still found', () => {
  const rows = Array.from({ length: 5000 }, (_, index) => `w${index}\t${index}\n`).join('');
  assertRefused(`${rows}late\t-1`, 'bad-count', /^Line 5001/);
  assert.equal(readFile(`first\t1.500\n${rows}late\t0,5`).counts.first, 1500);
});

test('a table of one row is read when it is asked for', () => {
  assert.deepEqual(readFile('a 5', { format: 'table' }).counts, { a: 5 });
  assertTable('symbol,count\na,5', { a: 5 });
});

test('two million symbols are the limit', () => {
  const rows = Array.from({ length: 2_000_001 }, (_, index) => `w${index}\t1`).join('\n');
  assert.throws(() => beadcode.read({ text: rows }), { code: 'too-many-symbols', message: /^Line 2000001/ });
});
