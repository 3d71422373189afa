import assert from 'node:assert/strict';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runCommand, scratchFolder } from '../../support/command.js';
import { assertRefused, beadcode, countCharacters, countsOf, readFile, savedForms, utf16be, utf16le } from '../../support/reading.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

test('a text reads the same however it is saved', () => {
  const message = ' Grüße aus Köln.\n\nBis  bald! ';
  for (const [name, save, encoding, notices] of savedForms) {
    const expected = { format: 'text', encoding, kind: 'character', counts: countCharacters(message), notices };
    assert.deepEqual(readFile(save(`${message}\n`)), expected, name);
  }
});

test('seeded texts in all scripts count as JavaScript counts them', () => {
  const ranges = [[0x20, 0x7e], [0xa1, 0x7ff], [0x800, 0xd7ff], [0xe000, 0xfefe], [0x10000, 0x10ffff]];
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const scripts = [ranges[random(0, 4)], ranges[random(0, 4)]];
    const text = String.fromCodePoint(...Array.from({ length: random(1, 300) }, () => random(...scripts[random(0, 1)])));
    for (const content of [text, utf16le(`\uFEFF${text}`), utf16be(`\uFEFF${text}`)]) {
      assert.deepEqual(readFile(content, { format: 'text' }).counts, countCharacters(text), `seed ${seed}`);
    }
  }
});

test('line ends count as one LF wherever they fall', () => {
  for (let gap = 0; gap < 40; gap++) {
    const text = `${'x'.repeat(gap)}a\r\n\r\r\n${'äb'.repeat(gap)}\r${'y'.repeat(40)}\r\nz`;
    assert.equal(beadcode.read({ text, format: 'text', excerpt: Infinity }).excerpt, text.replace(/\r\n?/g, '\n'));
  }
});

test('a large text is counted and checked to its end, with a CRLF or a character across each seam', () => {
  const text = `${'ab\r\nä紅😀'.repeat(100_000)}z`;
  assert.deepEqual(readFile(text).counts, countCharacters(text.replaceAll('\r', '')));
  assertRefused(Buffer.concat([Buffer.from(text), Buffer.from([0xff]), Buffer.from(text)]), 'bad-encoding', /^Line 100001 /);
});

test('Windows-1252 has its own characters, and refuses the five bytes that it lacks', () => {
  const bytes = Array.from({ length: 32 }, (_, index) => 0x80 + index);
  const lacking = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
  const input = readFile(bytes.filter((byte) => !lacking.includes(byte)));
  assert.deepEqual(input.counts, countCharacters('€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ'));
  for (const byte of lacking) assertRefused([97, 13, 10, byte], 'bad-encoding', new RegExp(`^Line 2 .* ${byte.toString(16)}`));
});

test('German quotation marks after ß do not pass for UTF-8', () => {
  assert.deepEqual(readFile(latin1('\x84gro\xDF\x93')).counts, countCharacters('„groß“'));
});

test('another code page gets a warning', () => {
  const { notices } = beadcode.read({ bytes: latin1('\xCF\xF0\xE8\xE2\xE5\xF2 \xEC\xE8\xF0') });
  assert.match(notices[0].message, /another script/);
});

test('the encoding can be overridden', () => {
  assert.deepEqual(readFile('ä', { encoding: 'windows-1252' }).counts, { Ã: 1, '¤': 1 });
  assert.deepEqual(readFile(utf16be('日本'), { encoding: 'UTF-16BE' }).counts, { 日: 1, 本: 1 });
  assertRefused(latin1('a\nä'), 'bad-encoding', /^Line 2 holds the byte e4/, { encoding: 'utf-8' });
  assertRefused('a', 'unknown-encoding', /klingon/, { encoding: 'klingon' });
});

