import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';
import { byWeight, extension, fanoWords, figuresOf, huffmanMeanLength, shannonWords } from '../../support/textbook.js';

const beadcode = await loadBeadcode();
const FIVE = { A: 15, B: 7, C: 6, D: 6, E: 5 };
const FIVE_TABLE = 'symbol,count\nA,15\nB,7\nC,6\nD,6\nE,5\n';
const COIN_TABLE = 'symbol,probability\na,0.9\nb,0.1\n';

const randomWeights = (random) => Array.from({ length: random(2, 25) }, () => random(1, [3, 40, 1e12][random(0, 2)]));
const wordsOf = (rows) => rows.map(({ codeword }) => codeword.join(''));
const codesOf = ({ notices }) => notices.map(({ code }) => code);
const output = (args, input) => runCommand(args, { input }).stdout;

function assertNear(actual, expected, label, tolerance = 1e-9) {
  assert.ok(actual === expected || Math.abs(actual - expected) < tolerance, `${label}: ${actual}, not ${expected}`);
}

test('the figures of the usual exercise', () => {
  const result = beadcode.solve({ weights: [0.4, 0.2, 0.2, 0.1, 0.1] });
  const expected = { entropy: 2.1219, meanLength: 2.2, meanLengthPerSymbol: 2.2, efficiency: 0.9645, redundancy: 0.0781, kraftSum: 1, variance: 0.16 };
  for (const name in expected) assertNear(result[name], expected[name], name, 5e-5);
});

test('the figures follow their definitions, for every method and for a given code', () => {
  const random = seeded(1);
  for (let round = 0; round < 90; round++) {
    const method = ['auto', 'huffman', 'shannon-fano', 'shannon', 'dp', 'chunks'][round % 6];
    const costs = method.startsWith('shannon') ? [1.5, 1.5] : Array.from({ length: random(2, 4) }, () => random(1, 1 + (round % 4)) / 2);
    const result = beadcode.solve({ weights: Array.from({ length: random(2, 14) }, () => random(1, 40) / 4), costs, method });
    const given = beadcode.describeCode({ code: result });
    for (const [name, value] of Object.entries(figuresOf(result))) {
      assertNear(result[name], value, `round ${round}, ${name}`);
      assertNear(given[name], value, `round ${round}, given ${name}`);
    }
  }
});

test('the figures are exact at their ends', () => {
  const ends = (problem) => (({ entropy, efficiency, redundancy, kraftSum }) => [entropy, efficiency, redundancy, kraftSum])(beadcode.solve(problem));
  assert.deepEqual(ends({ weights: Array(27).fill(7), costs: [1, 1, 1] }).slice(1), [1, 0, 1]);
  assert.deepEqual(ends({ weights: [5] }), [0, 0, 1, 0.5]);
  assert.deepEqual(ends({ weights: [5, 0], costs: [2, 3] }), [0, 0, 2, undefined]);
});

test('Compare has a row for each historic method that covers the costs', () => {
  const totals = (costs) => beadcode.compare({ weights: FIVE, costs }).methods.slice(3).map(({ method, total }) => `${method} ${total}`);
  assert.deepEqual(totals([1, 1]), ['huffman 87', 'shannon-fano 89', 'shannon 102', 'fixed 117']);
  assert.deepEqual(totals([1, 1, 1]).slice(1, -1), ['shannon 63']);
  assert.equal(totals([1, 2]).length, 2);
});

test('Shannon–Fano and its steps give the codewords of the plain recursion', () => {
  const random = seeded(2);
  for (let round = 0; round < 150; round++) {
    const weights = randomWeights(random);
    const sorted = byWeight(weights).map((index) => weights[index]);
    const result = beadcode.solve({ weights, method: 'shannon-fano' });
    assert.deepEqual(wordsOf(result.table), fanoWords(sorted), `round ${round}`);
    assert.deepEqual(result.table.map(({ symbol }) => Number(symbol)), byWeight(weights));
    assertNear(result.lowerBound / result.total, huffmanMeanLength(weights) / result.meanLength, `round ${round}`, 1e-12);
    for (const cutTies of ['earlier', 'later']) {
      assert.deepEqual(wordsOf(beadcode.shannonFanoSteps({ weights, cutTies }).rows), fanoWords(sorted, cutTies), `round ${round}`);
    }
  }
});

test("Shannon's method and its steps give the digits of the running sums", () => {
  const random = seeded(3);
  for (let round = 0; round < 150; round++) {
    const problem = { weights: randomWeights(random), costs: Array(random(2, 5)).fill(2) };
    const expected = shannonWords(byWeight(problem.weights).map((index) => problem.weights[index]), problem.costs.length);
    assert.deepEqual(wordsOf(beadcode.solve({ ...problem, method: 'shannon' }).table), expected, `round ${round}`);
    const { rows, steps } = beadcode.shannonSteps(problem);
    assert.deepEqual(rows.map(({ shannon }) => shannon.digits.slice(0, -3)), expected);
    rows.forEach(({ letterSteps }, row) => assert.equal(steps[letterSteps[0]].first, row));
  }
});

