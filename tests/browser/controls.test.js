// Mouse, keyboard, clipboard and fingers on the canvas.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf, eventually, openApp } from '../support/browser.js';

const longTable = Array.from({ length: 300 }, (_, rank) => `w${rank}\t${1000 - rank}`).join('\n');
const firstRow = async (app) => Number((await app.texts()).find((text) => /^w\d+$/.test(text))?.slice(1));

test('with mouse and keyboard', async (t) => {
  const app = await openApp(t, { viewport: { width: 1000, height: 640 }, hash: 'text=aaab&costs=1,2' });
  const { page } = app;
  const field = page.locator('#stage :is(input, textarea):focus');
  await app.waitForStatus('Total 5');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);

  await t.test('Tab leads to the screen reader’s switch and the plain view first, then through every control with a visible focus, and out', async () => {
    await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<button id="after">after</button>'));
    await app.press('Tab');
    assert.ok((await page.locator('button:focus', { hasText: 'Screen reader' }).boundingBox()).width > 100);
    await app.press('Tab');
    assert.ok((await page.locator('a:focus', { hasText: 'plain view' }).boundingBox()).width > 100);
    const stops = [];
    for (await app.press('Tab'); (await page.locator('#after:focus').count()) === 0; await app.press('Tab')) {
      const { items, focusRing } = await app.inspect();
      stops.push(items.find((item) => item.focused)?.name);
      assert.ok(focusRing?.width > 0 && focusRing.y >= 0 && focusRing.y + focusRing.height <= 640, `the ring after ${stops}`);
      assert.ok(stops.length < 80, `no way out of ${stops}`);
    }
    const expected = ['share', 'more', 'input.open', 'input.text', 'input.costs', 'beads.add', 'solve.copy-vector', 'solve.download'];
    assert.deepEqual(stops.filter((name) => expected.includes(name)), expected);

    await app.press('Shift+Tab');
    assert.equal(await app.focused(), stops.at(-1));
    await page.getByRole('link').focus();
    await app.press('Tab');
    assert.equal(await app.focused(), stops[0]);
    await app.press('Shift+Tab');
    assert.equal(await page.locator('a:focus').count(), 1);
  });

  await t.test('Enter opens a menu, arrows walk it, and Escape returns to its button', async () => {
    await eventually(async () => (await app.press('Tab'), (await app.focused()) === 'more'));
    await app.press('Enter');
    await app.find('more.about');
    await eventually(async () => (await app.press('ArrowDown'), (await app.focused()) === 'more.about'));
    await app.press('Escape');
    assert.equal(await app.focused(), 'more');
    assert.ok(!(await app.probes()).includes('more.about'));
  });

  await t.test("the browser's shortcuts stay the browser's", async () => {
    await page.evaluate(() => {
      globalThis.swallowed = [];
      // The last listener also keeps the browser from acting.
      const note = (event) => (event.defaultPrevented ? globalThis.swallowed.push(event.key ?? event.type) : event.preventDefault());
      globalThis.noting = new AbortController();
      for (const type of ['keydown', 'wheel']) addEventListener(type, note, { passive: false, signal: globalThis.noting.signal });
    });
    const shortcuts = ['F5', 'F6', 'F11', 'F12', 'Alt+ArrowLeft', ...['f', 'l', 'r', 'p', '+', '-', '0', 'Tab'].map((key) => `Control+${key}`)];
    await app.press(...shortcuts);
    await app.click('input.costs');
    await app.press(...shortcuts);
    await page.keyboard.down('Control');
    await app.scroll(100, 'input.open');
    await page.keyboard.up('Control');
    assert.deepEqual(await page.evaluate(() => (globalThis.noting.abort(), globalThis.swallowed)), []);
  });

  await t.test('a field takes typing, Backspace, copy, paste and undo', async () => {
    await app.type('input.text', 'aabx');
    await app.press('Backspace', 'Control+a', 'Control+c', 'End', 'Control+v');
    await app.waitForStatus('Total 8');
    assert.equal(await app.clipboard(), 'aab');
    await app.press('Control+z');
    await app.waitForStatus('Total 4');
  });

  await t.test('an input method composes in the field', async () => {
    const devtools = await page.context().newCDPSession(page);
    await app.press('Control+a');
    for (const text of ['n', 'に', 'にほ', 'にほん']) {
      await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await app.inspect();
    }
    await devtools.send('Input.insertText', { text: '日本' });
    assert.equal(await field.inputValue(), '日本');
    await app.waitForStatus('Total 3');
    // The list of candidates opens at the real field.
    assert.deepEqual(await field.boundingBox(), await app.find('input.text'));
  });

  await t.test('text that is pasted outside a field becomes the input', async () => {
    await page.mouse.click(2, 2);
    await page.evaluate(() => navigator.clipboard.writeText('2\r\n3 4\r\naaab\r\n'));
    await app.press('Control+v');
    await app.waitForStatus('Total 13 mm');
  });

  await t.test('a dragged file shows where to drop it, and opens', async () => {
    const devtools = await page.context().newCDPSession(page);
    const file = new URL('../fuzz/input_seeds/task.txt', import.meta.url);
    const data = { items: [], files: [decodeURIComponent(file.pathname)], dragOperationsMask: 1 };
    const drag = (type) => devtools.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    for (const type of ['dragEnter', 'dragOver']) await drag(type);
    await page.getByText('Drop the file to open it').waitFor();
    await drag('drop');
    await app.waitForText('task.txt');
    assert.ok(await page.getByText('Drop the file to open it').isHidden());
  });

  await t.test('of several dropped files the first opens, and the page says so', async () => {
    await app.drop({ name: 'long.tsv', buffer: longTable }, { name: 'other.txt', buffer: 'ab' });
    await page.getByText('Only the first file was opened: long.tsv').waitFor();
    await app.waitForText('long.tsv');
  });

  await t.test('the wheel scrolls by its own distance, in its own direction', async () => {
    await app.find('solve.table');
    const { y } = await app.find('w3');
    await app.scroll(40, 'w3');
    assert.equal((await app.find('w3')).y, y - 40);
    await app.scroll(2000);
    assert.ok((await firstRow(app)) > 30);
    await app.scroll(-2040);
    assert.equal(await firstRow(app), 0);
  });
});