test('damaged text is refused, never replaced', () => {
  assertRefused(Buffer.concat([Buffer.from('schön\nund '), latin1('grün')]), 'bad-encoding', /^Line 2 holds the byte fc/);
  assertRefused(Buffer.from('日本語').subarray(0, -1), 'bad-encoding', /^Line 1/);
  assertRefused(latin1('\xEF\xBB\xBFgrün'), 'bad-encoding', /^Line 1/);
  assertRefused(utf16le('\uFEFFa\nb\uD83Dc'), 'bad-encoding', /^Line 2 holds half a character/);
  assertRefused(utf16le('\uFEFFabc').subarray(0, -1), 'bad-encoding', /half a character/);
  assertRefused([0xff, 0xfe, 0, 0, 97, 0, 0, 0], 'bad-encoding', /UTF-32/);
  for (const text of ['a\r\n\uD83D', 'a\n\uDE00b']) {
    assert.throws(() => beadcode.solve({ text }), { code: 'bad-encoding', message: /^Line 2 .*lone surrogate/ });
  }
});

test('what cannot be seen is counted as it is, with a notice', () => {
  const cases = [
    ['e\u0301é', ['combining-marks']],
    ['नमस्ते', ['combining-marks']],
    ['copied\u00A0from a page', ['hidden-characters']],
    ['a fixed-width export\0', ['hidden-characters']],
    ['\x1B[32mgreen\x1B[0m', ['hidden-characters']],
    ['gr\uFFFDn', ['replacement-characters']],
    ['the end\n  ', ['trailing-spaces']],
    ['😀😀𝄞', []],
    ['\n\nblank lines count at the start', []],
    ['   ', []],
  ];
  for (const [text, notices] of cases) {
    assert.deepEqual(readFile(text), { format: 'text', encoding: 'utf-8', kind: 'character', counts: countCharacters(text), notices });
  }
});

test('ordinary texts with numbers are neither task nor table', () => {
  const texts = [
    '3141592653',
    '0110\n1001\n1110',
    '31415926535\n89793238462',
    'Catch 22',
    'I have 3 cats\nYou have 4 dogs',
    '1. Eier\n2. Mehl\n3. Milch',
    '12:30\n13:45\n18:00',
    '1 2 3\n4 5 6\n7 8 9',
    'Hello, world\nRoom 101',
    'Dear Ada,\nthe count is off, sorry.\nSee page 12\nYours, B.',
    'Word count\nis a poor measure of a text',
    '99 Luftballons\nauf ihrem Weg zum Horizont',
    '{"name": "x", "size": 3}',
  ];
  for (const text of texts) assert.deepEqual(readFile(text).counts, countCharacters(text), text);
});

test('an empty message is refused in every format', () => {
  for (const format of ['auto', 'task', 'text', 'table', 'bytes']) assertRefused('', 'empty-message', /empty|no rows/, { format });
  for (const content of ['\r\n\n', '\uFEFF', utf16le('\uFEFF')]) assertRefused(content, 'empty-message', /empty/);
});

test('a binary file is read as bytes, and bytes are never decoded', () => {
  const png = latin1('\x89PNG\r\n\x1A\n\0\0\0\rIHDR');
  assert.deepEqual([readFile(png).format, readFile(png).notices], ['bytes', ['binary-file']]);
  assertRefused(png, 'not-text', /bytes/, { format: 'text' });
  assert.deepEqual(readFile('\uFEFFa\r\n\n', { format: 'bytes' }), {
    format: 'bytes',
    kind: 'byte',
    counts: { ef: 1, bb: 1, bf: 1, 61: 1, '0d': 1, '0a': 2 },
    notices: [],
  });
  assert.deepEqual(readFile('\0\x01\x01', { format: 'text' }).counts, { '\0': 1, '\x01': 2 });
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    assert.equal(readFile(Array.from({ length: 200 }, () => random(0, 255))).format, 'bytes', `seed ${seed}`);
  }
});

