import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';

const beadcode = await loadBeadcode();
const text = 'aabc'.repeat(250);
const name = '=1|<b>"&.txt';
const comparison = await beadcode.compareCodecs({ text });
const files = [
  { name, ...comparison },
  { name: 'empty', ...(await beadcode.compareCodecs({ text: '' })) },
];

test('the CSV table has a line for each file and codec, and no formula', () => {
  const lines = beadcode.exportCompression({ files, format: 'csv' }).trim().split('\r\n');
  assert.equal(lines.length, 11);
  assert.ok(lines[1].startsWith(`"'=1|<b>""&.txt",Huffman,`));
  const head = lines[0].replaceAll('"', '').split(',');
  const cell = (line, heading) => lines[line].split(',')[head.indexOf(heading)];
  // The header, then a table of 16 + 16 + 3 + 3 bits and 1500 bits of codewords.
  assert.equal(cell(1, 'Compressed (bytes)'), String(32 + Math.ceil(1538 / 8)));
  assert.equal(cell(1, 'Ratio (% of the original)'), '22.50');
  assert.equal(cell(1, 'Entropy (bits per byte)'), '1.500');
  assert.equal(cell(2, 'Literal tokens'), '4');
  assert.equal(cell(6, 'Ratio (% of the original)'), '');
});

test('German has semicolons and decimal commas', () => {
  assert.match(beadcode.exportCompression({ files, format: 'csv', language: 'de' }), /^Datei;Verfahren;[^]*;225;22,50;/);
});

test('a name cannot break the Markdown table', () => {
  const lines = beadcode.exportCompression({ files, format: 'markdown' }).trim().split('\n');
  assert.equal(new Set(lines.map((line) => line.split(/(?<!\\)\|/).length)).size, 1);
  assert.doesNotMatch(lines[2], /<b>/);
});

test('the bars of the chart are in proportion to the sizes', () => {
  const svg = beadcode.exportCompression({ files, format: 'svg' });
  assert.doesNotMatch(svg, /<b>|NaN/);
  const widths = [...svg.matchAll(/width="([\d.]+)" height="14"/g)].map((match) => Number(match[1]));
  const sizes = [0, 1, 2, 4].map((row) => comparison.rows[row].compressedSize);
  assert.equal(widths.length, 4);
  widths.forEach((width, at) => assert.ok(Math.abs(width / widths[0] - sizes[at] / sizes[0]) < 0.001));
  assert.match(beadcode.exportCompression({ files, format: 'svg', figure: 'compressMs' }), /LZW, search tree/);
});

test('sweeps export as a line for each file, and as a table', () => {
  const sweep = beadcode.sweepCodec({ text, parameter: 'lookahead', values: [5, 18, 66] });
  const sweeps = ['one', name].map((fileName) => ({ name: fileName, ...sweep }));
  const svg = beadcode.exportCompression({ files: sweeps, format: 'svg' });
  assert.deepEqual([/<polyline/g, /<circle/g].map((shape) => svg.match(shape).length), [2, 6]);
  assert.match(beadcode.exportCompression({ files: sweeps, format: 'csv' }), /\r\none,LZSS,4096,66,1000,/);
  for (const mixed of [[], [files[0], sweeps[0]], [sweep], [null]]) {
    assert.throws(() => beadcode.exportCompression({ files: mixed, format: 'csv' }), { code: 'bad-option' });
  }
});
