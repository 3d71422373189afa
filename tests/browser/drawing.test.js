// What the canvas shows, judged by its pixels, and how the page gets over a lost context or worker.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';

const viewport = { width: 1000, height: 640 };

function countPixels({ data }, isWanted) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (isWanted(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

const isInk = (red, green, blue) => red + green + blue < 300;
const isHalfInk = (red, green, blue) => red + green + blue >= 300 && red + green + blue < 600;
const isSame = (one, other) => Buffer.from(one.data).equals(Buffer.from(other.data));

test('the canvas', async (t) => {
  const app = await openApp(t, { viewport, hash: 'text=aaab&costs=1,2' });
  const { page } = app;
  await app.waitForStatus('Total 5');
  const canvasSize = () => page.locator('#canvas').evaluate(({ width, height }) => `${width}×${height}`);
  const glyph = async (character) => app.pixels(await app.find(new RegExp(`^${character}$`, 'u')));

  await t.test('draws Chinese, Japanese and emoji', async () => {
    await app.upload({ name: 'glyphs.txt', buffer: '一鬱あ🍎' });
    await app.waitForText('glyphs.txt');
    const [simple, dense, kana] = [await glyph('一'), await glyph('鬱'), await glyph('あ')];
    const strokes = (image) => countPixels(image, (...colour) => isInk(...colour) || isHalfInk(...colour));
    // Boxes in place of missing glyphs would all have the same ink.
    assert.ok(strokes(simple) > 5 && strokes(kana) > 1.5 * strokes(simple) && strokes(dense) > 1.3 * strokes(kana));
    assert.ok(countPixels(await glyph('🍎'), (red, green) => red > 180 && green < 100) > 30);
  });

  await t.test('draws the same picture after WebGL was lost', async () => {
    const box = { x: 0, y: 0, width: 300, height: 300 };
    const before = await app.pixels(box);
    await page.locator('#canvas').evaluate((canvas) => {
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      return new Promise((resolve) => canvas.addEventListener('webglcontextrestored', () => resolve()));
    });
    assert.ok(countPixels(before, isInk) > 100);
    assert.ok(isSame(await app.pixels(box), before));
  });

  await t.test('solves on after its workers were ended', async () => {
    await Promise.all(page.workers().map((worker) => worker.evaluate(() => void setTimeout(close))));
    await app.upload({ name: 'after.txt', buffer: '2\n1 2\naaaaaab' });
    await app.waitForStatus('Total 8 mm');
  });

  await t.test('repeats a call whose worker dies in the middle of it', async () => {
    const dieOnCall = () => void (globalThis.onmessage = () => (postMessage({ kind: 'started' }), close()));
    await Promise.all(page.workers().map((worker) => worker.evaluate(dieOnCall)));
    await app.upload({ name: 'during.txt', buffer: '2\n1 2\naaaaaaab' });
    await app.waitForStatus('Total 9 mm');
  });

  const uploadWithoutWorkers = async (buffer) => {
    await page.evaluate(() => {
      Worker.prototype.realPostMessage = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function () {
        setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
      };
    });
    await app.upload({ name: 'never.txt', buffer });
    await app.waitForStatus(/broke off twice.*out of memory/);
    await page.evaluate(() => void (Worker.prototype.postMessage = Worker.prototype.realPostMessage));
  };

  await t.test('keeps costs that were typed before the task file could be read', async () => {
    await uploadWithoutWorkers('2\n1 2\naaaaaaaab');
    // Long enough to arrive as one edit.
    await app.type('input.costs', '3.000000 mm, 5.000000 mm');
    await app.waitForStatus('Total 29 mm');
  });

  await t.test('says so when no worker survives, and tries again at the next edit', async () => {
    await uploadWithoutWorkers('2\n1 2\naaaaaaaab');
    await app.click('input.method');
    await app.click('input.method.1');
    await app.waitForStatus('Total 10 mm');
  });

  await t.test('follows the size of the window', async () => {
    await page.setViewportSize({ width: 901, height: 533 });
    await eventually(async () => (await canvasSize()) === '901×533');
    const { x, width } = await app.find('more');
    assert.ok(x + width > 860 && x + width < 901);
  });

  await t.test('follows the theme of the browser', async () => {
    const corner = { x: 0, y: 0, width: 4, height: 4 };
    assert.equal(countPixels(await app.pixels(corner), isInk), 0);
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(async () => countPixels(await app.pixels(corner), isInk) === 16);
    await page.emulateMedia({ colorScheme: 'light' });
  });

  await t.test('keeps one pixel per device pixel, and its aim, through zoom and a change of screen', async () => {
    const devtools = await page.context().newCDPSession(page);
    // Zoom changes the ratio and the size in CSS pixels; another screen changes only the ratio.
    for (const [width, height, deviceScaleFactor] of [[800, 512, 1.25], [800, 512, 2]]) {
      await devtools.send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: false });
      await eventually(async () => (await canvasSize()) === `${width * deviceScaleFactor}×${height * deviceScaleFactor}`, canvasSize);
      await app.click('more');
      await app.find('more.about');
      await app.press('Escape');
    }
  });

  await t.test('gives way to the plain view while WebGL stays away', async () => {
    await page.locator('#canvas').evaluate((canvas) => {
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      globalThis.restore = extension.restoreContext.bind(extension);
      extension.restoreContext = () => {};
      extension.loseContext();
    });
    await page.getByText('The browser has switched off WebGL').waitFor();
    assert.match(await page.locator('#plain').innerText(), /11\smm/);
    await page.evaluate(() => globalThis.restore());
    await page.locator('#canvas').waitFor();
  });
});

test('at three device pixels, text is drawn finely, and more glyphs than the atlas holds do no harm', async (t) => {
  const app = await openApp(t, { viewport: { width: 390, height: 280 }, pixelRatio: 3 });
  const page = (number) => String.fromCodePoint(...Array.from({ length: 60 }, (_, step) => 0x4e00 + 60 * number + step));
  const show = async (number) => {
    await app.page.evaluate((text) => void (location.hash = `text=${text}`), page(number));
    return app.find(page(number).slice(0, 5));
  };
  const box = await show(0);
  const first = await app.pixels(box);
  // Stretched from a third of the size, a stroke would be all edge.
  assert.ok(countPixels(first, isInk) > 2 * countPixels(first, isHalfInk));

  const { atlasGeneration } = await app.inspect();
  for (let number = 1; (await app.inspect()).atlasGeneration === atlasGeneration; number++) await show(number);
  await show(0);
  assert.ok(isSame(await app.pixels(box), first));
});