test('Word, Excel and PDF files are refused with a way out', () => {
  const office = (stream) => Buffer.concat([latin1('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1'), utf16le(stream)]);
  const cases = [
    ['PK\x03\x04....word/document.xml', /Word.*Save as.*bytes/],
    ['PK\x03\x04....xl/workbook.xml', /Excel.*CSV.*bytes/],
    ['PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.text', /Word/],
    ['{\\rtf1\\ansi Hello}', /Word/],
    [office('WordDocument'), /Word.*Save as/],
    [office('Workbook'), /Excel.*Save as/],
    [office(''), /Word, Excel/],
    ['%PDF-1.7\n', /PDF.*bytes/],
  ];
  for (const [content, message] of cases) {
    for (const format of ['auto', 'text', 'table']) assertRefused(content, 'not-text', message, { format });
    assert.equal(readFile(content, { format: 'bytes' }).format, 'bytes');
  }
});

test('options are checked', () => {
  for (const options of [null, {}, { text: 5 }, { bytes: 'a' }, { bytes: [97] }, { text: 'a', bytes: new Uint8Array(1) }, { txt: 'a' }]) {
    assert.throws(() => beadcode.read(options), { code: 'bad-option' });
  }
  assertRefused('a', 'unknown-format', /csv/, { format: 'csv' });
  const { buffer } = new Uint8Array([97, 98, 99]);
  assert.deepEqual(countsOf(beadcode.read({ bytes: buffer }).symbols), { a: 1, b: 1, c: 1 });
  assert.deepEqual(countsOf(beadcode.read({ bytes: new DataView(buffer, 1, 1) }).symbols), { b: 1 });
  assert.throws(() => beadcode.read({ bytes: new Uint8Array(2 ** 28 + 1) }), { code: 'file-too-large', message: /256 MB/ });
});

test('a long string is encoded in pieces without losing a character between them', () => {
  const { symbols } = beadcode.read({ text: `a${'😀紅ä'.repeat(100_000)}` });
  assert.deepEqual(countsOf(symbols), { a: 1, '😀': 100_000, 紅: 100_000, ä: 100_000 });
});

test('the command prints notices on standard error and keeps them in the result', () => {
  const { status, stdout, stderr } = runCommand(['solve', '-', '--json'], { input: 'a\t1\nb\t2\na\t4\n' });
  assert.equal(status, 0);
  assert.match(stderr, /Line 3 repeats the symbol "a"/);
  assert.deepEqual(JSON.parse(stdout).notices.map(({ code }) => code), ['repeated-symbol']);
});

test('the command refuses a file that is too large without reading it', (t) => {
  const path = join(scratchFolder(t), 'sparse.txt');
  writeFileSync(path, '');
  truncateSync(path, 2 ** 36);
  const { status, stdout, stderr } = runCommand(['solve', path]);
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /larger than the limit of 256 MB/);
});

test('the shared files are detected and read as the reference reads them', needsSharedData, async () => {
  const { readInput } = await import(sharedPath('reference.mjs'));
  const formats = { 'en_50k.txt': 'table', 'english27.tsv': 'table', ptt5: 'bytes', sum: 'bytes' };
  for (const folder of ['bwinf', 'texts', 'canterbury']) {
    for (const name of readdirSync(sharedPath(`data/${folder}`))) {
      const path = sharedPath(`data/${folder}/${name}`);
      if (name === 'kennedy.xls') {
        assert.throws(() => readFile(readFileSync(path)), { message: /Excel/ });
        continue;
      }
      const input = readFile(readFileSync(path));
      assert.equal(input.format, formats[name] ?? (folder === 'bwinf' ? 'task' : 'text'), name);
      if (input.encoding === 'windows-1252') continue;
      const { counts, costs } = readInput(path, input.format);
      assert.deepEqual([input.counts, input.costs], [Object.fromEntries(counts), costs], name);
      if (folder === 'bwinf') assert.deepEqual(input.notices, [], name);
    }
  }
});
