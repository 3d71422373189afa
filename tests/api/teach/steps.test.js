import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const randomWeights = (random) => Array.from({ length: random(2, 30) }, () => random(1, 20));

test("Huffman's steps for a text go through every phase to the known total", () => {
  const { steps, nodes, total, layout } = beadcode.huffmanSteps({ text: 'erdbeermarmelade' });
  assert.equal(total, 42);
  const phases = steps.map(({ phase }) => phase).join(' ');
  assert.equal(phases, `count sort ${'merge '.repeat(6)}${'label '.repeat(6)}done`);
  assert.equal(steps[2].sentence.message, "Merge the two lightest, 'b' and 'l', into T1 of weight 1 + 1 = 2.");
  assert.equal(steps[2].queue.map((node) => nodes[node].name).join(' '), "'a' 'd' 'm' T1 'r' 'e'");
  layout.nodes.forEach((node, place) => {
    if (place > 0) assert.equal(nodes[layout.nodes[layout.parents[place]]].children[layout.letters[place]], node);
  });
});

test('every rule reaches the total that the solver proves for equal costs', () => {
  const random = seeded(2);
  for (let round = 0; round < 54; round++) {
    const problem = { weights: randomWeights(random), costs: Array(random(2, 6)).fill(1.5) };
    const rules = {
      ties: ['oldest', 'newest', 'alphabetical'][round % 3],
      branches: ['lighter', 'heavier', 'cheaper'][Math.floor(round / 3) % 3],
      symbolOrder: round < 27 ? 'ascending' : 'descending',
    };
    assert.equal(beadcode.huffmanSteps({ ...problem, ...rules }).total, beadcode.solve(problem).total, `round ${round}`);
  }
});

test("the signatures of an optimal tree follow from Golin and Rote's Expand and Reduce", () => {
  const random = seeded(3);
  for (let round = 0; round < 100; round++) {
    const weights = randomWeights(random);
    const costs = [1, ...Array.from({ length: random(1, 3) }, () => random(1, 5))];
    const result = beadcode.solve({ weights, costs });
    const { levels } = beadcode.growthSteps({ code: result });
    const letters = Array.from({ length: Math.max(...costs) }, (_, k) => costs.filter((cost) => cost === k + 1).length);
    let placed = 0;
    let open = [1];
    for (const { extended, signature } of levels) {
      placed += open[0] - extended;
      let room = weights.length - placed;
      open = letters.map((count, k) => {
        const kept = Math.min(room, (open[k + 1] ?? 0) + extended * count);
        room -= kept;
        return kept;
      });
      assert.equal(signature, `(${placed}; ${open.join(', ')})`, `round ${round}`);
    }
    const used = levels.filter(({ codewords }) => codewords > 0);
    assert.deepEqual(used.map(({ depth, codewords }) => ({ length: depth, codewords })), result.solutionVector);
    assert.equal(levels.at(-1).total, result.total);
  }
});

test('the small example is one on which merging loses', () => {
  const { huffman, optimal } = beadcode.greedyTrap({ costs: [1, 2, 5] });
  const problem = { symbols: optimal.code.symbols, costs: optimal.code.costs };
  assert.equal(huffman.total, beadcode.huffmanSteps(problem).total);
  assert.equal(optimal.total, beadcode.solve(problem).total);
  assert.ok(optimal.total < huffman.total);
  const opening = (costs) => beadcode.greedyTrap({ costs }).sentences[0].message;
  assert.match(opening([1, 2.5]), /^With your letters/);
  assert.match(opening([2, 2]), /^With equal costs merging never loses/);
  assert.match(opening([1, 1000]), /^Your costs give no small example/);
});

test('what cannot be shown is refused with its cause', () => {
  assert.throws(() => beadcode.huffmanSteps({ weights: Array(1001).fill(1) }), { code: 'too-many-steps' });
  assert.throws(() => beadcode.huffmanSteps({ weights: [1, 2], costs: [1] }), { code: 'one-letter' });
  assert.throws(() => beadcode.huffmanSteps({ weights: [1, 2], ties: 'left' }), /oldest, newest, alphabetical/);
  assert.throws(() => beadcode.greedyTrap({ costs: [0, 1] }), { code: 'bad-cost' });
  const table = Array.from({ length: 2100 }, (_, zeros) => ({ symbol: `s${zeros}`, codeword: [...Array(zeros).fill(0), 1] }));
  assert.throws(() => beadcode.growthSteps({ code: { costs: [1, 1], table } }), { code: 'too-many-levels' });
});

test('beadcode steps prints merges or levels', () => {
  const merges = runCommand(['steps', '-', '--branches', 'heavier'], { input: 'aaabbc' }).stdout;
  assert.match(merges, /^3\. Merge the two lightest, 'c' and 'b', into T1 of weight 1 \+ 2 = 3\.\n +'a':3 {2}T1:3$/m);
  assert.match(merges, /'b' {2}00$/m);
  const levels = runCommand(['steps', '-', '--show', 'levels', '--costs', '1,3'], { input: 'aabc' }).stdout;
  assert.match(levels, /t = 2 {2}b_t = 1 {2}a_t = 1 {2}signature \(1; 1, 1, 0\)/);
  assert.equal(runCommand(['steps', '-', '--show', 'levels', '--ties', 'newest'], { input: 'ab' }).status, 2);
});
