// The lecture hall: the presenting mode, a clicker's keys, trees that fit, and what is printed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';
import { textsIn } from '../support/drawn-texts.js';
import { follow } from '../support/solve-view.js';

const LEAVES = [...'␣abdest'];

/** The boxes of the leaves' labels in the forest, which must all be in the window. */
async function leafBoxes(app) {
  const { items } = await app.inspect();
  const forest = items.find((item) => item.isProbe && item.name === 'steps.forest');
  const boxes = LEAVES.map((leaf) => items.find((item) => item.name === leaf && item.y >= forest.y && item.x >= forest.x));
  assert.deepEqual(LEAVES.filter((_, index) => !boxes[index]?.visible || boxes[index].clipped), []);
  return boxes;
}

test('a link presents, a clicker steps, and Escape ends it', async (t) => {
  const viewport = { width: 1920, height: 1080 };
  const app = await openApp(t, { viewport, hash: 'example=huffman&view=steps&present=on' });
  await app.waitForText('Step 1 of 15');
  assert.deepEqual((await app.probes()).filter((name) => /^(input|view|share|steps\.(ties|lesson))/.test(name)), []);
  const forest = await app.find('steps.forest');
  assert.ok(forest.width > 0.85 * viewport.width && forest.height > 0.45 * viewport.height, JSON.stringify(forest));
  assert.ok((await app.find(/^Count how often/)).height >= 36);

  const steps = { ArrowRight: 2, PageDown: 3, Space: 4, ArrowDown: 5, ArrowUp: 4, 'Shift+Space': 3, PageUp: 2, ArrowLeft: 1 };
  for (const [key, step] of Object.entries(steps)) {
    await app.press(key);
    await app.waitForText(`Step ${step} of 15`);
  }
  await app.click('steps.forest');
  await app.click('steps.player.forward');
  await app.press('PageDown');
  await app.waitForText('Step 3 of 15');

  await app.press('Escape');
  await app.find('input.text');
  await app.waitForText('Step 3 of 15');

  // A clicker can neither pan a wide forest nor scroll to the foot of a solution.
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzäöüßàáâãåçèéêëìíîïñòóôõùúû'];
  await follow(app, `text=${letters.join('')}&view=steps&present=on`);
  await eventually(async () => (await textsIn(app, 'steps.forest')).filter(({ name }) => letters.includes(name)).length === letters.length);
  await follow(app, 'view=practice&kinds=huffman&level=3&seed=5');
  await app.waitForText('Join trees');
  await app.click('practice.solution');
  await app.waitForText('Step 1 of 10');
  await app.press(...Array(9).fill('PageDown'));
  await app.waitForText(/^A\s[01]+,/);
});

test('in a zoomed window every leaf is in sight at every step, and the other players step and present too', async (t) => {
  const app = await openApp(t, { viewport: { width: 960, height: 500 }, hash: 'example=huffman&view=steps' });
  for (let step = 1; step <= 15; step++) {
    await app.waitForText(`Step ${step} of 15`);
    const across = (await leafBoxes(app)).map(({ x }) => x);
    assert.ok(Math.max(...across) - Math.min(...across) > 400, `the forest is narrow at step ${step}`);
    await app.press('PageDown');
  }

  const presented = ['steps.player.present'];
  for (const hash of ['view=encode&encode-direction=decode', 'view=canonical', 'view=compress&compress-part=steps']) {
    await app.page.evaluate((fragment) => (location.hash = fragment), hash);
    const present = await eventually(async () => (await app.probes()).find((name) => name.endsWith('.present') && !presented.includes(name)));
    presented.push(present);
    // The button moves when the steps arrive.
    await eventually(async () => (await app.find(present)) && (await app.texts()).some((text) => /^Step 1 of [1-9]/.test(text)));
    await app.click(present);
    await app.waitForText(/^Step 1 of/);
    await app.press('PageDown');
    await app.waitForText(/^Step 2 of/);
    await app.click('present.end');
    await app.press('ArrowLeft');
    await app.find('share');
    await app.page.waitForFunction(() => !document.fullscreenElement);
  }
});

test('printing gives the result and the code table, and no controls', async (t) => {
  const app = await openApp(t, { hash: 'text=%3Cb%3E%3E%3E&costs=1,2&unit=mm' });
  const { page } = app;
  await app.waitForStatus('Total 10');
  async function printed() {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    const sheet = { text: await page.locator('body').innerText(), pictures: await page.locator('canvas:visible').count() };
    assert.equal(await page.locator(':is(input, textarea, button):visible').count(), 0);
    await page.emulateMedia({ media: 'screen' });
    return sheet;
  }
  const solve = await printed();
  assert.match(solve.text, /Total length: 10 mm, proven optimal[^]*<b>>>[^]*\n>\t3\t60.00\s%\t0\t1\n/);
  assert.equal(solve.pictures, 0);

  await app.click('view.tree');
  await app.find('tree.canvas');
  assert.equal((await printed()).pictures, 1);
  const colours = await page.locator('#printout canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  assert.ok(colours > 50, 'the picture is empty');
  await app.find('input.text');
});
