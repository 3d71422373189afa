import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';
import { sheetCoders } from '../../support/sheet-coders.js';

const beadcode = await loadBeadcode();
const SHEET = { codec: 'lzw', alphabet: 'AB', firstCode: 1 };
const SYMBOLS = [...'ab ,()[]<>01\'"\\;|\n😀äλ'];
const LABELS = { ' ': '␣', '\n': '↵', undefined: 'EOF' };

const trace = (line, input) => runCommand(['trace', '-', ...line.split(' ')], { input });

function randomCase(seed, codec) {
  const draw = seeded(seed);
  const some = Array.from({ length: draw(1, 5) }, () => SYMBOLS[draw(0, SYMBOLS.length - 1)]);
  const symbols = Array.from({ length: draw(1, 60) }, () => some[draw(0, some.length - 1)]);
  const letters = [...new Set(some)];
  const firstCode = draw(0, 2);
  const options = {
    codec,
    window: draw(1, 20),
    lookahead: draw(3, 9),
    minMatch: draw(1, 3),
    maxRun: draw(1, 12),
    ending: ['symbol', 'mark'][draw(0, 1)],
    alphabet: letters.map((letter) => `'${letter}'`).join(' '),
    firstCode,
    firstFree: firstCode + letters.length + draw(0, 2),
    dictionaryBits: [undefined, 4, 5][draw(0, 2)],
  };
  return { options, text: symbols.join(''), tokens: sheetCoders[codec](symbols, { ...options, letters }) };
}

const written = (tokens, [open, comma, close, between], symbol) =>
  tokens.map((fields) => open + fields.map((field) => (typeof field === 'number' ? field : symbol(field))).join(comma) + close).join(between);

for (const codec of Object.keys(sheetCoders)) {
  test(`${codec} agrees with another encoder, and reads its answers in several notations`, () => {
    for (let seed = 1; seed <= 80; seed++) {
      const { options, text, tokens } = randomCase(seed, codec);
      const ours = written(tokens, codec === 'lzw' ? ['', '', '', ' '] : ['(', ',', ')', ' '], (symbol) => LABELS[symbol] ?? symbol);
      assert.equal(beadcode.trace({ ...options, text }).output, ours, `seed ${seed}`);
      const answers = [
        ours,
        JSON.stringify(tokens),
        written(tokens, ['⟨', ', ', '⟩', ',\n'], (symbol) => (symbol ? `'${symbol}'` : 'ε')),
        written(tokens, ['(', ',', ')', ''], (symbol = 'end') => symbol),
      ];
      for (const answer of answers) {
        assert.equal(beadcode.trace({ ...options, text: answer, decode: true }).output, text, `seed ${seed}: ${answer}`);
      }
    }
  });
}

test("without options the rules are those of a file, and the docs' examples hold", () => {
  assert.deepEqual(beadcode.trace({ text: 'a', codec: 'lzss' }).parameters, { ...beadcode.compress({ text: 'a', codec: 'lzss' }).parameters, minMatch: 3 });
  const examples = [
    ['lzw', 'ABABABA', '65 66 256 258'],
    ['lz78', 'AABABB', '(0,A) (1,B) (2,B)'],
    ['lz77', 'AAAAB', '(0,0,A) (1,3,B)'],
    ['lzss', 'ABABAB', '(1,A) (1,B) (0,2,4)'],
    ['rle', 'AAAAB', '(4,A) (1,B)'],
  ];
  for (const [codec, text, answer] of examples) {
    assert.equal(beadcode.trace({ codec, text }).output, answer);
    assert.equal(beadcode.trace({ codec, text: answer, decode: true }).output, text);
  }
});

test('LZW over bytes takes any text, in decimal and in hex', () => {
  const text = 'Grüße 😀 Grüße 😀\r\n\0';
  const letters = Array.from({ length: 256 }, (_, byte) => byte);
  const codes = sheetCoders.lzw([...Buffer.from(text)], { letters, firstCode: 0, firstFree: 256 }).flat();
  for (const hex of [false, true]) {
    const { output, notices } = beadcode.trace({ text, hex });
    assert.equal(output, codes.map((code) => code.toString(hex ? 16 : 10).toUpperCase()).join(' '));
    assert.equal(notices[0].code, 'utf8-bytes');
    assert.equal(beadcode.trace({ text: output, hex, decode: true }).output, text);
  }
});

