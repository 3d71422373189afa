import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, beadcode, countCharacters, readFile, savedForms } from '../../support/reading.js';

test('a task file reads the same however it is saved', () => {
  const message = '  Schöne  Grüße ';
  for (const [name, save, encoding, notices] of savedForms) {
    const expected = { format: 'task', encoding, costs: [3, 1, 2], kind: 'character', counts: countCharacters(message), notices };
    assert.deepEqual(readFile(save(`3\n3 1 2\n${message}\n`)), expected, name);
  }
});

test('the header may be untidy', () => {
  const headers = ['\n \n\t\n2\n1 5', '2 \n1 5 ', ' 2\n 1\t5', '2\n\n1 5', '2;;\n1;5;', '2,\n1,5', '2\n1\u00A05', '２\n１，５', '"2"\n"1","5"'];
  for (const header of headers) {
    const { format, costs, counts, notices } = readFile(`${header}\nabb`);
    assert.deepEqual([format, costs, counts, notices], ['task', [1, 5], { a: 1, b: 2 }, []], header);
  }
});

test('a spreadsheet adds nothing to the message', () => {
  for (const [file, message] of [
    ['3;;\r\n1;2;5\r\nab c;;\r\n;;\r\n', 'ab c'],
    ['3,,\n1,2,5\n"a, ""b""",,\n', 'a, "b"'],
    ['3\t\t\n1\t2\t5\nab\t\t', 'ab'],
  ]) {
    const { costs, counts, notices } = readFile(file);
    assert.deepEqual([costs, counts, notices], [[1, 2, 5], countCharacters(message), ['spreadsheet-cells']], file);
  }
  assert.deepEqual(readFile('2;\n1;5\n"a\nb";\nc;').counts, countCharacters('a\nb\nc'));
  assert.deepEqual(readFile('2\n1;5\n"a";').counts, countCharacters('"a";'));
});

test('without a line of costs, each letter costs 1', () => {
  for (const message of ['Hallo Welt', '99 Luftballons', '3 kleine Schweinchen', '0110100', 'a b c', '  ']) {
    const { format, costs, counts, notices } = readFile(`3\n${message}\n`);
    assert.deepEqual([format, costs, counts, notices], ['task', [1, 1, 1], countCharacters(message), ['equal-costs']], message);
  }
  assert.deepEqual(readFile('2\nHallo Welt\nund Mond').notices, ['equal-costs', 'several-lines']);
});

test('a message of several lines is taken whole, and the result says so', () => {
  const { table, notices } = beadcode.solve({ text: '2\n1 2\nab\nmy note\n\n' });
  assert.deepEqual(Object.fromEntries(table.map(({ symbol, count }) => [symbol, count])), countCharacters('ab\nmy note'));
  assert.match(notices[0].message, /several lines, from line 3 to line 4/);
});

test('an excerpt is the start of the message, in whole characters', () => {
  const excerpt = (text, length) => beadcode.read({ text, excerpt: length }).excerpt;
  assert.equal(excerpt('2\r\n1 2\r\n😀ä\r\nb\r\n', 2), '😀ä');
  assert.equal(excerpt('2\r\n1 2\r\n😀ä\r\nb\r\n', Infinity), '😀ä\nb');
  assert.equal(excerpt('a 1\nb 2', 5), undefined);
  assert.throws(() => excerpt('a', -1), { code: 'bad-option' });
});

test('a message may look like a header or a table', () => {
  for (const message of ['1 2', '2\n1 2\nx', 'a 5\nb 3\nc 1', '7']) {
    assert.deepEqual(readFile(`2\n1 2\n${message}`).counts, countCharacters(message));
  }
});

