import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { seeded } from '../../support/seeded.js';
import { listedCases, needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const FOUR_DIGITS = [112.4, 127.9, 143.1, 151.6, 168.2, 174.7, 189.3, 203.8];
const PATIENT = { timeLimit: 600, table: false };

test('costs of up to three digits are proven, at the known totals or below', needsSharedData, () => {
  const cases = listedCases().filter(({ group, options }) => group === 'measured' && options.costs[0] !== FOUR_DIGITS[0]);
  assert.equal(cases.length, 15);
  for (const { name, options, known } of cases) {
    const { optimal, total } = beadcode.solve({ ...options, ...PATIENT });
    assert.ok(optimal && total <= known, `${name}: ${total}`);
  }
});

// Without looking ahead, each of these takes over 20,000 nodes.
test('a search of 50,000 words does not lose itself in branches that cost nothing', needsSharedData, () => {
  const { symbols } = beadcode.read({ bytes: readFileSync(sharedPath('data/texts/en_50k.txt')) });
  for (const costs of [[57, 64, 66], [94, 94, 95, 103], [111, 133, 167, 178, 183, 202, 206, 211, 212]]) {
    const { optimal, statistics } = beadcode.solve({ weights: symbols.counts, costs, ...PATIENT });
    assert.ok(optimal && statistics.nodes < 1000, `${costs}: ${statistics.nodes} nodes`);
  }
});

test('a model with over 3,000 levels is proven, with the same code every time', () => {
  const problem = { weights: Array.from({ length: 3000 }, (_, rank) => Math.floor(3e4 / (rank + 1))), costs: FOUR_DIGITS };
  const [first, second] = [1, 2].map(() => beadcode.solve({ ...problem, ...PATIENT }));
  assert.ok(first.optimal);
  assert.deepEqual([first.solutionVector, first.statistics], [second.solutionVector, second.statistics]);
});

test('ilp and dp agree on costs of three and four digits', () => {
  for (let seed = 0; seed < 60; seed++) {
    const between = seeded(seed);
    const scale = seed % 3 ? 100 : 1000;
    const costs = Array.from({ length: between(3, 8) }, () => between(scale, 3 * scale));
    const weights = Array.from({ length: between(10, 30) }, () => between(1, 2 ** between(1, 12)));
    const [ilp, dp] = ['ilp', 'dp'].map((method) => beadcode.solve({ weights, costs, method, ...PATIENT }));
    assert.deepEqual([ilp.total, ilp.optimal, dp.optimal], [dp.total, true, true], `seed ${seed}`);
  }
});

test('a million symbols with the costs 1,1e9 are proven without a search', () => {
  const symbols = 1e6;
  const { total, optimal, statistics } = beadcode.solve({ weights: new Float64Array(symbols).fill(1), costs: [1, 1e9], ...PATIENT });
  // One codeword has only cheap letters; the others have 0, 1, 2, … of them before a dear one.
  const others = symbols - 1;
  assert.deepEqual([total, optimal, statistics.nodes], [others + others * 1e9 + (others * (others - 1)) / 2, true, 0]);
});

test('a lower bound with more digits than a number holds is rounded down', () => {
  const scaled = (decimal) => BigInt(decimal.replace(/\.(\d*)|$/, (_, fraction = '') => fraction.padEnd(100, '0')));
  let lowered = 0;
  for (let seed = 0; seed < 100; seed++) {
    const between = seeded(seed);
    const number = () => between(1e6, 1e9) / 1e6;
    const problem = { weights: [number(), number(), number()], costs: [number(), number()] };
    const { lowerBound, total, exactTotal } = beadcode.solve(problem);
    if (String(total) === exactTotal) {
      assert.equal(lowerBound, total);
      continue;
    }
    assert.ok(scaled(String(lowerBound)) <= scaled(exactTotal) && scaled(lowerBound.toFixed(100)) <= scaled(exactTotal), exactTotal);
    assert.ok(total - lowerBound <= total * Number.EPSILON);
    assert.equal(beadcode.compare(problem).lowerBound, lowerBound);
    if (lowerBound < total) lowered++;
  }
  assert.ok(lowered > 10);
});
