import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';
import { highsTotal } from '../../support/highs.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const METHODS = ['ilp', 'dp', 'chunks', 'huffman'];

/** Every third problem has a maximum length that is at most two cheap letters above the least possible. */
function seededProblem(seed, { symbols, dearest, bits }) {
  const between = seeded(seed);
  const costs = Array.from({ length: between(2, 5) }, () => between(1, between(1, dearest)));
  const mostBits = between(1, bits);
  const weights = Array.from({ length: between(2, symbols) }, () => between(1, 2 ** between(0, mostBits)));
  if (seed % 3 > 0) return { weights, costs };
  const flat = beadcode.solve({ weights: weights.map(() => 1), costs, table: false, method: 'dp' });
  return { weights, costs, maxLength: flat.solutionVector.at(-1).length + between(0, 2 * Math.min(...costs)) };
}

function assertValidCode({ table, total }, { weights, costs, maxLength = Infinity }) {
  const words = table.map(({ codeword }) => `${codeword.join()},`).sort();
  assert.equal(words.length, weights.length);
  assert.ok(words.every((word, index) => index === 0 || !word.startsWith(words[index - 1])));
  const lengths = table.map(({ codeword }) => codeword.reduce((sum, letter) => sum + costs[letter], 0));
  assert.ok(Math.max(...lengths) <= maxLength);
  assert.equal(table.reduce((sum, { symbol }, row) => sum + weights[symbol] * lengths[row], 0), total);
}

test('the exact methods prove what HiGHS finds, and the others stay honest', () => {
  for (let seed = 0; seed < 90; seed++) {
    const problem = seededProblem(seed, { symbols: 30, dearest: 5, bits: 7 });
    const optimum = highsTotal(problem);
    for (const method of ['auto', ...METHODS]) {
      const isExact = !['chunks', 'huffman'].includes(method);
      let result;
      try {
        result = beadcode.solve({ ...problem, method });
      } catch (error) {
        assert.ok(method === 'huffman' && problem.maxLength && error.code === 'method-too-long', `seed ${seed}: ${error}`);
        continue;
      }
      assertValidCode(result, problem);
      assert.ok(result.lowerBound <= optimum && optimum <= result.total, `${method}, seed ${seed}`);
      if (isExact || result.optimal) assert.deepEqual([result.total, result.optimal], [optimum, true], `${method}, seed ${seed}`);
      if (method !== 'auto') assert.equal(result.method, method);
    }
  }
});

test('dp and ilp agree on thousands of cases', () => {
  const families = [
    { cases: 3000, symbols: 60, dearest: 5, bits: 12 },
    { cases: 1000, symbols: 24, dearest: 14, bits: 36 },
    { cases: 300, symbols: 300, dearest: 3, bits: 10 },
    { cases: 300, symbols: 10, dearest: 200, bits: 10 },
  ];
  for (const [number, family] of families.entries()) {
    for (let seed = 10_000 * number; seed < 10_000 * number + family.cases; seed++) {
      const problem = { ...seededProblem(seed, family), table: false, timeLimit: 60 };
      const [dp, ilp] = ['dp', 'ilp'].map((method) => beadcode.solve({ ...problem, method }));
      assert.deepEqual([dp.total, dp.optimal, ilp.optimal], [ilp.total, true, true], `seed ${seed}`);
    }
  }
});

test('dp proves the competition inputs', needsSharedData, () => {
  const published = { 0: 113, '00': 372, '01': 1150, 1: 191, 2: 135, 3: 279, 4: 137, 5: 3162, 6: 234, 7: 134559, 8: 3287, 9: 36597 };
  for (const [number, total] of Object.entries(published)) {
    const result = beadcode.solve({ bytes: readFileSync(sharedPath(`data/bwinf/schmuck${number}.txt`)), method: 'dp' });
    assert.deepEqual([result.method, result.total, result.optimal], ['dp', total, true]);
    assert.ok(result.statistics.states > 0);
  }
});

test('every method takes one symbol, weightless symbols and far too large beads', () => {
  for (const method of METHODS) {
    assert.equal(beadcode.solve({ weights: [7], costs: [3, 2], method }).total, 14);
    for (const problem of [
      { weights: [0, 0, 0, 0, 0], costs: [1, 2] },
      { weights: [5, 0, 1, 0], costs: [1e9, 1] },
      { weights: [2, 1], costs: [9, 4, 4, 1e9] },
      { weights: [32, 14, 14, 12, 7, 6, 2, 0, 0], costs: [678786770, 604319490, 2] },
      { weights: [32, 14, 14, 12, 6, 4, 3, 1, 1, 0, 0, 0, 0], costs: [678786770, 604319490, 2] },
    ]) {
      assertValidCode(beadcode.solve({ ...problem, method }), problem);
    }
  }
});

