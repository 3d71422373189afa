import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const text = 'karlsruherinstitutfuertechnologie';

/** The rule itself, in big integers. */
function expectedWords(table, base) {
  const codePoint = ({ symbol }) => symbol.codePointAt(0);
  const sorted = [...table].sort((a, b) => a.codeword.length - b.codeword.length || codePoint(a) - codePoint(b));
  let value = -1n;
  let digits = 0;
  const entries = sorted.map(({ symbol, codeword }) => {
    value = (value + 1n) * BigInt(base) ** BigInt(codeword.length - digits);
    digits = codeword.length;
    return [symbol, value.toString(base).padStart(digits, '0')];
  });
  return Object.fromEntries(entries);
}

const wordsOf = (table) => Object.fromEntries(table.map(({ symbol, codeword }) => [symbol, codeword.join('')]));

test('the lecture example has its published compact table, and 11100 decodes to f', () => {
  const { code } = beadcode.check({ text, code: '3: t r i e\n4: h l n s u\n5: a c f g k o' });
  assert.deepEqual(beadcode.canonical({ code }).compactTable, [
    { length: 3, lastCodeword: [0, 1, 1], symbols: [...'eirt'] },
    { length: 4, lastCodeword: [1, 1, 0, 0], symbols: [...'hlnsu'] },
    { length: 5, lastCodeword: [1, 1, 1, 1, 1], symbols: [...'acfgko'] },
  ]);
  const decoded = beadcode.decode({ code, chain: '11100', canonical: true, steps: true });
  assert.equal(decoded.text, 'f');
  assert.deepEqual(decoded.steps.map(({ row }) => row), [undefined, undefined, undefined, 0, 1, 2, 2]);
  assert.match(decoded.steps.at(-1).sentence.message, /^11111 − 11100 is 3 /);
});

test('canonical words follow the rule for any number of letters, and subtraction decodes them', () => {
  const alphabet = [...'zyxabc ä漢～😀01AB'];
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    const base = random(2, 6);
    const symbols = alphabet.slice(0, random(1, alphabet.length));
    const problem = { weights: new Map(symbols.map((symbol) => [symbol, random(0, 2 ** random(1, 9))])), costs: Array(base).fill(1.5) };
    const plain = beadcode.solve(problem);
    const canonical = beadcode.solve({ ...problem, canonical: true });
    assert.deepEqual(wordsOf(canonical.table), expectedWords(plain.table, base), `seed ${seed}`);
    const { chain } = beadcode.encode({ code: canonical, message: symbols.join('') });
    assert.equal(beadcode.decode({ code: plain, chain, canonical: true }).text, symbols.join(''), `seed ${seed}`);

    const noise = Array.from({ length: 12 }, () => random(0, base - 1));
    const [subtracted, walked] = [true, false].map((subtracts) => {
      const { text: found, fault } = beadcode.decode({ code: canonical, chain: noise, canonical: subtracts, partial: true });
      return [found, fault?.message];
    });
    assert.deepEqual(subtracted, walked, `seed ${seed}`);
  }
});

test('codewords of more than 64 beads are exact', () => {
  const table = Array.from({ length: 100 }, (_, index) => ({
    symbol: String.fromCodePoint(0x100 + index),
    codeword: [...Array(index).fill(0), index < 99 ? 1 : 0],
  }));
  const { code } = beadcode.canonical({ code: { costs: [1, 1], table } });
  const saved = JSON.parse(beadcode.exportTable({ code, format: 'json' }));
  assert.deepEqual(wordsOf(saved.table), expectedWords(table, 2));
  const message = table.map(({ symbol }) => symbol).join('');
  assert.equal(beadcode.decode({ code, chain: beadcode.encode({ code, message }).chain, canonical: true }).text, message);
});

test('the commands show both codes and the compact table, and explain the subtraction', (t) => {
  const saved = join(scratchFolder(t), 'code.json');
  const { code } = beadcode.check({ text, code: '3: t r i e\n4: h l n s u\n5: a c f g k o' });
  const table = JSON.parse(beadcode.exportTable({ code, format: 'json' })).table;
  const mirrored = table.map((row) => ({ ...row, codeword: row.codeword.map((bit) => 1 - bit) }));
  writeFileSync(saved, beadcode.exportTable({ code: { costs: [1, 1], table: mirrored }, format: 'json' }));
  const { stdout } = runCommand(['canonical', saved]);
  assert.match(stdout, /^3 +111 +000 +e$/m);
  assert.match(stdout, /\n3 +011 +e i r t\n4 +1100 +h l n s u\n5 +11111 +a c f g k o\n$/);
  const decoded = runCommand(['decode', '-', '--code', saved, '--canonical', '--steps'], { input: '11100' });
  assert.equal(decoded.stdout, 'f');
  assert.match(decoded.stderr, /^7\. 11111 − 11100 is 3 /m);
});

test('the command gives canonical words, and refuses unequal costs', () => {
  const result = JSON.parse(runCommand(['solve', '-', '--canonical', '--json'], { input: text }).stdout);
  assert.equal(result.total, 124);
  assert.deepEqual(wordsOf(result.table), expectedWords(result.table, 2));
  const refused = runCommand(['solve', '-', '--canonical', '--costs', '1,2'], { input: text });
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /equal cost/);
});
