import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { listedCases, needsSharedData } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const zipf = (symbols) => Array.from({ length: symbols }, (_, rank) => Math.floor(1e6 / (rank + 1)));
const refuses = (options, code, pattern = /./) => assert.throws(() => beadcode.solve(options), { code, message: pattern });

test('a result has the promised fields, with letters in the order given', () => {
  const result = beadcode.solve({ text: 'aaaabbc', costs: [2, 1] });
  const { version, method, costs, total, optimal, lowerBound, solutionVector, table } = result;
  assert.deepEqual(
    { version, method, costs, total, optimal, lowerBound, solutionVector, table },
    {
      ...{ version: 1, method: 'ilp', costs: [2, 1], total: 14, optimal: true, lowerBound: 14 },
      solutionVector: [1, 3, 4].map((length) => ({ length, codewords: 1 })),
      table: [
        { symbol: 'a', count: 4, codeword: [1], length: 1 },
        { symbol: 'b', count: 2, codeword: [0, 1], length: 3 },
        { symbol: 'c', count: 1, codeword: [0, 0], length: 4 },
      ],
    },
  );
  assert.ok(result.solveMs >= 0);
  assert.equal('table' in beadcode.solve({ text: 'abc', table: false }), false);
});

test('weights come as a list, a typed array, an object or a map', () => {
  const symbolsOf = (weights) => beadcode.solve({ weights }).table.map((row) => row.symbol);
  assert.deepEqual(symbolsOf([1, 5, 2]), ['1', '2', '0']);
  assert.deepEqual(symbolsOf(Uint32Array.of(1, 5, 2)), ['1', '2', '0']);
  assert.deepEqual(symbolsOf({ x: 1, yz: 5 }), ['yz', 'x']);
  assert.deepEqual(symbolsOf(new Map(Object.entries({ x: 1, yz: 5 }))), ['yz', 'x']);
});

test('few symbols take the cheapest letters', () => {
  const wordsOf = (weights) => beadcode.solve({ weights, costs: [7, 923981, 3, 3] }).table.map((row) => row.codeword);
  assert.deepEqual(wordsOf([5]), [[2]]);
  assert.deepEqual(wordsOf([5, 1]), [[2], [3]]);
});

test('decimals are exact, and a total too long for a number says so', () => {
  assert.equal(beadcode.solve({ weights: [0.1, 0.2], costs: [0.1, 0.3] }).total, 0.05);
  const long = beadcode.solve({ weights: [123456.789012, 0.000001], costs: [1000.000001, 2000] });
  assert.equal(long.exactTotal, '123456789.137456789012');
  assert.equal(long.notices[0].code, 'total-rounded');
  refuses({ weights: [2 ** 52, 2 ** 52], costs: [1, 2] }, 'total-too-large');
});

test('a maximum length binds, and the least that works is named', () => {
  const weights = [8, 4, 2, 1];
  assert.equal(beadcode.solve({ weights, maxLength: 2 }).total, 30);
  refuses({ weights, costs: [1, 1.5], maxLength: 2.9 }, 'max-length-too-small', /works is 3\.$/);
});

test('without time there is still a code, a bound and no claim', () => {
  const options = { weights: zipf(2000), costs: [7, 11, 13] };
  const hurried = beadcode.solve({ ...options, timeLimit: 0 });
  const { total } = beadcode.solve(options);
  assert.equal(hurried.optimal, false);
  assert.equal(hurried.table.length, 2000);
  assert.ok(hurried.lowerBound <= total && total <= hurried.total && hurried.gap > 0);
});

test('results repeat, with or without progress reports', () => {
  const options = { weights: zipf(500), costs: [7, 11, 13] };
  const reports = [];
  const watched = beadcode.solve({ ...options, onProgress: (best) => reports.push(best) });
  assert.deepEqual(watched.table, beadcode.solve(options).table);
  assert.ok(reports.length > 0);
  for (const best of reports) assert.ok(best.lowerBound <= watched.total && watched.total <= best.total);
});

test('auto names the method that gave the proof', () => {
  assert.equal(beadcode.solve({ text: 'abracadabra' }).method, 'huffman');
  const weights = Array.from({ length: 20 }, (_, rank) => 3 ** rank);
  const deep = beadcode.solve({ weights, costs: [1009, 1301, 1601, 2003] });
  assert.deepEqual([deep.method, deep.optimal], ['dp', true]);
});

test('bad options are refused by name', () => {
  refuses({}, 'bad-option', /exactly one/);
  refuses({ text: 'ab', cost: [1, 2] }, 'bad-option', /"cost"/);
  refuses({ weights: [1, '2'] }, 'bad-option', /Entry 2/);
  refuses({ weights: [1, -2] }, 'bad-count', /number 2/);
  refuses({ weights: [] }, 'empty-message');
  refuses({ weights: [1, 2], costs: [1, 0] }, 'bad-cost', /number 2/);
  refuses({ weights: [1, 2], costs: [1, 1 / 3] }, 'too-many-places');
  refuses({ weights: [1, 2], costs: [1] }, 'one-letter');
  refuses({ weights: [1, 2], costs: [1, 2], canonical: true }, 'unequal-costs');
  refuses({ weights: [1, 2], timeLimit: -1 }, 'bad-time-limit');
  refuses({ weights: [1, 2], method: 'magic' }, 'unknown-method');
});

test('every listed case is proven, at its known total or below', needsSharedData, () => {
  // The measured rows take seconds, and some may end with a gap, so they belong to the benchmark.
  for (const { name, options, known, isProven } of listedCases().filter(({ group }) => group !== 'measured')) {
    const { total, optimal } = beadcode.solve({ ...options, timeLimit: 120, table: false });
    assert.ok(optimal && (isProven ? total === known : total <= known), `${name}: ${total}`);
  }
});

test('a solution vector with a level for each of 60,000 symbols behaves like any other', () => {
  const symbols = 60_000;
  const solve = () => beadcode.solve({ weights: Array(symbols).fill(1), costs: [1, 1e9], table: false });
  // One codeword has cheap letters alone; each other one ends in the dear letter.
  const lengths = [symbols - 1, ...Array.from({ length: symbols - 1 }, (_, cheap) => 1e9 + cheap)];
  const expected = lengths.map((length) => ({ length, codewords: 1 }));
  const result = solve();
  beadcode.solve({ weights: [3, 2, 1] });
  assert.deepEqual(result.solutionVector, expected);
  assert.equal(result.solutionVector, result.solutionVector);
  assert.deepEqual(JSON.parse(JSON.stringify(solve())).solutionVector, expected);
  assert.deepEqual(structuredClone(solve()).solutionVector, expected);
  assert.deepEqual(Object.assign(solve(), { solutionVector: [] }).solutionVector, []);
});
