// The canvas as a screen reader meets it: through roles and names alone. And text that the browser must shape.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { eventually, openApp } from '../support/browser.js';

async function openMirrored(t, hash, options) {
  const app = await openApp(t, { hash, ...options });
  assert.equal(await app.page.getByRole('textbox').count(), 0, 'nothing is mirrored until a reader asks');
  await app.page.evaluate(axe.source);
  await app.press('Tab', 'Enter');
  return app;
}

async function assertAccessible(page) {
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`), []);
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).press('Enter');
const hear = (page, text) => page.getByRole('paragraph').filter({ hasText: text }).first().waitFor({ state: 'attached' });

test('Solve, Steps, Encode and Check work through roles alone', async (t) => {
  const app = await openMirrored(t, 'text=x&costs=1,1');
  const { page } = app;
  await page.getByRole('textbox', { name: /^Message/ }).fill('aaaabb c');
  await app.waitForStatus('Total 14');
  const row = page.getByRole('row', { name: /^space/ });
  await row.waitFor({ state: 'attached' });
  assert.deepEqual((await row.getByRole('cell').allTextContents()).slice(0, 2), ['space', '1']);
  await assertAccessible(page);

  await press(page, 'Steps');
  await hear(page, /^Step 1 of/);
  await page.getByRole('img', { name: /^A tree.* a; / }).waitFor({ state: 'attached' });
  await press(page, 'Next step');
  await hear(page, /^Step 2 of/);
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await page.getByRole('img', { name: /^A tree.* a: [01];/ }).waitFor({ state: 'attached' });
  await assertAccessible(page);

  await press(page, 'Encode');
  await page.getByRole('textbox', { name: 'Text to encode' }).fill('ab');
  await app.waitForStatus('The chain has the length 3');
  await page.getByRole('radio', { name: 'Decode' }).press('Space');
  await eventually(() => page.getByRole('radio', { name: 'Decode' }).isChecked());
  await assertAccessible(page);

  await press(page, 'Check');
  await page.getByRole('textbox', { name: /table|code/i }).last().fill('a 00\nb 01\nc 10\nspace 11');
  await hear(page, /16/);
  await page.getByRole('combobox', { name: 'What the table holds' }).selectOption({ label: 'Lengths' });
  await assertAccessible(page);

  await press(page, 'More');
  await page.getByRole('dialog').getByRole('button', { name: 'About Beadcode' }).waitFor({ state: 'attached' });
  await app.press('Escape');
  await eventually(() => page.evaluate(() => document.activeElement.textContent === 'More'));

  await page.reload();
  await page.getByRole('combobox', { name: 'What the table holds' }).waitFor({ state: 'attached' });
});

test('a long table comes in pages, and the status tells of a long search', async (t) => {
  const app = await openMirrored(t, 'costs=1,1');
  const { page } = app;
  const rows = Array.from({ length: 3005 }, (_, rank) => `w${rank}\t${Math.floor(1e7 / (rank + 1))}`);
  await app.upload({ name: 'words.txt', buffer: rows.join('\n') });
  await page.getByRole('combobox', { name: 'Rows' }).selectOption({ label: '3,001 to 3,005 of 3,005' });
  await page.getByRole('cell', { name: 'w3004', exact: true }).waitFor({ state: 'attached' });
  await page.getByRole('combobox', { name: 'Method' }).selectOption({ label: 'Dynamic program' });
  await page.getByRole('textbox', { name: /^Costs/ }).fill('1.0372 1.4142 1.7321 2.2361');
  await app.waitForStatus('Solving…');
});

test('the browser shapes Arabic, Hebrew and joined emoji', async (t) => {
  const app = await openApp(t, { hash: 'text=x' });
  /** The drawn text's box, and the ink in each of its columns. */
  async function drawn(text) {
    await app.page.evaluate((hash) => (location.hash = hash), `text=${encodeURIComponent(text)}`);
    await app.waitForText(text);
    const box = await app.find(text);
    const { width, data } = await app.pixels(box);
    const ink = new Array(width).fill(0);
    for (let at = 0; at < data.length; at += 4) ink[(at / 4) % width] += data[0] - data[at];
    return { width: box.width, ink };
  }
  const inBrowser = (text) =>
    app.page.evaluate((content) => {
      const context = document.createElement('canvas').getContext('2d');
      context.font = `200px ${getComputedStyle(document.body).fontFamily}`;
      return (context.measureText(content).width * 14) / 200;
    }, text);
  for (const text of ['مرحبا بالعالم', '👨‍👩‍👧👍🏽🇩🇪']) assert.ok(Math.abs((await drawn(text)).width - (await inBrowser(text))) < 1.5, text);

  // The first word is light and the second heavy, so the ink shows which stands on the right.
  const { ink } = await drawn('יייייייי שששש');
  const quarter = (index) => ink.slice((index * ink.length) / 4, ((index + 1) * ink.length) / 4).reduce((sum, each) => sum + each);
  assert.ok(quarter(0) > 1.3 * quarter(3), `${quarter(0)} on the left, ${quarter(3)} on the right`);
});
