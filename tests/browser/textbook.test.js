import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';
import { textsIn } from '../support/drawn-texts.js';
import { assertInSight, follow, waitForOptimum } from '../support/solve-view.js';

const table = (counts) => `format=table&costs=1,1&text=${encodeURIComponent(counts.map((count, row) => `${'ABCDE'[row]}\t${count}`).join('\n'))}`;
const USUAL = table([0.4, 0.2, 0.2, 0.1, 0.1]);
const FIVE = table([15, 7, 6, 6, 5]);
const PAIRS = `${table([0.9, 0.1])}&block=2`;

async function waitForCells(app, probe, wanted) {
  const cells = async () => (await textsIn(app, probe)).map(({ name }) => name.trim()).join(' ');
  await eventually(async () => (await cells()).includes(wanted), cells);
}

test('the answers of an exercise sheet', async (t) => {
  const app = await openApp(t, { hash: USUAL });

  await t.test('are figures that explain themselves to the pointer and the keyboard', async () => {
    await waitForOptimum(app, 2.2);
    await assertInSight(app, '2.1219', '96.45 %', '0.0781', '0.16', 'Kraft sum');
    await app.hover('figure.Efficiency');
    await app.waitForText('The entropy bound over the total.');
    await app.click('solve.total');
    await app.press('Tab');
    await app.waitForStatus('The information in the message');
    await app.press('Tab', 'ArrowRight');
    await app.waitForStatus('the mean information in a symbol');
  });

  await t.test("follow Shannon–Fano's cuts and Shannon's sums", async () => {
    await follow(app, `${FIVE}&method=shannon-fano&view=steps`);
    await app.waitForText('Sort the 5 symbols, heaviest first; their counts add up to 39.');
    await app.click('steps.player.forward');
    await waitForCells(app, 'steps.worksheet', 'A 15 0 B 7 0 C 6 1 D 6 1 E 5 1');
    await app.click('Shannon');
    await app.waitForText('Step 1 of 12');
    await app.click('steps.player.last');
    await waitForCells(app, 'steps.worksheet', 'B 0.1795 2.48 → 3 0.3846 0.011000… 011');
    await app.click('steps.adopt');
    await app.waitForStatus('Total 102');
  });

  await t.test('offer a way out when a method refuses the costs, which does not hold up Compress', async () => {
    await follow(app, 'text=aab&costs=1,2&method=shannon&view=solve');
    await app.waitForStatus('needs letters of equal cost');
    await follow(app, 'view=compress&compress-part=steps&trace-codec=lzw&trace-text=ABABABA&trace-alphabet=AB&trace-first-code=1&trace-step=4');
    await app.waitForText('Step 4 of 10');
    await waitForCells(app, 'compress.dictionary', '1 A 2 B 3 AB 4 BA');
    await app.waitForText('Output: 1 2 3 5');
    await follow(app, 'view=solve');
    await app.click('status.any-method');
    await waitForOptimum(app, 4);
  });

  await t.test('chart blocks, which the other views take as symbols', async () => {
    await follow(app, `${PAIRS}&view=solve`);
    await waitForOptimum(app, 1.29);
    await waitForCells(app, 'solve.blocks', '2 4 0.645 72.71 %');
    await assertInSight(app, 'solve.block-chart');
    await follow(app, 'view=compare');
    await waitForCells(app, 'compare.table', 'Shannon–Fano 1.29');
  });

  await t.test('show the two readings of a chain', async () => {
    await follow(app, `${table([2, 1, 1])}&view=check`);
    await app.type('check.table', '{0, 01, 10}');
    await app.waitForText('a chain has two readings');
  });
});

test('a tap explains a figure, in German', async (t) => {
  const app = await openApp(t, { hash: USUAL, viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE' });
  await app.click('figure.Effizienz');
  await app.waitForText('Die Entropieschranke geteilt');
});

test('the plain view has the figures and the blocks', async (t) => {
  const { page } = await openApp(t, { hash: PAIRS, webgl: false });
  await page.locator('#plain-blocks').getByRole('row', { name: '3 8 0.5327' }).waitFor();
  assert.deepEqual((await page.locator('#plain-figures dd').allInnerTexts()).slice(1, 3), ['0.645 bits per symbol', '0.469 bits per symbol']);
  await page.locator('#plain-figures').getByText('Efficiency', { exact: true }).click();
  await page.getByText('The entropy bound over the total.').waitFor();
});