test('a wrong token is thrown, or returned with all that came before it', () => {
  const options = { ...SHEET, text: '1 2 5 1', decode: true };
  assert.throws(() => beadcode.trace(options), { code: 'bad-token', message: /^Token 3, “5”/ });
  const { output, fault, decoder, encoder } = beadcode.trace({ ...options, partial: true });
  assert.deepEqual([output, decoder.table.rows.length, encoder], ['AB', 2, undefined]);
  assert.deepEqual(decoder.steps.at(-1).sentence, fault);
});

test('an answer is read with its label, line numbers, quotes, arrows and dashes', () => {
  const answers = [
    [SHEET, 'ABABABA', ['Output: 1 2 3 5', 'Codes = [1, 2, 3, 5]', '"1 2 3 5"', '$1, 2, 3, 5$', '1. 1\n2. 2\n3. 3\n4. 5', '001 010 011 101']],
    [{ codec: 'lz78' }, 'AABABB', ['(A,0)(B,1)(B,2)', '1) (0,A)\r\n2) (1,B)\r\n3) (2,B)', '(0,A) → (1,B) -> (2,B)', '(-,A) (1,B) (2,B)', '(0)A (1)B (2)B']],
    [{ codec: 'lz77' }, 'AAAAB', ['(0,0)A (1,3) B', '(-,-,A)(1,3,B)', '(0,0,A)(-1,3,B)', 'Lösung: (0,0,A) (1,3,B)']],
    [{ codec: 'rle' }, 'AAAABBB', ['Output: 4A3B', 'Ergebnis: (4,A) (3,B)', 'A:4 B:3']],
    // What only looks like one of these stays a row of symbols.
    [{ codec: 'rle' }, '---', ['(-,3)']],
    [{ codec: 'lzss' }, '$$$', ['$(1,1)$']],
    [{ codec: 'lzss' }, 'Ha:Ha:', ['Ha:(3,3)']],
  ];
  for (const [rules, expected, texts] of answers) {
    for (const text of texts) assert.equal(beadcode.trace({ ...rules, text, decode: true }).output, expected, text);
  }
  const notices = (text, rules) => beadcode.trace({ ...rules, text, decode: true }).notices.map(({ code }) => code);
  assert.deepEqual(notices('Output: 01 10 11', SHEET), ['label-skipped', 'binary-codes']);
  for (const text of ['1 10', '1 1 111']) assert.throws(() => notices(text, SHEET), { code: 'bad-token' });
  assert.deepEqual(notices('1 2 3 5'), ['control-codes']);
  assert.match(trace('--decode', '1 2 27').stdout, /^Output: ‹01›‹02›‹1B›$/m);
});

test('a short alphabet is listed letter by letter, and one with codes is refused', () => {
  const entries = (rules) => beadcode.trace({ text: 'A', ...rules }).letters.entries.map(({ written, label }) => written + label);
  assert.deepEqual(entries({ alphabet: 'A␣', firstCode: 9 }), ['9A', '10␣']);
  assert.deepEqual(entries({}), []);
  assert.throws(() => entries({ alphabet: 'A=1,B=2' }), /List only the letters/);
});

test('bad options are refused by name', () => {
  const cases = [
    [{ codec: 'huffman' }, 'unknown-codec'],
    [{ codec: 'lz77', window: 0 }, 'bad-window'],
    [{ firstCode: -1 }, 'bad-option'],
    [{ alphabet: 5 }, 'bad-option'],
    [{ alphabet: 'B' }, 'not-in-alphabet'],
    [{ text: '\ud83d' }, 'bad-input'],
    [{ text: 'a'.repeat(10_001) }, 'too-long-for-steps'],
  ];
  for (const [options, code] of cases) assert.throws(() => beadcode.trace({ text: 'A', ...options }), { code });
  for (const table of [undefined, {}, { columns: [{ message: 'Step' }], rows: [['1', '2']] }]) {
    assert.throws(() => beadcode.exportTrace({ table }), { code: 'bad-option' });
  }
});

