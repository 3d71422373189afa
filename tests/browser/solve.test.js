// The main job: from an input to the total, the solution vector and the table.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';
import { highsTotal, solveLp } from '../support/highs.js';
import { needsSharedData, sharedPath } from '../support/shared-data.js';
import { assertInSight, copied, file, follow, shownSymbols, waitForOptimum, waitForSymbols } from '../support/solve-view.js';

const MESSAGE = 'aaaaaaaabbbbbcccdde';
const weights = [8, 5, 3, 2, 1];

test('the Solve view', async (t) => {
  const app = await openApp(t);
  const waitForCosts = (costs, maxLength) => waitForOptimum(app, highsTotal({ weights, costs, maxLength }));

  await t.test('opens on a solved example, and offers three more', async () => {
    await app.waitForStatus('mm, proven optimal');
    await assertInSight(app, 'proven optimal', 'Entropy bound', 'Mean length', 'Time', 'solve.vector-chart', 'solve.table');
    for (const [id, unit] of [['morse', 'beats'], ['keyboard', 'effort'], ['huffman', 'bits']]) {
      await app.click('input.examples');
      await app.click(`example.${id}`);
      await app.waitForStatus(`${unit}, proven optimal`);
    }
  });

  await t.test('shows all of a dropped competition file without scrolling', needsSharedData, async () => {
    await app.drop(file('schmuck9.txt', readFileSync(sharedPath('data/bwinf/schmuck9.txt'))));
    await app.waitForStatus('Total 36597 mm, proven optimal.');
    await assertInSight(app, '36,597', 'proven optimal', 'Solution vector', 'solve.vector-chart', 'solve.table');
    assert.ok((await shownSymbols(app)).length >= 8);
    await app.click('input.close-file');
  });

  await t.test('solves again as the message, the costs and the unit are typed', async () => {
    await app.type('input.text', MESSAGE);
    await waitForCosts([1, 1]);
    await app.type('input.costs', '1, 3');
    await waitForCosts([1, 3]);
    await app.type('input.unit', 'cm');
    await app.waitForStatus(' cm, proven');
  });

  await t.test('adds, changes, names, colours and removes a bead', async () => {
    await app.click('beads.add');
    await waitForCosts([1, 3, 3]);
    await app.type('beads.2.cost', '2');
    await waitForCosts([1, 3, 2]);
    await app.type('beads.2.name', '<%s##>');
    await app.click('beads.2.colour');
    await app.type('colour.hex', '#123456');
    await app.press('Escape');
    await app.click('beads.1.remove');
    await waitForCosts([1, 2]);
    await app.waitForText('Read as 2 beads: 1 · 2');
    await app.waitForText('<%s##>');
    await app.click('solve.download');
    const slip = String((await app.download('solve.download.slip')).buffer);
    assert.match(slip, /#123456/);
    assert.match(slip, /&lt;%s##&gt;/);
  });

  await t.test('copies the solution vector, as pairs where lengths are long or decimal', async () => {
    await follow(app, 'text=aaaabbc&costs=1,1');
    await waitForOptimum(app, 10);
    assert.equal(await copied(app, 'solve.copy-vector'), '0, 1, 2');
    await app.type('input.costs', '500 500');
    await waitForOptimum(app, 5000);
    assert.equal(await copied(app, 'solve.copy-vector'), '500: 1, 1000: 2');
    await app.type('input.costs', '1,25 1,25');
    await waitForOptimum(app, 12.5);
    await app.waitForText('Read as 2 beads: 1.25 · 1.25');
    assert.equal(await copied(app, 'solve.copy-vector'), '1.25: 1, 2.5: 2');
  });

  await t.test('labels each bar of the chart with its own length', async () => {
    await follow(app, `text=${'a'.repeat(16)}${MESSAGE.replaceAll('a', 'f')}&costs=0.5,0.5`);
    await app.waitForText('6 symbols');
    const chart = await app.find('solve.vector-chart');
    const isOnAxis = ({ x, y }) => x >= chart.x && y > chart.y + chart.height - 22 && y < chart.y + chart.height;
    const labels = (await app.inspect()).items.filter((item) => !item.isProbe && isOnAxis(item));
    assert.deepEqual(labels.map(({ name }) => name), ['0.5', '1', '1.5', '2', '2.5']);
  });

  await t.test('shows white space and control characters, and sorts and filters the table', async () => {
    await follow(app, new URLSearchParams({ text: 'zzzzzz     \t\t\t\t\n\n\n\x07\x07漢', format: 'text' }).toString());
    await waitForSymbols(app, ['z', '␣', '⇥', '↵', 'U+0007', '漢']);
    await app.click('solve.table.sort.0');
    await waitForSymbols(app, ['U+0007', '⇥', '↵', '␣', 'z', '漢']);
    await app.click('solve.table.sort.0');
    await waitForSymbols(app, ['漢', 'z', '␣']);
    await app.type('solve.filter', ' ');
    await app.waitForText('1 of 6 symbols');
    assert.deepEqual(await shownSymbols(app), ['␣']);
    await app.type('solve.filter', 'q');
    await app.waitForText('No symbol matches');
    await app.type('solve.filter', '');
  });

  await t.test('copies and downloads the table, and opens the saved code again', async () => {
    await follow(app, `text=${MESSAGE}&costs=1,4`);
    await waitForCosts([1, 4]);
    const rows = { text: /^a +8 /m, csv: /^"?a"?,8,/m, markdown: /^\| a +\| +8 /m, latex: /a\}? & 8 &/ };
    for (const [format, row] of Object.entries(rows)) {
      await app.click('solve.copy');
      assert.match(await copied(app, `solve.copy.${format}`), row);
    }
    await app.click('solve.download');
    const saved = await app.download('solve.download.json');
    const { table, total } = JSON.parse(saved.buffer);
    assert.equal(table.reduce((sum, row) => sum + row.count * row.length, 0), total);

    await follow(app, 'example=morse');
    await app.waitForStatus('beats');
    await app.upload(saved);
    await waitForCosts([1, 4]);
    await app.waitForText('This code was given');
  });

  await t.test('calls a saved code optimal only if it is, whatever the file claims', async () => {
    const table = [
      { symbol: 'a', count: 9, codeword: [1], length: 2 },
      { symbol: 'b', count: 1, codeword: [0], length: 1 },
    ];
    await app.upload(file('code.json', JSON.stringify({ version: 1, costs: [1, 2], total: 19, optimal: true, table })));
    await app.waitForStatus('Total 19, lower bound 11, gap 42.11 %.');
    await app.click('Solve instead');
    await waitForOptimum(app, 11);
  });

  await t.test('runs each method with its settings, and shows the gap of Huffman on unequal costs', async () => {
    await follow(app, `text=${MESSAGE}&costs=1,5`);
    await waitForCosts([1, 5]);
    const choose = async (index) => {
      await app.click('input.method');
      await app.click(`input.method.${index}`);
    };
    await choose(2);
    await app.waitForStatus('gap');
    await choose(3);
    await app.waitForText('States visited');
    await waitForCosts([1, 5]);
    await choose(4);
    await eventually(async () => (await app.texts()).filter((text) => text === 'Chunk heuristic').length === 2);
    await app.type('input.cut-off', '7');
    await app.waitForStatus('The cut-off must be');
    await choose(1);
    await waitForCosts([1, 5]);
  });

  await t.test('keeps to a longest codeword, and exports a program that HiGHS solves to the same total', async () => {
    await app.type('input.costs', '1 1');
    await app.click('input.limits');
    await app.type('input.max-length', '2');
    await app.waitForStatus('The least maximum length that works is 3.');
    await app.type('input.max-length', '3');
    await waitForCosts([1, 1], 3);
    assert.match(await app.status(), /limited to 3 bits/);
    const program = await app.download('input.export-lp');
    assert.equal(solveLp(String(program.buffer)).ObjectiveValue, highsTotal({ weights, costs: [1, 1], maxLength: 3 }));
  });

  await t.test('scrolls, filters and sorts 50,000 rows, and draws only those in sight', async () => {
    await follow(app, 'example=huffman');
    const lines = Array.from({ length: 50_000 }, (_, rank) => `w${rank}\t${60_000 - rank}`);
    await app.upload(file('words.tsv', lines.join('\n')));
    await app.waitForText('50,000 symbols');
    await app.click('solve.table.sort.1');
    await waitForSymbols(app, ['w49999', 'w49998']);
    await app.scroll(32 * 25_000, 'solve.table');
    await waitForSymbols(app, ['w24999', 'w24998']);
    assert.ok((await app.texts()).length < 600);
    await app.type('solve.filter', 'w4999');
    await app.waitForText('11 of 50,000 symbols');
    await waitForSymbols(app, ['w49999']);
    await app.type('solve.filter', '');
  });

  await t.test('selects rows by mouse and keys, and scrolls along', async () => {
    await app.click('w49999');
    await app.press(...Array(15).fill('ArrowDown'));
    await eventually(async () => (await shownSymbols(app)).at(-1) === 'w49984');
  });
});
