// Inputs that are unusual, broken, large or slow to solve.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf, eventually, openApp } from '../support/browser.js';
import { seeded } from '../support/seeded.js';
import { file, follow, waitForOptimum, waitForSymbols } from '../support/solve-view.js';

test('reading', async (t) => {
  const app = await openApp(t);

  await t.test('shows the format and the encoding, and lets the user choose others', async () => {
    await app.choose('input.open', file('task.txt', Buffer.from('2\r\n1 2\r\näääß\r\n', 'latin1')));
    await app.waitForStatus('Total 5 mm, proven optimal.');
    for (const text of ['Auto: Task file', /^Auto: Win/, 'it was read as Windows-1252']) await app.waitForText(text);
    await app.click('input.format');
    await app.click('input.format.4');
    await waitForSymbols(app, ['0a', '0d', 'e4']);

    await app.upload(file('text.txt', 'ää'));
    await waitForSymbols(app, ['ä']);
    await app.click('input.encoding');
    await app.click('input.encoding.4');
    await waitForSymbols(app, ['¤', 'Ã']);
  });

  await t.test("offers the file's costs once others are typed", async () => {
    await app.upload(file('task.txt', '2\n2 3\naaab'));
    await waitForOptimum(app, 9);
    await app.type('input.costs', '5 7');
    await waitForOptimum(app, 22);
    await app.click('input.stated-costs');
    await waitForOptimum(app, 9);
  });

  await t.test('keeps the last good result, marked as old, and the text, when the costs are bad', async () => {
    await app.click('input.costs');
    await app.press('End');
    await app.page.keyboard.insertText(', x');
    await app.waitForStatus('The cost "x" is not a number.');
    for (const text of ['old result', '2, 3, x', 'The cost "x" is not a number.']) await app.waitForText(text);
    await waitForSymbols(app, ['a', 'b']);
    await app.press('Backspace', '4');
    await app.waitForText('proven optimal');
  });

  await t.test('names the line of a broken task file, and offers to read it as text', async () => {
    await app.upload(file('broken.txt', '3\n1 2\nabba'));
    await app.waitForStatus(/Line 1 gives 3 .* line 2 is 2/);
    await app.waitForText('old result');
    await app.click('status.as-text');
    await app.waitForText('7 symbols');
  });

  await t.test('says how to save a PDF file, and offers its bytes', async () => {
    await app.upload(file('homework.pdf', '%PDF-1.7\n%\0\0\0\0'));
    await app.waitForStatus('This is a PDF file');
    await app.click('status.as-bytes');
    await waitForSymbols(app, ['00', '25']);
  });

  await t.test('turns a small file into text, so that a broken one can be mended', async () => {
    await app.upload(file('task.txt', Buffer.from('3\r\n1 4\r\näääß', 'latin1')));
    await app.waitForStatus('Line 1 gives 3');
    await app.click('input.edit-file');
    await app.click('input.text');
    await app.press('ControlOrMeta+Home', 'Delete', '2');
    await waitForOptimum(app, 7);
  });

  await t.test('keeps a huge pasted text like a file, and gives the typed one back', async () => {
    await app.type('input.text', 'ab'.repeat(250_000));
    await waitForOptimum(app, 500_000);
    await app.waitForText('Pasted text');
    await app.click('input.close-file');
    await waitForOptimum(app, 7);
  });

  await t.test('brings back the message and the costs that an example has replaced', async () => {
    await app.type('input.costs', '2 9');
    await waitForOptimum(app, 15);
    await app.click('input.examples');
    await app.click('example.morse');
    await app.waitForStatus('beats');
    await app.click('input.restore');
    await app.waitForStatus('Total 15 mm');
  });
});

test('a search that finds no proof', async (t) => {
  const random = seeded(7);
  const table = Array.from({ length: 3000 }, (_, rank) => `w${rank}\t${random(1, 10 ** random(1, 6))}`).join('\n');
  const app = await openApp(t, { hash: 'costs=10,14,17,31&method=dp&time-limit=600' });
  await app.upload(file('hard.tsv', table));

  // Gives where Stop is. App's own ways first wait for the page to fall idle, by when the search may have ended.
  const waitForProgress = () =>
    eventually(async () => {
      const { items } = await app.page.evaluate(() => globalThis.beadcodeInspector.inspect());
      const named = (pattern) => items.find(({ name }) => pattern.test(name));
      return named(/^3,000 symbols/) && named(/Best total so far: [\d,]+/) && centreOf(named(/^status\.stop$/));
    });

  await t.test('shows its best total, which Stop keeps', async () => {
    const stop = await waitForProgress();
    await app.page.mouse.click(stop.x, stop.y);
    const [, total, bound] = (await app.waitForStatus('gap')).match(/^Total ([\d.]+), lower bound ([\d.]+)/);
    assert.ok(Number(bound) > 0.9 * total && Number(bound) < Number(total));
    await app.waitForText('Stopped.');
    await app.waitForText('3,000 symbols');
    assert.ok(!(await app.texts()).includes('proven optimal'));
  });

  await t.test('offers more time when the limit ends it', async () => {
    await app.type('input.time-limit', '0.2');
    await app.click('Search for 10 s');
    await waitForProgress();
  });

  await t.test('never replaces the result of a later input', async () => {
    await follow(app, 'text=aaab&costs=1,2');
    await waitForOptimum(app, 5);
    const { frames } = await app.inspect();
    await app.page.waitForTimeout(1200);
    assert.equal(await app.status(), 'Total 5, proven optimal.');
    assert.ok((await app.inspect()).frames <= frames + 1, 'only the frame that the progress line had asked for');
  });
});