test('a broken task file is refused with its line and the cause', () => {
  const cases = [
    ['3\n1 2\nabc', 'cost-count', /Line 1 gives 3 .* line 2 is 2/],
    ['\n2\n1 2 3\nabc', 'cost-count', /Line 2 gives 2 .* line 3 is 3/],
    ['2\n1\nabc', 'cost-count', /line 2 is 1/],
    ['4\n1,5 2,5\nabc', 'cost-count', /line 2 is 2/],
    ['3\n1 2', 'cost-count', /line 2 is 2/],
    ['2\n1 0\nabc', 'bad-cost', /^Line 2: .*"0" is zero or negative/],
    ['2\n-1 2\nabc', 'bad-cost', /^Line 2: .*"-1" is zero or negative/],
    ['3\n1 x 3\nabc', 'bad-cost', /^Line 2: .*"x" is not a number/],
    ['2\n1 zwei\nabc', 'bad-cost', /^Line 2: .*"zwei" is not a number/],
    ['2\na b\nabc', 'bad-cost', /^Line 2: .*"a" is not a number/],
    ['2\nNaN Infinity\nabc', 'bad-cost', /^Line 2: .*"NaN" is not a number/],
    ['2\n1x 2x\nabc', 'bad-cost', /^Line 2: .*"1x" is not a number/],
    ['2\n1 2 abc', 'bad-cost', /^Line 2: .*"abc" is not a number/],
    ['2\n1 1000000001\nabc', 'cost-too-large', /^Line 2/],
    ['2\n1 1.0000001\nabc', 'too-many-places', /^Line 2/],
    ['2\n1 2\n', 'empty-message', /line 3/],
    ['2\n1 2', 'empty-message', /line 3/],
    ['1\n1\nab', 'one-letter', /^Line 1/],
    ['1\nab', 'one-letter', /^Line 1/],
    ['0\nabc', 'bad-task', /^Line 1 gives zero letters/],
    ['4097\nabc', 'too-many-letters', /^Line 1 .* 4096/],
    ['99999999999999999999999\n1 2\nabc', 'too-many-letters', /^Line 1/],
    ['-2\n1 2\nabc', 'bad-task', /^Line 1 .*"-2"/],
    ['2.5\n1 2\nabc', 'bad-task', /^Line 1/],
    ['zwei\n1 2\nabc', 'bad-task', /^Line 1 .*"zwei"/],
    ['2 Farben\n1 2\nabc', 'bad-task', /^Line 1/],
    ['1 2 3\nabc', 'bad-task', /number of letters is missing/],
    ['# my example\n2\n1 2\nabc', 'bad-task', /^Line 1/],
  ];
  for (const [content, code, message] of cases) {
    assertRefused(content, code, message);
    assert.equal(readFile(content, { format: 'text' }).format, 'text');
  }
  assertRefused('abc', 'bad-task', /^Line 1/, { format: 'task' });
  assertRefused('3\n', 'empty-message', /line 2/, { format: 'task' });
});

test('one letter serves one symbol, and 4096 letters are the limit', () => {
  assert.equal(beadcode.solve({ text: '1\n1,5\naa' }).total, 3);
  assert.equal(readFile(`4096\n${'999999999.999999 '.repeat(4096)}\nab`).costs.length, 4096);
  assert.throws(() => beadcode.readCosts({ text: '1 '.repeat(4097) }), { code: 'too-many-letters' });
});

test('costs follow the same rules in a file and in a field', () => {
  const cases = [
    ['1,2,3', [1, 2, 3]],
    ['1,5', [1, 5]],
    ['1, 2, 4', [1, 2, 4]],
    ['1,5 2,5', [1.5, 2.5]],
    ['1,5;2,5', [1.5, 2.5]],
    ['1 2,5', [1, 2.5]],
    ['0,5\t1,05', [0.5, 1.05]],
    ['1,1.41,1.73', [1, 1.41, 1.73]],
    ['3; 1; 3;', [3, 1, 3]],
    ['[1, 2]', [1, 2]],
    ['.5 1e3 0.000001 1.125', [0.5, 1000, 0.000001, 1.125]],
    ['1 1000000000', [1, 1e9]],
    ['1 2 mm', [1, 2], 'mm'],
    ['1mm,2mm', [1, 2], 'mm'],
    ['1,5 mm 2,5 mm', [1.5, 2.5], 'mm'],
    ['1 2 (µm)', [1, 2], 'µm'],
    ['1 bit, 2 bits', [1, 2], 'bit'],
    ['€1 €2', [1, 2], '€'],
  ];
  for (const [text, costs, unit] of cases) {
    assert.deepEqual(beadcode.readCosts({ text }), { costs, ...(unit && { unit }), notices: [] }, text);
    const task = readFile(`${costs.length}\n${text}\nab`);
    assert.deepEqual([task.costs, task.unit], [costs, unit], text);
  }
});

test('a comma that could be read two ways is settled by the file, or gets a notice', () => {
  const read = (text) => beadcode.readCosts({ text });
  assert.deepEqual(read('1,5, 2').costs, [1.5, 2]);
  assert.equal(read('1,5, 2').notices[0].code, 'decimal-comma');
  assert.deepEqual(readFile('3\n1,5, 2\nab').costs, [1, 5, 2]);
  assert.deepEqual(readFile('2\n1,5, 2\nab').costs, [1.5, 2]);
  for (const text of ['1 1,000', '1 2.500']) assert.equal(read(text).notices[0].code, 'ambiguous-number', text);
});

test('a faulty list of costs names the cause', () => {
  const cases = [
    ['', /no costs/],
    ['mm', /no costs/],
    ['1,0', /"0" is zero/],
    ['1 −2', /"-2" is zero or negative/],
    ['1 2 x', /"x" is not a number/],
    ['1 50%', /not a number/],
    ['1 1.2.3', /not a number/],
    ['1,,2', /missing before "2"/],
    ['1,05', /comma in "1,05"/],
    ['1,000,000 2', /comma in "1,000"/],
    ['1 mm 2 cm', /different units, mm and cm/],
    ['1 1e400', /above the limit/],
    ['1 1e-7', /six decimal places/],
  ];
  for (const [text, message] of cases) assert.throws(() => beadcode.readCosts({ text }), { message }, text);
});
