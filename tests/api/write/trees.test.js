import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const zipf = (symbols) => Array.from({ length: symbols }, (_, rank) => Math.ceil(100_000 / (rank + 1)));
const endsOf = (layout) => [...layout.ends.keys()].filter((place) => layout.ends[place] === place + 1);
const svgTexts = (svg) =>
  [...svg.matchAll(/<text x="[^"]*" y="([^"]*)"[^>]*>([^<]*)<\/text>/g)].map(([, y, text]) => ({ y: Number(y), text }));

test('each leaf lies at the length of its codeword', () => {
  const random = seeded(1);
  for (let round = 0; round < 30; round++) {
    const weights = Array.from({ length: random(1, 40) }, () => random(0, 99));
    const result = beadcode.solve({ weights, costs: Array.from({ length: random(2, 5) }, () => random(1, 8) / 2) });
    const layout = beadcode.treeLayout({ code: result });
    const leaves = endsOf(layout).map((place) => [layout.labels[place], [layout.depths[place], layout.weights[place]]]);
    assert.deepEqual(new Map(leaves), new Map(result.table.map((row) => [row.symbol, [row.length, row.count]])));
  }
});

test('a large tree is folded, and changes fold, unfold and reveal', () => {
  const { code } = beadcode.solve({ weights: zipf(5000), table: 'packed' });
  const layoutWith = (...changes) => beadcode.treeLayout({ code, maxLeaves: 30, changes });
  const layout = layoutWith();
  assert.equal(endsOf(layout).length, 30);
  assert.ok(layout.symbols.includes(0) && !layout.symbols.includes(4999));
  const symbolsAt = (place) => (layout.folded[place] ? Number(layout.labels[place]) : 1);
  assert.equal(endsOf(layout).reduce((sum, place) => sum + symbolsAt(place), 0), 5000);

  assert.ok(layoutWith({ action: 'reveal', node: code.leaves[4999] }).symbols.includes(4999));
  assert.deepEqual(layoutWith({ action: 'fold', node: 0 }).labels, ['+5000']);
  const large = layout.labels.findIndex((label, place) => layout.folded[place] && Number(label) > 30);
  assert.equal(endsOf(layoutWith({ action: 'unfold', node: layout.nodes[large] })).length, 59);
});

test('heights in the SVG are true to cost', () => {
  const table = Object.entries({ a: [0, 0], b: [0, 1], c: [1] }).map(([symbol, codeword]) => ({ symbol, codeword }));
  const svg = beadcode.exportTree({ code: { costs: [1, 4], table }, beads: [{ color: '#123456' }], unit: 'mm' });
  const y = Object.fromEntries(svgTexts(svg).map(({ text, y }) => [text, y]));
  assert.ok(Math.abs((y.b - y.a) / (y.c - y.a) - (5 - 2) / (4 - 2)) < 0.001);
  assert.ok(Math.abs(y['5 mm'] - y.b) < 2);
  assert.equal(svg.match(/stroke="#123456"/g).length, 2);
});

test('a huge bead makes neither a huge picture nor countless ranks', () => {
  const code = beadcode.solve({ weights: [5, 3, 1], costs: [1, 1e9] });
  assert.ok(Number(/height="(\d+)"/.exec(beadcode.exportTree({ code }))[1]) < 5000);
  assert.doesNotMatch(beadcode.exportTree({ code, format: 'dot' }), /minlen/);
});

test('symbols, names and units stay text', () => {
  const code = beadcode.solve({ weights: { '<b>': 1, '"': 2, '\\N': 3, '%s##': 4, '&': 5, '\n': 6, '\u0001': 7 } });
  const options = { code, beads: [{ name: '</svg>"' }], unit: '<u>', title: '"<t>' };
  const svg = beadcode.exportTree(options);
  assert.deepEqual(new Set(svg.match(/(?<=<\/?)\w+/g)), new Set(['svg', 'title', 'rect', 'polygon', 'text', 'path']));
  const texts = svgTexts(svg).map(({ text }) => text);
  for (const text of ['&lt;b&gt;', '&quot;', '\\N', '%s##', '&amp;', '↵', 'U+0001']) assert.ok(texts.includes(text), text);

  const dot = beadcode.exportTree({ ...options, format: 'dot' });
  for (const label of ['"<b>\\n1"', '"\\"\\n2"', '"\\\\N\\n3"', '"&amp;\\n5"']) assert.ok(dot.includes(label), label);
  assert.doesNotMatch(dot.replace(/"(\\.|[^"\\])*"/g, ''), /["<\\&%]/);
});

test('bad options are refused by name', () => {
  const code = beadcode.solve({ weights: [1, 2] });
  const bad = [{ format: 'png' }, { maxLeaves: 0 }, { colour: 1 }, { changes: [null] }];
  for (const options of [...bad, { changes: [{ action: 'fold', node: 3 }] }]) {
    assert.throws(() => beadcode.exportTree({ code, ...options }), { code: 'bad-option' });
  }
  assert.throws(() => beadcode.treeLayout({}), { code: 'bad-code' });
});

test('beadcode tree prints SVG or DOT, for a message and for a saved code', () => {
  const input = '2\n1 3\naabc\n';
  assert.match(runCommand(['tree', '-'], { input }).stdout, /^<svg .*<\/svg>\n$/s);
  const dot = runCommand(['tree', '-', '--as', 'dot'], { input }).stdout;
  assert.deepEqual(dot.match(/minlen=\d+/g).sort(), ['minlen=1', 'minlen=1', 'minlen=3', 'minlen=3']);
  const saved = runCommand(['solve', '-', '--json'], { input }).stdout;
  const unnumbered = (graph) => graph.replace(/\bn\d+/g, 'n');
  assert.equal(unnumbered(runCommand(['tree', '-', '--as', 'dot'], { input: saved }).stdout), unnumbered(dot));
  assert.match(runCommand(['tree', '-', '--costs', '1,2'], { input: saved }).stderr, /--costs does not apply/);
  assert.equal(runCommand(['tree', '-', '--as', 'png'], { input }).status, 2);
});
