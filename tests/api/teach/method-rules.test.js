// With a rule, `solve` gives the very code that the method's steps build.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const weights = { A: 0.4, B: 0.2, C: 0.2, D: 0.1, E: 0.1 };
const wordsOf = ({ table }) => Object.fromEntries(table.map(({ symbol, codeword }) => [symbol, codeword.join('')]));

function packedWords({ symbols, parents, letters, leaves }) {
  const wordTo = (node) => (node === 0 ? '' : wordTo(parents[node]) + letters[node]);
  return Object.fromEntries(Array.from(leaves, (leaf, symbol) => [String.fromCharCode(symbols.names[symbol]), wordTo(leaf)]));
}

test('the usual sheet comes out as on the blackboard, with a rule or the method by name', () => {
  for (const choice of [{ ties: 'oldest' }, { method: 'huffman' }]) {
    assert.deepEqual(wordsOf(beadcode.solve({ weights, ...choice })), { A: '11', B: '00', C: '01', D: '100', E: '101' });
  }
  assert.equal(beadcode.solve({ weights, ties: 'newest' }).variance.toFixed(2), '1.36');
  assert.equal(wordsOf(beadcode.solve({ weights })).A, '00');
});

test('solve and compare agree with the steps under every rule', () => {
  const random = seeded(14);
  const oneOf = (...choices) => choices[random(0, choices.length - 1)];
  for (let round = 0; round < 200; round++) {
    const names = [...'qbzadmxkce'].slice(0, random(1, 10));
    const problem = { weights: Object.fromEntries(names.map((name) => [name, random(0, 4)])), costs: oneOf([1, 1], [2, 2, 2], [3, 1], [2, 5, 1]) };
    const rules = { ties: oneOf('oldest', 'newest', 'alphabetical'), symbolOrder: oneOf('ascending', 'descending'), branches: oneOf(undefined, 'lighter', 'heavier', 'cheaper') };
    const steps = beadcode.huffmanSteps({ ...problem, ...rules });
    const result = beadcode.solve({ ...problem, ...rules, method: 'huffman' });
    assert.deepEqual([wordsOf(result), result.total], [packedWords(steps.code), steps.total], JSON.stringify([problem, rules]));
    if (!rules.branches) assert.equal(result.total, beadcode.solve({ ...problem, method: 'huffman', maxLength: 1000 }).total);
    if (result.optimal) assert.equal(result.total, beadcode.solve(problem).total);
    if (round % 10 === 0) assert.equal(beadcode.compare({ ...problem, ...rules }).methods.find(({ method }) => method === 'huffman').total, steps.total);

    const cuts = { weights: problem.weights, cutTies: oneOf('earlier', 'later') };
    assert.deepEqual(wordsOf(beadcode.solve({ ...cuts, method: 'shannon-fano' })), packedWords(beadcode.shannonFanoSteps(cuts).code));
    const positive = { weights: Object.fromEntries(names.map((name) => [name, random(1, 4)])) };
    assert.deepEqual(wordsOf(beadcode.solve({ ...positive, method: 'shannon' })), packedWords(beadcode.shannonSteps(positive).code));
  }
});

test('rules that cannot be followed are named, and the limits hold', () => {
  const limited = beadcode.solve({ weights, ties: 'newest', maxLength: 3 });
  assert.deepEqual([limited.total, limited.solutionVector.at(-1).length, limited.notices[0].code], [2.2, 3, 'rules-unused']);
  assert.equal(beadcode.solve({ weights: Array(1001).fill(1), ties: 'newest' }).notices[0].code, 'rules-unused');
  assert.throws(() => beadcode.solve({ weights: [4, 2, 1], costs: [1, 3], method: 'huffman', branches: 'lighter', maxLength: 5 }), { code: 'method-too-long' });
});

test('compare and check give the best code that they have met', () => {
  const problem = { text: 'aabc', costs: [1, 3], withBest: true };
  for (const { best } of [beadcode.compare(problem), beadcode.check({ ...problem, code: 'a=1\nb=00\nc=01' })]) {
    assert.deepEqual([best.total, best.lowerBound, best.optimal, beadcode.describeCode({ code: best.code }).total], [11, 11, true, 11]);
  }
});
