// dist/index.html as a file: what it holds, what it asks for, and how it starts.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { App, eventually, openPage } from '../support/browser.js';
import { built } from '../support/site.js';

const isQuickBuild = /^BEADCODE_QUICK:BOOL=ON/m.test(readFileSync(new URL('../../build/wasm/CMakeCache.txt', import.meta.url), 'utf8'));

test('the page is at most 700 KB gzipped', { skip: isQuickBuild && 'a quick build is not optimised' }, (t) => {
  const size = gzipSync(built('index.html')).length;
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 700_000, `${size} bytes`);
});

/** Runs in the page: counts animation frames and uses of storage, and holds the start back until `finishLoading`. */
function watchPage() {
  const seen = (globalThis.seen = { frames: 0, storage: [] });
  const { requestAnimationFrame } = globalThis;
  globalThis.requestAnimationFrame = (callback) => (seen.frames++, requestAnimationFrame(callback));
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) {
    Object.defineProperty(globalThis, name, { get: () => void seen.storage.push(name) });
  }
  const loading = new Promise((resolve) => (globalThis.finishLoading = resolve));
  const { load } = FontFace.prototype;
  FontFace.prototype.load = function () {
    return loading.then(() => load.call(this));
  };
}

test('a copy of the page, alone in a folder', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'beadcode Übung '));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'copy.html'), built('index.html'));
  const url = pathToFileURL(join(folder, 'copy.html')).href;

  const page = await openPage(t, { viewport: { width: 1000, height: 640 }, reducedMotion: 'no-preference' });
  const app = new App(page);
  const requests = [];
  const complaints = [];
  page.context().on('request', (request) => requests.push(request.url()));
  page.on('console', (line) => line.type() === 'error' && complaints.push(line.text()));
  await page.addInitScript(watchPage);
  await page.goto(url);

  await t.test('says that it is loading, and takes a file meanwhile', async () => {
    assert.ok(await page.getByText('Loading Beadcode…').isVisible());
    await app.upload({ name: 'early.txt', buffer: '2\n1 2\naaab\n' });
    await page.evaluate(() => globalThis.finishLoading());
    await app.ready();
    await app.waitForText('early.txt');
    assert.ok(await page.getByText('Loading Beadcode…').isHidden());
  });

  await t.test('has the main file input first, and the Open button uses it', async () => {
    assert.equal(await page.evaluate(() => document.body.firstElementChild === document.querySelector('input[type=file]')), true);
    const [dialog] = await Promise.all([page.waitForEvent('filechooser'), app.click('input.open')]);
    assert.equal(await dialog.element().evaluate((input) => input === document.querySelector('input')), true);
    await dialog.setFiles({ name: 'task.txt', mimeType: 'text/plain', buffer: Buffer.from('2\n2 3\naaab\n') });
    await app.waitForStatus('Total 9 mm, proven optimal');
  });

  await t.test('announces errors and results in its one status element', async () => {
    assert.equal(await page.getByRole('status').count(), 1);
    await app.upload({ name: 'task.txt', buffer: '2\n0 3\naaab\n' });
    await app.waitForStatus('Line 2');
    await app.upload({ name: 'task.txt', buffer: '2\n4 3\naaab\n' });
    await app.waitForStatus('Total 13 mm');
  });

  await t.test('draws no frames when idle, with the caret in a field and the mouse on a button', async () => {
    await app.click('input.costs');
    await app.hover('input.open');
    const frames = () => page.evaluate(() => globalThis.seen.frames);
    const restsFor = (milliseconds) => async () => (await frames()) === (await sleep(milliseconds).then(frames));
    await eventually(restsFor(600));
    assert.ok((await frames()) > 0);
    assert.ok(await restsFor(1200)());
  });

  await t.test('shows the third-party notices', async () => {
    for (const target of ['more', 'more.about', 'about.notices']) await app.click(target);
    const notices = await page.getByRole('dialog', { name: 'Third-party notices' }).innerText();
    for (const part of ['Dear ImGui', 'Emscripten', 'musl', 'LLVM', 'Permission is hereby granted', 'SIL OPEN FONT LICENSE']) {
      assert.ok(notices.includes(part), part);
    }
    await app.press('Escape');
    assert.equal(await page.getByRole('dialog').count(), 0);
    await app.click('dialog.close');
  });

  await t.test('links to the plain view and back, with the same result', async () => {
    await page.getByRole('link', { name: 'plain view' }).press('Enter');
    assert.ok(await page.locator('#canvas').isHidden());
    assert.match(await page.locator('main:focus').innerText(), /13\smm/);
    await page.getByRole('button', { name: 'Back to the full view' }).press('Enter');
    await page.locator('#canvas:focus').waitFor();
    await app.waitForText('task.txt');
  });

  await t.test('has requested nothing, asked only for sessionStorage, and worked without it', async () => {
    assert.deepEqual(requests.filter((address) => !/^(blob|data):/.test(address)), [url]);
    assert.deepEqual(await page.evaluate(() => [...new Set(globalThis.seen.storage), document.cookie]), ['sessionStorage', '']);
    assert.deepEqual(complaints, []);
  });
});
