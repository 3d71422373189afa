import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { beadcode, countsOf } from '../../support/reading.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const SYMBOLS = [...' ,;"\':=-|#%&([{\\.017abnpxEä日😀'];

const csv = (symbol) => (/[ ,;"\t|]/.test(symbol) ? `"${symbol.replaceAll('"', '""')}"` : symbol);
const python = (symbol) => (symbol === "'" ? `"'"` : `'${symbol.replace('\\', '\\\\')}'`);
const quotedIfSign = (symbol) => (/[\p{L}\p{Emoji_Presentation}]/u.test(symbol) ? symbol : JSON.stringify(symbol));
const markdown = (symbol) => symbol.replace(/[|\\]/, '\\$&');
const latex = (symbol) => ({ '\\': '\\textbackslash{}', ' ': '" "' })[symbol] ?? symbol.replace(/[#%&{}$]/g, '\\$&');
const raw = (symbol) => symbol;

/** Writes `rows` of [symbol, figure] in a form that `pick` puts together. */
function written(rows, heading, pick) {
  const spelled = (spell) => rows.map(([symbol, figure]) => [spell(symbol), figure]);
  const joined = (spell, entry, gap) => spelled(spell).map((row, index) => entry(...row, index + 1)).join(gap);
  const grid = (spell, line) => {
    const cells = [...pick([[], [['Symbol', heading]]]), ...spelled(spell)];
    return pick([cells, [0, 1].map((column) => cells.map((row) => row[column]))]).map(line).join('\n');
  };
  const figure = (value) => (heading === 'Count' ? value : `"${value}"`);
  const [separator, link] = [pick([...'\t,; ']), pick([': ', ':', ' = ', '=', ' -> ', ' → ', ' - ', ' => '])];
  const spell = pick([raw, python, JSON.stringify, quotedIfSign]);
  const assigned = (value) => pick(['', 'table = ', 'Result:\n']) + value;
  return pick([
    () => grid(csv, (cells) => cells.join(separator)),
    () => grid(markdown, (cells) => `| ${cells.join(' | ')} |`),
    () => (rows.some(([symbol]) => symbol === ' ') ? undefined : grid(latex, (cells) => `${cells.join(' & ')} \\\\`)),
    () => assigned(`{${joined(JSON.stringify, (symbol, value) => `${symbol}: ${figure(value)}`, pick([', ', ',\n  ']))}}`),
    () => assigned(`Counter({${joined(python, (symbol, value) => `${symbol}: ${figure(value)}`, ', ')}})`),
    () => assigned(`[${joined(python, (symbol, value) => `(${symbol}, ${figure(value)})`, ', ')}]`),
    () => assigned(`[${joined(JSON.stringify, (symbol, value) => `{"char": ${symbol}, "${heading}": ${figure(value)}}`, ',')}]`),
    () => assigned(`{${joined(raw, (symbol, value) => `${symbol}=${value}`, ', ')}}`),
    () => `map[${joined(raw, (symbol, value) => `${symbol}:${value}`, ' ')}]`,
    () => joined(spell, (symbol, value) => symbol + link + value, pick(['\n', ',\n', ', ', '; ', ' '])),
    () => joined(spell, (symbol, value) => `${symbol} (${value})`, pick(['\n', ', '])),
    () => joined(spell, (symbol, value) => `- ${symbol}${link}${value}`, '\n'),
    () => joined(spell, (symbol, value, number) => `${number}. ${symbol}${link}${value}`, '\n'),
    () => joined(spell, (symbol, value) => `${heading === 'Count' ? 'f' : 'c'}(${symbol}) = ${value}`, pick(['\n', ', '])),
    () => (rows.some(([symbol]) => symbol === ' ') ? undefined : joined(raw, (symbol, value) => `${symbol}\n${value}`, '\n')),
  ])();
}

function awkwardSymbols(random, pick) {
  const symbols = [...new Set(Array.from({ length: random(1, 6) }, () => pick(SYMBOLS)))];
  // Two letters tell symbols from figures.
  for (const letter of 'yz') symbols.splice(random(0, symbols.length), 0, letter);
  return symbols;
}

/** `read` gives the figures by symbol, or nothing where it has told the user of a doubt. */
function assertNoOtherReading(t, heading, figureOf, read, symbolsOf = awkwardSymbols) {
  const misread = [];
  let [tables, exact] = [0, 0];
  for (let seed = 1; seed <= Number(process.env.TABLE_SEEDS ?? 1500); seed++) {
    const random = seeded(seed);
    const pick = (choices) => choices[random(0, choices.length - 1)];
    const symbols = symbolsOf(random, pick);
    const rows = symbols.map((symbol, index) => [symbol, figureOf(index, random)]);
    const text = written(rows, heading, pick);
    if (text === undefined) continue;
    tables++;
    try {
      const found = read(text, symbols);
      if (!found) continue;
      assert.deepEqual(found, Object.fromEntries(rows));
      exact++;
    } catch (error) {
      if (error.name !== 'BeadcodeError') misread.push(`seed ${seed}: ${JSON.stringify(text)} as ${JSON.stringify(error.actual)}`);
    }
  }
  t.diagnostic(`${exact} of ${tables} tables were read; the others got a refusal or a notice`);
  assert.ok(misread.length === 0, `${misread.length}\n${misread.sort((a, b) => a.length - b.length).slice(0, 40).join('\n')}`);
  assert.ok(exact > 0.9 * tables, `only ${exact} of ${tables} were read`);
}

for (const format of ['auto', 'table']) {
  test(`random tables give their counts or a refusal, with the format ${format}`, (t) => {
    assertNoOtherReading(t, 'Count', (_, random) => random(1, 10 ** random(1, 3) - 1), (text) => {
      const input = beadcode.read({ text, format });
      return input.format !== 'table' && input.notices.length > 0 ? undefined : countsOf(input.symbols);
    });
  });
}

// The symbols of a source often share a part, which must not be taken for a sign around them.
const FAMILIES = [
  'x₁ x₂ x₃ x₁₀', 'x_1 x_2 x_3', 'x_{1} x_{2} x_{3}', 'α1 α2 α3', '❤️ ☀️ ✔️', 'H₂ O₂ CO₂', 'A♠ K♠ Q♠', '♠A ♠K ♠Q', 'a′ b′ c′',
  'C# D# F#', 'a* b* c*', '.txt .pdf .doc', '$1 $2 $5', '一月 二月 三月', 'аб ав аг', 'AA AB BA BB',
].map((family) => family.split(' '));

for (const format of ['auto', 'table']) {
  test(`symbols with a common part stay whole, with the format ${format}`, (t) => {
    const read = (text) => {
      const input = beadcode.read({ text, format });
      return input.format !== 'table' && input.notices.length > 0 ? undefined : countsOf(input.symbols);
    };
    assertNoOtherReading(t, 'Count', (_, random) => random(1, 999), read, (_, pick) => pick(FAMILIES));
  });
}

test('random code tables give their codewords or a refusal', (t) => {
  assertNoOtherReading(t, 'Code', (index) => index.toString(2).padStart(3, '0'), (code, symbols) => {
    const { table, verdict } = beadcode.check({ text: symbols.join(''), format: 'text', code });
    return verdict === 'invalid' ? undefined : Object.fromEntries(table.map(({ symbol, codeword }) => [symbol, codeword.join('')]));
  });
});

test('lines and paragraphs of texts and programs are not taken for tables', needsSharedData, (t) => {
  const files = [
    ...['alice29.txt', 'asyoulik.txt', 'cp.html', 'fields.c', 'grammar.lsp', 'lcet10.txt', 'plrabn12.txt', 'xargs.1'].map((name) => `canterbury/${name}`),
    ...['de_effi_briest.txt', 'ja_wagahai_wa_neko_de_aru.txt', 'zh_hongloumeng.txt'].map((name) => `texts/${name}`),
  ];
  const pieces = new Set(
    files.flatMap((file) => {
      const text = readFileSync(sharedPath(`data/${file}`), 'utf8').replaceAll('\r', '');
      return [...text.split('\n'), ...text.split(/\n\s*\n/)];
    }),
  );
  // Without a digit there are no counts.
  const judged = [...pieces].filter((piece) => /[0-9０-９]/.test(piece));
  const readings = judged.map((text) => {
    try {
      return { text, ...beadcode.read({ text }) };
    } catch (error) {
      return { text, format: /^bad-(table|count)/.test(error.code) ? 'table' : 'refused', notices: [] };
    }
  });
  const tables = readings.filter(({ format }) => format === 'table').map(({ text }) => text.slice(0, 200));
  const doubted = readings.filter(({ notices }) => notices.some(({ code }) => /^(maybe|sideways)-table$/.test(code)));
  t.diagnostic(`${pieces.size} pieces, ${judged.length} with a digit: ${tables.length} tables, ${doubted.length} with a notice`);
  assert.deepEqual(tables, []);
  assert.ok(doubted.length < judged.length / 100, doubted.map(({ text }) => text.slice(0, 100)).join('\n'));
});