test('on a phone', async (t) => {
  const app = await openApp(t, { viewport: { width: 390, height: 844 }, touch: true, hash: 'text=aaab&costs=1,2' });
  const { page } = app;
  const field = page.locator('#stage :is(input, textarea):focus');
  await app.waitForStatus('Total 5');

  await t.test('a swipe scrolls, and presses nothing on its way', async () => {
    const from = centreOf(await app.find('input.costs'));
    await app.swipe([from, { x: from.x, y: from.y - 100 }]);
    assert.equal(centreOf(await app.find('input.costs')).y, from.y - 100);
    assert.equal(await field.count(), 0);
  });

  await t.test('a tap focuses a real field at once, which brings the soft keyboard', async () => {
    // Phones open the keyboard only for a focus that is given during the touch.
    await page.evaluate(() => addEventListener('touchend', () => (globalThis.focusAtTouch = document.activeElement.tagName)));
    await app.type('input.costs', '2 3');
    assert.equal(await page.evaluate(() => globalThis.focusAtTouch), 'INPUT');
    await app.waitForStatus('Total 9');
    assert.ok((await field.evaluate((input) => parseFloat(getComputedStyle(input).fontSize))) >= 16, 'or Safari zooms in');
  });

  await t.test('the field stays in sight when the keyboard takes its place', async () => {
    await page.setViewportSize({ width: 390, height: 200 });
    await eventually(async () => {
      const { y, height } = await field.boundingBox();
      return y > 0 && y + height <= 200;
    });
    await page.setViewportSize({ width: 390, height: 844 });
  });

  await t.test('a pinch in the tree zooms the tree and not the page', async () => {
    await page.evaluate(() => void (location.hash = 'view=tree'));
    const spread = async () => Math.abs(centreOf(await app.find(/^a$/)).x - centreOf(await app.find(/^b$/)).x);
    const { x, y } = centreOf(await app.find('tree.canvas'));
    const before = await spread();
    await app.swipe([{ x: x - 100, y }, { x: x - 130, y }], [{ x: x + 100, y }, { x: x + 130, y }]);
    assert.ok(Math.abs((await spread()) / before - 1.3) < 0.05);
    assert.equal(await page.evaluate(() => visualViewport.scale), 1);
  });

  await t.test('a pinch elsewhere zooms the page, which is then drawn finer', async () => {
    await app.swipe([{ x: 170, y: 28 }, { x: 60, y: 28 }], [{ x: 220, y: 28 }, { x: 330, y: 28 }]);
    await eventually(() => page.locator('#canvas').evaluate(({ width }) => visualViewport.scale >= 2 && width >= 780));
  });
});
