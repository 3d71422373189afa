import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { loadBeadcode } from '../../../dist/index.js';
import { verify } from '../../../dist/verify.mjs?library';
import { runCommand, scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';
import { listedCases, needsSharedData } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();
const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const certified = (options) => beadcode.solve({ ...options, table: false, certificate: true });
const zipf = (symbols) => Array.from({ length: symbols }, (_, rank) => Math.floor(1e6 / (rank + 1)));

/** Tries every way to share the symbols out among a node's letters. Infinity if no code keeps within maxLength. */
function bruteForce({ weights, costs, maxLength = Infinity }) {
  const weightOf = (set) => weights.reduce((sum, weight, symbol) => sum + ((set >> symbol) & 1) * weight, 0);
  const known = new Map();
  function sharedOut(set, letter, room, mustBranch) {
    if (set === 0 || letter === costs.length) return set === 0 ? 0 : Infinity;
    const key = `${set} ${letter} ${room} ${mustBranch}`;
    if (known.has(key)) return known.get(key);
    let best = sharedOut(set, letter + 1, room, mustBranch);
    for (let part = mustBranch ? (set - 1) & set : set; part > 0 && costs[letter] <= room; part = (part - 1) & set) {
      const below = part & (part - 1) ? sharedOut(part, 0, room - costs[letter], true) : 0;
      best = Math.min(best, weightOf(part) * costs[letter] + below + sharedOut(set & ~part, letter + 1, room, false));
    }
    known.set(key, best);
    return best;
  }
  return sharedOut(2 ** weights.length - 1, 0, maxLength, weights.length > 1);
}

/** Equal, close and far-apart costs; flat, skewed and zero weights; one in four with a maximum length. */
function seededProblem(between, mostSymbols) {
  const dearest = [1, 3, 7, 40, 1e6][between(0, 4)];
  const costs = Array.from({ length: between(2, 4) }, () => between(1, between(0, 2) ? dearest : 3));
  const [lightest, bits] = [between(0, 3) ? 1 : 0, [1, 4, 12][between(0, 2)]];
  const weights = Array.from({ length: between(1, mostSymbols) }, () => between(lightest, 2 ** between(0, bits)));
  if (between(0, 3)) return { weights, costs };
  const { solutionVector } = beadcode.solve({ weights: weights.map(() => 1), costs, table: false });
  return { weights, costs, maxLength: solutionVector.at(-1).length };
}

test('thousands of seeded problems get a certificate for their total', () => {
  for (let seed = 0; seed < 3000; seed++) {
    const problem = seededProblem(seeded(seed), seed % 10 ? 9 : 40);
    const { certificate, exactTotal } = certified(problem);
    assert.equal(verify(certificate.json).lowerBound, exactTotal, `seed ${seed}`);
    assert.ok(certificate.complete);
  }
});

function spoil(value, between) {
  const keys = Object.keys(value);
  if (keys.length === 0) return value.push([between(0, 9), between(0, 30)]);
  const key = keys[between(0, keys.length - 1)];
  const old = value[key];
  if (between(0, 19) === 0) return Array.isArray(value) ? value.splice(Number(key), 1) : delete value[key];
  if (typeof old === 'object') return spoil(old, between);
  if (typeof old === 'string') return (value[key] = ['inner', 'leaves', 'entries'][between(0, 2)]);
  value[key] = [old + 1, old - 1, 2 * old, 0, -old, old + 0.5, Math.floor(old / 2), between(0, 20)][between(0, 7)];
}

function holds(certificate) {
  try {
    return Boolean(verify(JSON.stringify(certificate)));
  } catch {
    return false;
  }
}

test('no spoiled certificate passes with a false claim', () => {
  let passedWithTrueClaim = 0;
  for (let seed = 0; seed < 500; seed++) {
    const between = seeded(seed);
    const { json } = certified(seededProblem(between, 6)).certificate;
    for (let round = 0; round < 20; round++) {
      const spoiled = JSON.parse(json);
      for (let changes = between(0, 3); changes > 0; changes--) spoil(between(0, 2) ? (spoiled.proof ?? spoiled) : spoiled, between);
      if (between(0, 9) === 0 && spoiled.proof) spoiled.proof.grid = between(0, 3);
      if (!holds({ ...spoiled, lowerBound: 0 })) continue;
      const optimum = bruteForce(spoiled);
      if (optimum === Infinity) continue;
      assert.ok(!holds({ ...spoiled, lowerBound: optimum + 0.125 }), `seed ${seed}: ${JSON.stringify(spoiled)}`);
      if (holds({ ...spoiled, lowerBound: optimum })) passedWithTrueClaim++;
    }
  }
  // So the false claims failed by the arithmetic, and not for their form.
  assert.ok(passedWithTrueClaim > 2000, String(passedWithTrueClaim));
});

test('the examples of the docs and the sample of version 1 hold, and no higher claim does', () => {
  const examples = [...readFileSync(inRepository('docs/certificate.md'), 'utf8').matchAll(/```json\n([^`]*)/g)];
  const texts = [...examples.map(([, json]) => json), readFileSync(inRepository('tests/samples/certificate-v1.json'), 'utf8')];
  assert.deepEqual(texts.map((text) => verify(text).lowerBound), ['9', '11', '11']);
  for (const text of texts) assert.throws(() => verify(text.replace(/("lowerBound": ?\d+)/, '$1.00000000000000000001')), /proves only/);
});

