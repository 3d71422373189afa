import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { checkValue, referenceCoder, textbookCoding } from '../../support/arithmetic-reference.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const encode = (code, message) => beadcode.encode({ code, message, arithmetic: true });
const decode = (code, chain, options) => beadcode.decode({ code, chain, arithmetic: true, ...options });
const codeFor = (source, costs) => beadcode.solve({ ...source, costs, method: 'huffman' });
const codesOf = ({ notices }) => notices.map(({ code }) => code);

const DEAR_COSTS = [1, 5, 23, 27, 56, 171, 198, 298, 723, 823, 1971, 8723, 18723, 29823, 30289, 238623, 923981];
const COST_LISTS = [[1, 1], [2, 1], [1, 1, 1], [3, 1, 2], [1, 40], [0.97, 1, 1.08, 1.21], [0.000001, 0.000003], [999999999.999999, 1e9], DEAR_COSTS];
const NAMES = [...'ba zü中😀\uFF5E'];
const lecture = codeFor({ weights: { A: 0.5, B: 0.3, C: 0.2 } }, [1, 1]);

const randomMessage = (random, names, length) => Array.from({ length }, () => names[random(0, random(0, names.length - 1))]);

function assertKeepsBound(code, { length, arithmetic }) {
  assert.ok(Math.abs(arithmetic.entropyBound - code.entropyBound) <= 1e-7 * code.entropyBound);
  assert.ok(length <= code.entropyBound * 1.0001 + Math.max(...code.costs), `${length} against ${code.entropyBound}`);
}

test('a counted message gives the beads of the BigInt reference, keeps the bound and comes back', () => {
  for (let seed = 0; seed < 90; seed++) {
    const random = seeded(seed);
    const message = randomMessage(random, NAMES.slice(0, random(1, NAMES.length)), random(1, 120));
    const text = message.join('');
    const code = codeFor({ text, format: 'text' }, COST_LISTS[seed % COST_LISTS.length]);
    const result = encode(code, text);
    const reference = referenceCoder(code);
    assert.deepEqual([...result.letters], reference.encode(message), `seed ${seed}`);
    assert.deepEqual(reference.decode([...result.letters], message.length), message);
    assert.match(result.chain, /^[\d ]*$/);
    assertKeepsBound(code, result);
    assert.equal(result.arithmetic.prefixLength, code.total);
    assert.equal(decode(code, result.chain).text, text);
  }
});

test('another message comes back with its label and is refused without, for whole, decimal and zero counts', () => {
  for (let seed = 0; seed < 90; seed++) {
    const random = seeded(seed);
    const counts = NAMES.slice(0, random(1, NAMES.length)).map((name) => [name, random(0, 3) / (seed % 2 ? 1 : 8)]);
    const solved = codeFor({ weights: new Map(counts.map(([name]) => [name, 1])) }, COST_LISTS[seed % COST_LISTS.length]);
    const code = { costs: solved.costs, table: solved.table.map((row) => ({ ...row, count: new Map(counts).get(row.symbol) })) };
    const message = randomMessage(random, NAMES.slice(0, counts.length), random(0, 1) ? random(0, 2) : random(30, 50));
    const { chain, letters, arithmetic } = encode(code, message.join(''));
    assert.equal(decode(code, chain).text, message.join(''), `seed ${seed}`);
    if (!arithmetic.label) continue;
    assert.equal(arithmetic.label, `arithmetic-v1 n=${message.length} check=${checkValue(message)}:`);
    const expected = referenceCoder(code).encode(message);
    if (letters.length > expected.length) expected.push(code.costs.indexOf(Math.min(...code.costs)));
    assert.deepEqual([...letters], expected, `seed ${seed}`);
    assert.throws(() => decode(code, letters), { code: 'length-needed' });
    const asked = decode(code, letters, { messageLength: message.length });
    assert.deepEqual([asked.text, codesOf(asked)], [message.join(''), ['unchecked-text']]);
  }
});

