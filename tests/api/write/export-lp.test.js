import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { solveLp } from '../../support/highs.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();

function assertOptimum(text, total, label) {
  const { Status, ObjectiveValue } = solveLp(text);
  assert.equal(Status, 'Optimal', label);
  assert.ok(Math.abs(ObjectiveValue - total) <= 1e-7 * (1 + total), `${label}: ${ObjectiveValue}, not ${total}`);
}

test("HiGHS finds our total in the export, in the user's scale", () => {
  for (let seed = 0; seed < 40; seed++) {
    const between = seeded(seed);
    const costs = Array.from({ length: between(2, 4) }, () => between(1, 4) * [1, 0.25, 30][seed % 3]);
    const weights = Array.from({ length: between(1, 16) }, () => between(0, 20) / [1, 1000][seed % 2]);
    const model = beadcode.exportLp({ weights, costs });
    assert.ok(model.depthProven);
    assertOptimum(model.text, beadcode.solve({ weights, costs, method: 'dp' }).total, `seed ${seed}`);
  }
});

test("HiGHS's presolve keeps the optimum", () => {
  assertOptimum(beadcode.exportLp({ weights: [16, 14, 14, 13, 12, 5], costs: [1, 1, 3, 3] }).text, 165, 'six symbols');
});

test('the export keeps a maximum length, and counts its rows and columns', () => {
  const model = beadcode.exportLp({ weights: [8, 4, 1, 1], maxLength: 2 });
  const { ObjectiveValue, Columns, Rows } = solveLp(model.text);
  assert.deepEqual([ObjectiveValue, model.depth], [28, 2]);
  assert.deepEqual([Object.keys(Columns).length, Rows.length], [model.variables, model.constraints]);
});

test('the export is not sized by the largest cost', () => {
  const { text } = beadcode.exportLp({ weights: [3, 2, 1], costs: [1, 1e9] });
  assert.ok(text.length < 3000);
  assertOptimum(text, beadcode.solve({ weights: [3, 2, 1], costs: [1, 1e9] }).total, 'far costs');
});

test('an unproven depth is named, and an oversized model refused', () => {
  const zipf = (symbols) => Array.from({ length: symbols }, (_, rank) => Math.ceil(1e9 / (rank + 1)));
  const model = beadcode.exportLp({ weights: zipf(50), costs: [7, 11, 13], timeLimit: 0 });
  assert.deepEqual([model.depthProven, model.notices[0].code], [false, 'depth-not-proven']);
  assert.match(model.text, /not proven/);
  assert.throws(() => beadcode.exportLp({ weights: zipf(20_000), costs: [1, 1.41, 1.73], timeLimit: 0 }), {
    code: 'model-too-large',
  });
});

test('the command writes a file, and keeps one that exists', (t) => {
  const path = join(scratchFolder(t), 'model.lp');
  const run = () => runCommand(['export-lp', '-', '-o', path], { input: 'erdbeermarmelade' });
  assert.equal(run().status, 0);
  assertOptimum(readFileSync(path, 'utf8'), 42, 'erdbeermarmelade');
  assert.equal(run().status, 1);
});

test('HiGHS confirms the largest competition input', needsSharedData, () => {
  const { stdout } = runCommand(['export-lp', sharedPath('data/bwinf/schmuck9.txt')]);
  assert.ok(stdout.split('\n').every((line) => line.length <= 255));
  assertOptimum(stdout, 36597, 'schmuck9');
});