test('every method counts decimal weights and costs exactly', () => {
  const whole = { weights: [400001, 299999, 200000, 100000, 0], costs: [1000001, 1410000, 1730000] };
  const decimal = { weights: whole.weights.map((weight) => weight / 1e6), costs: whole.costs.map((cost) => cost / 1e6) };
  for (const method of METHODS) {
    const result = beadcode.solve({ ...whole, method });
    assertValidCode(result, whole);
    const digits = result.exactTotal.replace(/\d{12}$/, '.$&').replace(/0+$/, '');
    assert.equal(beadcode.solve({ ...decimal, method }).exactTotal, digits, method);
  }
});

test('every method has a code and a true bound for a million symbols, even without time', () => {
  const weights = Float64Array.from({ length: 1e6 }, (_, rank) => Math.ceil(1e7 / (rank + 1)));
  const problem = { weights, costs: [1, 2, 3], table: false };
  const best = beadcode.solve({ ...problem, timeLimit: 60 });
  assert.ok(best.optimal);
  for (const method of METHODS) {
    const { lowerBound, total, solutionVector } = beadcode.solve({ ...problem, method, timeLimit: 0 });
    assert.ok(lowerBound <= best.total && best.total <= total, method);
    assert.equal(solutionVector.reduce((sum, { codewords }) => sum + codewords, 0), weights.length, method);
  }
});

test('huffman stays exact under a maximum length', needsSharedData, () => {
  const bytes = readFileSync(sharedPath('data/canterbury/alice29.txt'));
  const { method, total, optimal } = beadcode.solve({ bytes, format: 'bytes', maxLength: 11, method: 'huffman' });
  assert.deepEqual([method, total, optimal], ['huffman', 702428, true]);
});

test('chunks takes its cut-off and its size', () => {
  const problem = { weights: [60, 9, 2, 2, 1, 1, 1], method: 'chunks', chunkSize: 3 };
  assert.deepEqual(beadcode.solve({ ...problem, cutOff: 0.5 }).statistics, { chunkSize: 3, chunks: 2 });
  assert.deepEqual(beadcode.solve({ ...problem, cutOff: 1 }).statistics, { chunkSize: 3, chunks: 3 });
});

test('compare lists what each method gives by itself, against the best bound', () => {
  const problem = { text: 'abracadabra, simsalabim!', format: 'text', costs: [1, 1.5, 4] };
  const seen = [];
  const { methods, lowerBound, entropyBound } = beadcode.compare({ ...problem, onProgress: (soFar) => seen.push(soFar) });
  assert.deepEqual(methods.map(({ method }) => method), [...METHODS, 'fixed']);
  assert.deepEqual(seen.map((soFar) => soFar.methods.length), [2, 3, 4]);
  assert.equal(lowerBound, beadcode.solve(problem).total);
  assert.ok(entropyBound < lowerBound);
  for (const { method, total, gap, optimal } of methods) {
    if (method !== 'fixed') assert.equal(total, beadcode.solve({ ...problem, method }).total);
    assert.ok(Math.abs(gap - (total - lowerBound) / total) < 1e-12);
    assert.equal(optimal, total === lowerBound);
  }
});

test('the fixed-length code takes the cheapest words of the fewest letters', () => {
  const fixedTotal = (weights, costs) => beadcode.compare({ weights, costs }).methods.at(-1).total;
  assert.equal(fixedTotal([5, 4, 3, 2], [1, 1]), 14 * 2);
  assert.equal(fixedTotal([5, 4, 3, 2, 1], [1, 1]), 15 * 3);
  assert.equal(fixedTotal([1, 5, 2], [3, 1]), 5 * 2 + 2 * 4 + 1 * 4);
  assert.equal(fixedTotal([5], [3]), 15);
});

test("compare keeps a method's refusal in its row", () => {
  const { methods } = beadcode.compare({ weights: [8, 4, 1, 1], costs: [1, 2], maxLength: 4 });
  assert.equal(methods.find(({ method }) => method === 'huffman').error.code, 'method-too-long');
  assert.equal(methods[0].total, 35);
});

test('compare refuses bad options and passes on what onProgress throws', () => {
  const weights = [3, 2, 1];
  assert.throws(() => beadcode.compare({ weights, method: 'dp' }), { code: 'bad-option' });
  assert.throws(() => beadcode.compare({ weights, timeLimit: NaN }), { code: 'bad-time-limit' });
  assert.throws(() => beadcode.compare({ weights, onProgress: () => assert.fail('mine') }), /mine/);
  assert.equal(beadcode.compare({ weights }).lowerBound, 9);
});

test('the compare command prints a table or JSON', () => {
  const input = 'erdbeermarmelade';
  const { stdout } = runCommand(['compare', '-'], { input });
  assert.match(stdout, /^huffman +42 +optimal/m);
  assert.match(stdout, /^fixed +48 +12\.5 %/m);
  assert.equal(JSON.parse(runCommand(['compare', '-', '--json'], { input }).stdout).lowerBound, 42);
});
