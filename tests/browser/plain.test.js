import assert from 'node:assert/strict';
import test from 'node:test';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { openApp } from '../support/browser.js';

const manySymbols = Array.from({ length: 250 }, (_, rank) => `w${rank}\t${1000 - rank}`).join('\n');

async function assertAccessible(page) {
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`), []);
  assert.ok(passes.some(({ id }) => id === 'color-contrast'));
}

test('without WebGL the plain view does the main job', async (t) => {
  const app = await openApp(t, { webgl: false });
  const { page } = app;
  await app.waitForStatus('proven optimal');

  await page.getByLabel('Message or table').fill('erdbeermarmelade');
  await page.getByLabel('Costs of the beads').fill('1, 1');
  await app.waitForStatus('Total 42');
  assert.match(await page.locator('#plain-total').textContent(), /^42 /);
  assert.equal(await page.locator('#plain-vector').textContent(), '0, 0, 2, 3, 2');
  assert.deepEqual(await page.locator('tbody tr:first-child > *').allTextContents(), ['e', '5', '31.25 %', '1 1', '2']);

  const [dialog] = await Promise.all([page.waitForEvent('filechooser'), page.getByRole('button', { name: 'Open file' }).click()]);
  await dialog.setFiles({ name: '<i>.txt', mimeType: 'text/plain', buffer: Buffer.from('2\n1 5\n<<<  \u200b\n') });
  await page.getByText('File: <i>.txt').waitFor();
  await app.waitForStatus(/Total \d+ mm/);
  assert.deepEqual(await page.getByRole('rowheader').allTextContents(), ['<', 'space', 'U+200B']);
  assert.equal(await page.getByLabel('Costs of the beads').inputValue(), '1, 5');

  const [saved] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Download as JSON' }).click()]);
  assert.equal(JSON.parse(Buffer.concat(await (await saved.createReadStream()).toArray())).table.length, 3);

  await page.getByLabel('Costs of the beads').fill('1, 1');
  await page.getByRole('button', { name: "Use the file's costs: 1, 5" }).click();
  assert.equal(await page.getByLabel('Costs of the beads').inputValue(), '1, 5');

  await app.upload(fileURLToPath(new URL('../samples/v1-lzw.bead', import.meta.url)));
  await page.getByRole('alert').getByText('v1-lzw.bead is compressed').waitFor();
});

test('axe finds no violation in either language and theme, with a result, a gap or an error', async (t) => {
  const app = await openApp(t, { hash: 'view=plain&text=erdbeeren&costs=1,5&time-limit=10' });
  const { page } = app;
  await page.evaluate(axe.source);
  const states = [
    { method: 'auto', costs: '1, 5', sign: '.verdict.good' },
    { method: 'huffman', costs: '1, 5', sign: '.verdict.warning' },
    { method: 'huffman', costs: '1, x', sign: '#plain-costs-error' },
  ];
  for (const { method, costs, sign } of states) {
    await page.locator('#plain-method').selectOption(method);
    await page.locator('#plain-costs').fill(costs);
    await page.locator(sign).waitFor();
    for (const language of ['en', 'de']) {
      await page.locator('#plain-language').selectOption(language);
      for (const theme of ['light', 'dark']) {
        await page.locator('#plain-theme').selectOption(theme);
        await assertAccessible(page);
      }
    }
  }
});

test('an error stands at its field and keeps the old result, in German, dark and on a phone', async (t) => {
  const viewport = { width: 390, height: 844 };
  const app = await openApp(t, { webgl: false, locale: 'de-DE', colorScheme: 'dark', viewport });
  const { page } = app;
  await app.waitForStatus('nachweislich optimal');
  await app.upload({ name: 'words.tsv', buffer: manySymbols });
  await page.getByText('Zeichen 1 bis 100 von 250').waitFor();
  await page.getByRole('button', { name: 'Nächste Seite' }).click();
  assert.equal(await page.getByRole('rowheader').first().textContent(), 'w100');
  await page.getByRole('spinbutton').fill('99');
  await page.keyboard.press('Enter');
  await app.waitForStatus('Zeichen 201 bis 250 von 250');

  const total = await page.locator('#plain-total').textContent();
  assert.match(total, /^\d+\.\d{3}/);
  await page.getByText('Weitere Einstellungen').click();
  await page.getByLabel('Kosten der Perlen').fill('1, 0');
  await page.getByText('Das ist ein altes Ergebnis').waitFor();
  assert.equal(await page.getByLabel('Kosten der Perlen').getAttribute('aria-invalid'), 'true');
  assert.equal(await page.locator('#plain-total').textContent(), total);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.evaluate(axe.source);
  await assertAccessible(page);

  await page.getByLabel('Sprache').selectOption('en');
  await page.getByRole('heading', { name: 'Code table of the old result' }).waitFor();
});
