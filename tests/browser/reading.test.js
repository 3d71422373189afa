// How the page tells a table from a message, and lets the user decide.
import assert from 'node:assert/strict';
import test from 'node:test';
import { openApp } from '../support/browser.js';

const languages = 'Letter,en,de\na,3,5\nn,3,2\ns,2,1';

test('the canvas reads tables as they are typed', async (t) => {
  const app = await openApp(t, { hash: `costs=1,1&column=de&text=${encodeURIComponent(languages)}` });

  await t.test('a link and the menu choose the column', async () => {
    await app.waitForStatus('Total 11');
    await app.click('input.column');
    await app.click('en');
    await app.waitForStatus('Total 13');
    await app.click('input.column');
    await app.click('Automatic');
    await app.waitForText(/choose\samong:\s2\s\(en\),\s3\s\(de\)/);
  });

  await t.test('one button beside the total switches the reading, and back', async () => {
    await app.type('input.text', '5 2 1');
    await app.waitForText(/could\salso\sbe\sa\stable/);
    assert.ok(!(await app.probes()).includes('input.column'));
    await app.click('Read as a table');
    await app.waitForStatus('Total 11');
    await app.click('Read as a message');
    await app.waitForStatus('Total 10');
  });

  await t.test('the help is one click away', async () => {
    await app.click('input.forms');
    await app.waitForText('A 0.5, B 0.3, C 0.2');
    await app.click('dialog.close');
  });
});

test('Check knows the names of the beads, and says how it matched others', async (t) => {
  const app = await openApp(t, { hash: 'view=check&text=anaanasa&costs=3,1&names=red,blue' });
  await app.type('check.table', 'a red, n blue red, s blue blue');
  await app.waitForText(/Valid, but 6 .*too long/);
  await app.type('check.table', 'a green, n pink green, s pink pink');
  await app.waitForText(/least\stotal:\spink\s→\s3;\sgreen\s→\s1/);
  await app.click('check.forms');
  await app.waitForText('a: A, n: BA, s: BB');
});

test('the plain view has the same switch, menu and help', async (t) => {
  const app = await openApp(t, { webgl: false, hash: 'costs=1,1&text=5+2+1' });
  const { page } = app;
  await page.getByRole('button', { name: 'Read as a table' }).click();
  await app.waitForStatus('Total 11');
  await page.getByRole('button', { name: 'Read as a message' }).click();
  await app.waitForStatus('Total 10');

  await page.getByLabel('Message or table').fill(languages);
  await app.waitForStatus('Total 13');
  await page.getByLabel('Column of counts').selectOption('de');
  await app.waitForStatus('Total 11');
  await page.getByLabel('Column of counts').selectOption('');

  await page.getByText('Ways to write a table').click();
  for (const sample of await page.locator('#plain-forms pre').allTextContents()) {
    await page.getByLabel('Message or table').fill('aaaa');
    await page.getByText(/^Read as: Text/).last().waitFor();
    await page.getByLabel('Message or table').fill(sample);
    await page.getByText(/^Read as: Table/).last().waitFor();
  }
});
