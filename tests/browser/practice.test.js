import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import { loadBeadcode } from '../../dist/index.js';
import { App, eventually, openApp, openPage } from '../support/browser.js';
import { built, serveSite } from '../support/site.js';

const beadcode = await loadBeadcode();

/** The roots to press for each join. A tree is named after the leaf at the end of its last branches. */
function presses({ data, joins }) {
  const names = [...data.symbols];
  return joins.map((join) => (names.push(names[join.at(-1)]), join.map((node) => `practice.tree.${names[node]}`)));
}

const isGone = (app, probe) => eventually(async () => !(await app.probes()).includes(probe));

test('a course page sets a series, hears each mark, and resumes it', async (t) => {
  const site = await serveSite(t, {
    '/': `<!doctype html><script src="beadcode-app.js"></script><script>grades = []; addEventListener('grade', ({ detail }) => grades.push(detail))</script>
      <beadcode-app views="practice" kinds="decode,huffman,figures" seed="5" count="3" hints="off"></beadcode-app>`,
    '/index.html': built('index.html'),
    '/beadcode-app.js': built('beadcode-app.js'),
  });
  const page = await openPage(t);
  await page.goto(site.origin);
  const app = await new App(page, await (await page.locator('iframe').elementHandle()).contentFrame()).ready();
  const heard = (count) => eventually(() => page.evaluate((wanted) => globalThis.grades.length >= wanted && globalThis.grades, count));
  const set = (attributes) => page.locator('beadcode-app').evaluate((element, all) => Object.entries(all).forEach((pair) => element.setAttribute(...pair)), attributes);
  const [chain, code] = ['decode', 'huffman'].map((kind, index) => beadcode.exercise({ kind, seed: 5 + index }));

  await app.find('practice.answer');
  assert.ok(!(await app.texts()).join().includes(chain.answer));
  assert.deepEqual((await app.probes()).filter((name) => /hint|kinds|level|^view/.test(name)), []);
  for (const [typed, status] of [['XY', 'none of the letters'], [chain.answer.slice(0, 3), '42'], [chain.answer.toLowerCase(), 'That is right.']]) {
    await app.type('practice.answer', typed);
    await app.press('Enter', 'Enter');
    await app.waitForStatus(status);
  }
  const [first, second] = await heard(2);
  const { marks, ...report } = first;
  assert.deepEqual(report, {
    kind: 'decode', level: 1, seed: 5, index: 0, count: 3, attempt: 1, score: 0.42, correct: false,
    feedback: 'That is right so far, but it stops too early.', meanScore: 0.14, finished: false,
  });
  assert.deepEqual([second.attempt, second.score], [2, 1]);

  await app.click('practice.next');
  // The heaviest and the lightest.
  for (const symbol of 'BF') await app.click(`practice.tree.${symbol}`);
  await app.waitForText('cannot give the least total');
  await app.click('practice.undo');
  await app.find('practice.tree.B');
  for (const join of presses(code)) {
    for (const root of join) await app.click(root);
    await isGone(app, join[0]);
  }
  await app.click('practice.check');
  await app.waitForStatus('no prefix code has less');

  await app.click('practice.next');
  await app.find('practice.figure.0');
  await app.click('practice.solution');
  await app.click('practice.player.last');
  const { answer } = beadcode.exercise({ kind: 'figures', seed: 7 });
  await app.waitForText(answer);
  for (const [at, figure] of answer.match(/[\d.]+/g).entries()) await app.type(`practice.figure.${at}`, figure);
  await app.press('Enter');
  await app.waitForStatus('That is right. You have tried all 3 exercises, and reached 66 %');
  assert.deepEqual((await heard(4)).map(({ meanScore, finished }) => [meanScore, finished]).slice(2), [[0.6666, false], [0.6666, true]]);

  await set({ marks });
  await app.waitForText('Your mark: 42 %');
  await set({ seed: '6' });
  await app.waitForText('Overall: 0 %');
  await set(JSON.parse(readFileSync(new URL('../samples/marks-v1.json', import.meta.url))));
  await app.waitForText('Exercise 3 of 4');
  await app.waitForText('Overall: 43 %');
  await app.waitForText('B 110');
  await set({ marks: 'damaged', kinds: 'hufman' });
  await app.waitForText('cannot be "hufman"');
  await app.waitForText('marks cannot be read');
});

test('by keyboard alone, in German on a phone, and for a screen reader', async (t) => {
  const app = await openApp(t, { hash: 'view=practice&kinds=beads,decode&level=3&seed=1', viewport: { width: 390, height: 844 }, locale: 'de-DE' });
  async function tabTo(probe) {
    for (let stops = 0; (await app.focused()) !== probe; stops++) {
      assert.ok(stops < 30, `Tab does not reach ${probe}`);
      const order = await app.probes();
      await app.press(order.indexOf(probe) < order.indexOf(await app.focused()) ? 'Shift+Tab' : 'Tab');
    }
  }
  await app.find('practice.tree.A');
  for (const join of presses(beadcode.exercise({ kind: 'beads', level: 3, seed: 1 }))) {
    for (const probe of join.length < 3 && (await app.probes()).filter((name) => name.includes('.tree.')).length > 2 ? [...join, 'practice.join'] : join) {
      await app.find(probe);
      await tabTo(probe);
      await app.press('Enter');
    }
    await isGone(app, join[0]);
  }
  await tabTo('practice.check');
  await app.press('Enter');
  await app.waitForText('Das ist richtig');
  await app.press('Tab', 'Enter');
  await eventually(async () => (await app.focused()) === 'practice.answer');
  await app.page.keyboard.type(`${beadcode.exercise({ kind: 'decode', level: 3, seed: 2 }).answer}\n`);
  await app.waitForStatus('Das ist richtig.');

  const { page } = app;
  await page.getByRole('button', { name: /Screenreader/ }).press('Enter');
  await page.getByRole('button', { name: 'Nächste Aufgabe' }).press('Enter');
  for (const name of [/^A, Gewicht/, /^B, Gewicht/, /^C, Gewicht/]) await page.getByRole('button', { name }).press('Enter');
  await page.getByRole('img', { name: /^Bäume: \(A \d+, B \d+, C \d+\); D/ }).waitFor({ state: 'attached' });
  assert.equal(await page.getByRole('row').count(), 8);
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate(() => globalThis.axe.run())).violations.map(({ id }) => id), []);
});

test('without WebGL the answer is typed', async (t) => {
  const app = await openApp(t, { hash: 'view=practice&kinds=huffman&seed=3&count=2', webgl: false });
  const { task, answer } = beadcode.exercise({ kind: 'huffman', seed: 3 });
  await app.page.getByText(task).first().waitFor();
  assert.doesNotMatch(await app.page.locator('#plain').innerText(), /A [01]{3}|Solution vector/);
  await app.page.getByRole('textbox', { name: 'Your answer' }).fill(answer);
  await app.page.getByRole('button', { name: 'Check the answer' }).click();
  await app.waitForStatus('That is right');
  await app.page.getByRole('button', { name: 'Next exercise' }).click();
  await app.page.getByRole('heading', { name: 'Exercise 2 of 2' }).waitFor();
});
