import assert from 'node:assert/strict';
import test from 'node:test';
import { openApp } from '../support/browser.js';
import { holdAnswersTo } from '../support/held-answers.js';

/** The drawn texts of a method's row in the table. */
async function rowOf(app, method) {
  const texts = await app.texts();
  const row = texts.indexOf(method, texts.indexOf('Gap'));
  return texts.slice(row + 1, row + 3);
}

test('Compare shows every method, says that it runs, follows the input and explains a refusal', async (t) => {
  const prepare = (page) => page.addInitScript(holdAnswersTo, 'compare');
  const app = await openApp(t, { hash: 'view=compare&text=erdbeermarmelade&costs=1,1', prepare });
  await app.waitForStatus('Running the methods…');
  await app.page.evaluate(() => {
    for (const pass of globalThis.heldAnswers) pass();
    globalThis.heldAnswers.push = (pass) => pass();
  });
  await app.waitForStatus('Total 42');
  await app.waitForText('States:');
  for (const method of ['Integer program', 'Dynamic program', 'Huffman']) {
    assert.deepEqual(await rowOf(app, method), ['42', 'optimal']);
  }
  assert.deepEqual(await rowOf(app, 'Fixed length'), ['48', '12.50 %']);

  await app.page.evaluate(() => (location.hash = 'view=compare&text=aaaaaaaabbbbcd&costs=1,2&max-length=4'));
  await app.waitForText("Huffman's method makes a codeword longer");
  await app.waitForText('States:');
  assert.deepEqual(await rowOf(app, 'Dynamic program'), ['35', 'optimal']);
});