test('what a historic method does not cover is refused', () => {
  const refusals = [
    ['shannon-fano', { costs: [1, 2] }, 'unequal-costs'],
    ['shannon-fano', { costs: [1, 1, 1] }, 'not-binary'],
    ['shannon', { costs: [1, 2] }, 'unequal-costs'],
    ['shannon', { weights: [3, 1, 0] }, 'zero-weight'],
    ['shannon', { weights: [9, 1], maxLength: 3 }, 'method-too-long'],
    ['shannon-fano', { weights: [8, 4, 2, 1], maxLength: 2 }, 'method-too-long'],
  ];
  for (const [method, problem, code] of refusals) assert.throws(() => beadcode.solve({ weights: FIVE, method, ...problem }), { code });
  assert.throws(() => beadcode.shannonSteps({ weights: FIVE, costs: [1, 2] }), { code: 'unequal-costs' });
  assert.throws(() => beadcode.shannonFanoSteps({ weights: Array(1001).fill(1) }), { code: 'too-many-steps' });
});

test('pairs of a biased coin', () => {
  const result = beadcode.solve({ weights: { a: 0.9, b: 0.1 }, block: 2 });
  assert.deepEqual(result.table.map(({ symbol, count }) => [symbol, count]), [['aa', 0.81], ['ab', 0.09], ['ba', 0.09], ['bb', 0.01]]);
  assert.deepEqual([result.block, result.meanLength, result.meanLengthPerSymbol, result.notices], [2, 1.29, 0.645, []]);
  assertNear(result.entropy, 0.469, 'entropy', 1e-4);
  assertNear(result.redundancy, 0.645 - result.entropy, 'redundancy');
  const given = beadcode.describeCode({ code: result, block: 2 });
  for (const name of ['block', 'meanLengthPerSymbol', 'entropy', 'redundancy']) assertNear(given[name], result[name], name);
  const { letters } = beadcode.encode({ code: result, text: 'aaab', separator: '' });
  assert.deepEqual([...letters], [...result.table[0].codeword, ...result.table[1].codeword]);
});

test('blocks are coded like a table of their products, with any costs', () => {
  const random = seeded(4);
  for (let round = 0; round < 30; round++) {
    const weights = Object.fromEntries([...'xyz'].slice(0, random(2, 3)).map((name) => [name, random(1, 9)]));
    const [block, costs] = [random(1, 3), [random(1, 3), random(1, 4)]];
    const result = beadcode.solve({ weights, costs, block });
    assert.deepEqual(Object.fromEntries(result.table.map(({ symbol, count }) => [symbol, count])), extension(weights, block));
    assert.equal(result.meanLengthPerSymbol, beadcode.solve({ weights: extension(weights, block), costs, method: 'dp' }).meanLength / block);
    assert.equal(beadcode.check({ weights, costs, block, code: result }).verdict, 'optimal');
  }
});

test('weights of blocks stay exact, or a notice says that they were rounded', () => {
  for (const [a, block, notices] of [[0.9, 6, []], [0.9, 9, ['block-weights-scaled']], [0.123457, 8, ['block-weights-rounded']]]) {
    const weights = { a, b: Number((1 - a).toFixed(6)) };
    const result = beadcode.solve({ weights, block });
    assert.deepEqual(codesOf(result), notices);
    assertNear(result.meanLength, huffmanMeanLength(Object.values(extension(weights, block))), `${a} ** ${block}`, 1e-8);
  }
  assert.deepEqual(codesOf(beadcode.solve({ weights: [999, 1], costs: [1e9, 1e9], block: 4 })).slice(0, 1), ['block-weights-rounded']);
});

test('blocks are limited, and the refusal names the longest that works', () => {
  assert.throws(() => beadcode.solve({ weights: Array(27).fill(1), block: 5 }), { code: 'too-many-blocks', message: /1048576.* is 4\.$/ });
  for (const block of [0, 1.5, 21, '2']) assert.throws(() => beadcode.solve({ weights: [1, 1], block }), { code: 'bad-block' });
});

test('longer blocks come within 1/N of the entropy', () => {
  const weights = { a: 0.9, b: 0.1 };
  const { outcomes, entropy, entropyBoundPerSymbol } = beadcode.compareBlocks({ weights });
  assertNear(entropyBoundPerSymbol, entropy, 'bound');
  assert.equal(outcomes.length, 10);
  for (const { block, meanLengthPerSymbol } of outcomes) {
    assertNear(meanLengthPerSymbol * block, huffmanMeanLength(Object.values(extension(weights, block))), `N = ${block}`);
    assert.ok(meanLengthPerSymbol > entropy && meanLengthPerSymbol < entropy + 1 / block);
  }
  assert.equal(beadcode.compareBlocks({ weights, block: 11 }).outcomes.at(-1).blocks, 2048);
});

test('the command prints figures, steps and blocks', () => {
  assert.match(output(['solve', '-', '--method', 'shannon'], FIVE_TABLE), /^Total +102,.*^Efficiency +83\.58 %, redundancy 0\.4296.*^Kraft sum +0\.7500$/ms);
  assert.match(output(['steps', '-', '--method', 'shannon-fano'], FIVE_TABLE), /^2\. Cut after 'B'.*22 against 17.*^E +5 +0\.1282 +111$/ms);
  assert.match(output(['steps', '-', '--show', 'shannon'], FIVE_TABLE), /^B +7 +0\.1795 +2\.478 +3 +0\.3846 +0\.011000… +011$/m);
  assert.match(runCommand(['steps', '-', '--cut-ties', 'later'], { input: FIVE_TABLE }).stderr, /--cut-ties does not apply to --show huffman/);
  assert.equal(JSON.parse(output(['solve', '-', '--block', '2', '--json'], COIN_TABLE)).meanLengthPerSymbol, 0.645);
  assert.match(output(['blocks', '-'], COIN_TABLE), /^ 2 +4 +0\.6450 +72\.71 % +optimal$/m);
});