test('the step tables have the rows of a lecture', () => {
  const rows = (options, side = 'encoder') => beadcode.trace(options)[side].table.rows.map((row) => row.join('|'));
  assert.deepEqual(rows({ ...SHEET, text: 'ABABABA' }), ['1|A|B|1|3 = AB', '2|B|A|2|4 = BA', '3|AB|A|3|5 = ABA', '4|ABA||5|']);
  assert.deepEqual(rows({ ...SHEET, text: 'ABABABA' }, 'decoder'), ['1|1|A|', '2|2|B|3 = AB', '3|3|AB|4 = BA', '4|5|ABA|5 = ABA']);
  assert.deepEqual(rows({ codec: 'lz78', text: 'AABABB' }), ['1||A|(0,A)|1 = A', '2|A|B|(1,B)|2 = AB', '3|AB|B|(2,B)|3 = ABB']);
  assert.deepEqual(rows({ codec: 'lz77', text: 'aacaacab', window: 3, lookahead: 4 }), [
    '1||aaca||(0,0,a)',
    '2|a|acaa|a|(1,1,c)',
    '3|aac|aaca|aaca|(3,4,b)',
  ]);
  assert.deepEqual(rows({ codec: 'rle', text: 'aa ' }), ['1|aa|(2,a)', '2|␣|(1,␣)']);
});

test('symbols stay text in every format of the table', () => {
  const { table } = beadcode.trace({ codec: 'rle', text: '==|&' }).encoder;
  const exported = (format, language) => beadcode.exportTrace({ table, format, language });
  assert.equal(exported('csv', 'de'), 'Schritt;Lauf;Ausgabe\r\n1;"\'==";"(2,=)"\r\n2;|;"(1,|)"\r\n3;&;"(1,&)"\r\n');
  assert.match(exported('markdown'), /^\| Step \| Run \| Output \|\n.*\n.*\n\| 2 \| \\\| \| \(1,\\\|\) \|\n/);
  assert.match(exported('latex'), /^\\begin\{tabular\}\{[lr]{3}\}\n[^]*\n3 & \\& & \(1\{,\}\\&\) \\\\\n\\hline\n\\end\{tabular\}\n$/);
});

test('compressionSteps gives what release 0.1.0 gave', () => {
  const hash = createHash('sha256');
  for (let seed = 1; seed <= 24; seed++) {
    const draw = seeded(seed);
    const bytes = Uint8Array.from({ length: seed === 1 ? 0 : draw(1, 1024) }, () => (60 * draw(0, seed)) % 256);
    const own = seed % 2 ? { codec: 'lzw', dictionaryBits: 9 } : { codec: 'lzss', window: draw(1, 5000), lookahead: draw(2, 40) };
    const { tokens, entries, encoding, decoding } = beadcode.compressionSteps({ bytes, ...own });
    hash.update(JSON.stringify([tokens, entries, encoding, decoding], (_, value) => (value.constructor === Object ? Object.entries(value).sort() : value)));
  }
  assert.equal(hash.digest('hex').slice(0, 16), '9fe2e7750fac0a0b');
});

test('the command prints the table, the steps, JSON or an export', () => {
  const sheet = '--codec lzw --alphabet AB --first-code 1';
  assert.match(trace(sheet, 'ABABABA\n').stdout, /^Step +Known string .*\n(.*\n){4}\nOutput: 1 2 3 5\n$/);
  assert.equal(JSON.parse(trace(`${sheet} --json`, Buffer.from('\uFEFFABABABA\r\n', 'utf16le')).stdout).output, '1 2 3 5');
  assert.equal(JSON.parse(trace(`${sheet} --decode --json`, '1, 2, 3, 5\n').stdout).output, 'ABABABA');
  assert.match(trace('--codec lz78 --steps --ending mark', 'AABAB').stdout, /^4\. The text stops inside .*\(2,EOF\)\.$/m);
  assert.equal(trace('--codec rle --export csv', 'aa').stdout, 'Step,Run,Output\r\n1,aa,"(2,a)"\r\n');
  assert.match(trace('--alphabet text', 'b a').stdout, /^Alphabet: ␣ab \(0–2\)$/m);
  assert.match(trace('--codec rle --hex', 'a').stderr, /--hex has an effect only with --codec lzw/);
  assert.equal(JSON.parse(trace('--json', '').stdout).output, '');

  const { status, stdout, stderr } = trace(`${sheet} --decode`, '1 2 5');
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /Token 3, “5”, cannot be right/);
});