test('with equal costs the chain and the steps are those of exact fractions, also where a point is an end', () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const names = [...'ABCD'].slice(0, random(2, 4));
    const code = codeFor({ weights: Object.fromEntries(names.map((name) => [name, random(1, 4) / 10])) }, Array([2, 2, 3, 5, 6][seed % 5]).fill(1));
    const message = randomMessage(random, names, random(1, 7));
    const { ends, letters } = textbookCoding(code, message);
    const record = beadcode.arithmeticSteps({ code, message: message.join('') });
    assert.deepEqual([...record.letters], letters, `seed ${seed}`);
    assert.deepEqual(record.steps.slice(1, message.length + 1).map(({ low, high }) => [low.fraction, high.fraction]), ends);
    assert.equal(record.steps.length, message.length + letters.length + 3);
  }
});

test('the steps of BAC read as on a sheet, and a longer word from a lecture decodes too', () => {
  const { steps, chain } = beadcode.arithmeticSteps({ code: lecture, message: 'BAC' });
  assert.equal(chain, `arithmetic-v1 n=3 check=${checkValue([...'BAC'])}: 101`);
  assert.deepEqual(
    steps.map(({ low, high }) => `${low.decimal} ${high.decimal}`),
    ['0 1', '0.5 0.8', '0.5 0.65', '0.62 0.65', '0 1', '0.5 1', '0.5 0.75', '0.625 0.75', '0.625 0.75'],
  );
  assert.equal(steps[3].sentence.message, '"C" has the share 1/5. Zoom into its part, [31/50, 13/20).');
  assert.equal(decode(lecture, 'n=3: 1010001').text, 'BAC');
  assert.equal(beadcode.arithmeticSteps({ code: lecture }).sample, 'BACA');
});

test('each bead of the steps holds the message until the last, which starts in it, however long the message is', () => {
  const random = seeded(5);
  for (const costs of COST_LISTS) {
    const text = randomMessage(random, NAMES, 250).join('');
    const { steps, beadParts, symbols, letters, notices } = beadcode.arithmeticSteps({ code: codeFor({ text, format: 'text' }, costs), message: text });
    assert.equal(symbols.length, 200);
    assert.equal(notices[0].code, 'message-cut');
    const beads = steps.filter(({ phase }) => phase === 'beads');
    beads.slice(1).forEach(({ part }, at) => {
      const { from, to } = beads[at].message;
      const [start, end] = beadParts.cuts.subarray(part);
      assert.equal(beadParts.owners[part], letters[at]);
      assert.ok(at + 1 < letters.length ? from > start - 1e-9 && to < end + 1e-9 : from <= start && start < to, `${costs}: bead ${at}`);
    });
  }
});

test('the chains of version 1 are still written and read', () => {
  const sample = JSON.parse(readFileSync(new URL('../../samples/arithmetic-v1.json', import.meta.url), 'utf8'));
  for (const { costs, counts, message, chain } of sample.chains) {
    const code = codeFor({ weights: counts }, costs);
    assert.equal(decode(code, chain).text, message);
    assert.equal(encode(code, message).chain, chain);
  }
});

test('a damaged chain, another code or the wrong method never gives a text in silence', () => {
  const text = 'Die Perlen liegen auf dem Tisch, und die Kette ist noch lange nicht fertig.';
  const code = codeFor({ text }, [1, 2, 3]);
  const { chain, letters, arithmetic } = encode(code, text.slice(4));
  letters.forEach((letter, at) => {
    const { fault, text: decoded } = decode(code, `${arithmetic.label} ${letters.with(at, (letter + 1) % 3).join('')}`, { partial: true });
    assert.deepEqual([fault?.code, decoded], fault ? ['check-failed', ''] : [undefined, text.slice(4)]);
  });
  assert.throws(() => decode(codeFor({ text: `${text}e` }, [1, 2, 3]), chain), { code: 'check-failed' });
  assert.throws(() => decode(code, chain, { messageLength: 3 }), { code: 'bad-label' });
  assert.throws(() => decode(code, chain.replace('v1', 'v2')), { code: 'newer-version' });
  assert.throws(() => beadcode.decode({ code, chain }), { code: 'arithmetic-chain' });

  const counted = encode(code, text).chain;
  for (const damaged of ['', counted.slice(1), counted.slice(0, -1), `${counted}0`, `${counted}1`, beadcode.encode({ code, message: text }).chain]) {
    assert.throws(() => decode(code, damaged), { code: 'length-needed' });
  }
  assert.deepEqual(codesOf(beadcode.decode({ code, chain: counted, partial: true })), ['may-be-arithmetic']);
  assert.throws(() => decode(code, '01x'), { code: 'unknown-bead', position: 3 });
  assert.throws(() => decode(codeFor({ text }, DEAR_COSTS), '0 16'), { code: 'dead-branch', position: 2 });
  assert.throws(() => decode(code, counted, { canonical: true }), { code: 'bad-option' });
  assert.throws(() => beadcode.decode({ code, chain: '0', messageLength: 1 }), { code: 'bad-option' });
});