test('decimals and every method get the bound of the optimum', () => {
  const problem = { weights: [0.4, 0.2, 0.2, 0.1, 0.05, 0.05, 0.025], costs: [1.41, 1, 2.73] };
  const best = beadcode.solve(problem);
  for (const method of ['ilp', 'dp', 'huffman', 'chunks']) {
    const { certificate, total, notices } = certified({ ...problem, method });
    assert.equal(verify(certificate.json).lowerBound, best.exactTotal, method);
    assert.equal(certificate.complete, total === best.total);
    assert.equal(notices.some(({ code }) => code === 'partial-certificate'), total !== best.total);
  }
  assert.equal('certificate' in best, false);
});

test('without time, or with too many depths, it proves the bound reached and says so', () => {
  for (const costs of [[7, 11, 13], [1.000001, 1.414214, 1.732051, 2.236068, 2.645751, 3.316625], [1, 1e6]]) {
    const { certificate, total, notices } = certified({ weights: zipf(20_000), costs, timeLimit: 0 });
    assert.equal(verify(certificate.json).lowerBound, certificate.exactBound);
    assert.ok(!certificate.complete && Number(certificate.exactBound) > 0 && Number(certificate.exactBound) < total);
    assert.ok(notices.some(({ code }) => code === 'partial-certificate'));
  }
});

test('the command writes a certificate, and both checkers judge it', (context) => {
  const folder = scratchFolder(context);
  const [proof, code] = ['proof.json', 'code.json'].map((name) => join(folder, name));
  const solve = (costs, ...flags) => runCommand(['solve', '-', '--costs', costs, '--json', ...flags], { input: 'abracadabra' });
  const alone = () => spawnSync(process.execPath, [inRepository('dist/verify.mjs'), proof], { encoding: 'utf8' });
  writeFileSync(code, solve('1,2', '--certificate', proof).stdout);
  const total = bruteForce({ weights: [5, 2, 2, 1, 1], costs: [1, 2] });
  assert.deepEqual([alone().status, alone().stdout], [0, runCommand(['verify', proof]).stdout]);
  assert.match(runCommand(['verify', proof, '--code', code]).stdout, new RegExp(`below ${total}\\.\\n.* ${total}, so it is optimal`));

  const dearer = JSON.parse(readFileSync(code, 'utf8'));
  dearer.table[0].codeword.push(0);
  writeFileSync(code, JSON.stringify({ ...dearer, table: dearer.table.map((row) => ({ ...row, length: undefined })) }));
  const priced = JSON.parse(runCommand(['verify', proof, '--code', code, '--json']).stdout);
  assert.deepEqual([priced.total, priced.lowerBound, priced.optimal], [total + 5, total, false]);
  writeFileSync(code, solve('1,3').stdout);
  assert.match(runCommand(['verify', proof, '--code', code]).stderr, /other costs/);

  writeFileSync(proof, JSON.stringify({ ...JSON.parse(readFileSync(proof, 'utf8')), lowerBound: total + 1 }));
  for (const { status, stderr } of [alone(), runCommand(['verify', proof])]) {
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`does not hold.*not ${total + 1}`));
  }
});

test('every listed case gets a certificate for its total', needsSharedData, () => {
  for (const { name, options } of listedCases().filter(({ group }) => group !== 'measured')) {
    const { certificate, exactTotal } = certified({ ...options, timeLimit: 120 });
    assert.equal(verify(certificate.json).lowerBound, exactTotal, name);
  }
});