test('words, bytes, 4,096 letters and two beads of costs 1 and 923981 come back', () => {
  const words = codeFor({ weights: { to: 2, be: 2, or: 1, not: 1 } }, [1, 923981]);
  const sentence = encode(words, 'to be or not to be');
  assertKeepsBound(words, sentence);
  assert.equal(decode(words, sentence.chain).text, 'to be or not to be');

  const random = seeded(1);
  const bytes = Uint8Array.from({ length: 5000 }, () => random(0, random(0, 255)));
  const code = codeFor({ bytes, format: 'bytes' }, Array.from({ length: 4096 }, (_, letter) => 1 + letter / 1000));
  const result = beadcode.encode({ code, bytes, arithmetic: true });
  assertKeepsBound(code, result);
  assert.deepEqual(decode(code, result.chain).bytes, bytes);
});

test('a result and the slip say how many beads of each colour the chain needs', () => {
  const message = 'erdbeermarmelade';
  const code = beadcode.solve({ text: message, costs: [1, 2, 3] });
  const countsIn = (chain) => [0, 1, 2].map((letter) => chain.split(letter).length - 1);
  for (const arithmetic of [false, true]) {
    const { beadCounts, chain } = beadcode.encode({ code, message, arithmetic });
    assert.deepEqual([...beadCounts], countsIn(chain));
  }
  const neededOnSlip = (from) => [...beadcode.exportTable({ code: from, format: 'slip' }).matchAll(/>(\d+) × /g)].map(([, count]) => Number(count));
  assert.deepEqual(neededOnSlip(code), countsIn(beadcode.encode({ code, message }).chain));
  assert.deepEqual(neededOnSlip(lecture), []);
});

test('the competition inputs keep the bound and come back, also with a bead of cost 923981', needsSharedData, () => {
  for (const [name, costs] of [...['0', '00', '01', ...'123456789'].map((number) => [number]), ['9', DEAR_COSTS]]) {
    const bytes = readFileSync(sharedPath(`data/bwinf/schmuck${name}.txt`));
    const code = codeFor({ bytes }, costs);
    const result = beadcode.encode({ code, bytes, format: 'task', arithmetic: true });
    assertKeepsBound(code, result);
    assert.deepEqual(decode(code, result.chain).symbols, result.symbols);
  }
});

test('the command encodes, decodes, asks for a missing length and shows the steps', (t) => {
  const path = join(scratchFolder(t), 'code.json');
  writeFileSync(path, runCommand(['solve', '-', '--costs', '1,2', '--json'], { input: 'abracadabra' }).stdout);
  const run = (command, input, ...flags) => runCommand([command, '-', '--code', path, '--arithmetic', ...flags], { input });
  assert.equal(run('decode', run('encode', 'abracadabra').stdout).stdout, 'abracadabra');
  const other = run('encode', 'barbara').stdout;
  assert.equal(run('decode', other).stdout, 'barbara');
  const { chain, length, beadCounts } = JSON.parse(run('encode', 'barbara', '--json').stdout);
  assert.deepEqual([`${chain}\n`, length], [other, beadCounts[0] + 2 * beadCounts[1]]);
  const bare = run('decode', other.split(':')[1]);
  assert.deepEqual([bare.status, bare.stdout], [1, '']);
  const asked = run('decode', other.split(':')[1], '--message-length', '7');
  assert.equal(asked.stdout, 'barbara');
  assert.match(asked.stderr, /Nothing checks this text/);

  assert.match(runCommand(['steps', '-', '--show', 'arithmetic'], { input: 'abracadabra' }).stdout, /^3\. "b" .* \[25\/121, 35\/121\)/m);
  assert.match(runCommand(['steps', path, '--show', 'arithmetic', '--message', 'r']).stdout, /\[9\/11, 1\)/);
});
