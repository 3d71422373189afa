// What the page assumes of browsers, and what passes between it, its workers and the clipboard.
import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../dist/index.js';
import { verify } from '../../dist/verify.mjs?library';
import { eventually, openApp, openPage, pageUrl } from '../support/browser.js';
import { scratchFolder } from '../support/command.js';
import { built } from '../support/site.js';

test('a browser that is too old is told so', async (t) => {
  const unparsable = join(scratchFolder(t), 'index.html');
  writeFileSync(unparsable, String(built('index.html')).replace('<script id="app">', '$&syntax of the future;'));
  const browsers = [
    [pageUrl, () => (WebAssembly.validate = () => false)],
    [pageUrl, () => delete globalThis.WebAssembly],
    [`file://${unparsable}`, () => {}],
  ];
  for (const [url, age] of browsers) {
    const page = await openPage(t, { mayThrow: url !== pageUrl });
    await page.addInitScript(age);
    await page.goto(url);
    assert.match(await page.getByRole('main').innerText(), /too old.*Safari 16\.4[^]*zu alt/);
  }
});

/** Runs in the page. As in Safari, the clipboard takes a write only while an event of the user is handled. */
function beStrictAboutTheClipboard() {
  const isUsersAction = () => /^(pointer|mouse|key|click)/.test(globalThis.event?.type);
  const refuse = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  document.execCommand = () => false;
  navigator.clipboard.writeText = async (text) => (isUsersAction() ? (globalThis.copied = text) : refuse());
  navigator.clipboard.write = async ([item]) =>
    isUsersAction() ? (globalThis.copied = await (await item.getType('text/plain')).text()) : refuse();
}

test('a table that a worker writes is copied within the click', async (t) => {
  const prepare = (page) => page.addInitScript(beStrictAboutTheClipboard);
  for (const webgl of [true, false]) {
    const app = await openApp(t, { hash: 'text=aab', prepare, webgl });
    await app.waitForStatus('proven');
    if (webgl) for (const target of ['solve.copy', 'solve.copy.text']) await app.click(target);
    else await app.page.getByRole('button', { name: 'Copy the table' }).click();
    assert.match(await eventually(() => app.page.evaluate(() => globalThis.copied)), /a +2 /);
  }
});

test('the proof beside the verdict is a certificate for the total', async (t) => {
  const app = await openApp(t, { hash: 'text=aabc&costs=1,2' });
  await app.waitForStatus('proven');
  const { name, buffer } = await app.download('solve.proof');
  assert.deepEqual([name, verify(String(buffer)).lowerBound], ['certificate.json', '9']);
});

/** Runs in the page: notes the largest buffer that it copies to a worker. */
function watchCopies() {
  const { postMessage } = Worker.prototype;
  globalThis.largestCopy = 0;
  Worker.prototype.postMessage = function (call) {
    globalThis.largestCopy = Math.max(globalThis.largestCopy, call.options.bytes?.byteLength ?? 0);
    postMessage.call(this, call);
  };
}

test('a large file is read by the worker, and never copied to it', async (t) => {
  const path = join(scratchFolder(t), 'large.txt');
  writeFileSync(path, 'aaab'.repeat(5e6));
  const app = await openApp(t, { prepare: (page) => page.addInitScript(watchCopies) });
  await app.upload(path);
  await app.waitForStatus('20000000 bits');
  assert.equal(await app.page.evaluate(() => globalThis.largestCopy), 0);
});

test('a .bead file above the limit of other files reaches the decoder', async (t) => {
  const path = join(scratchFolder(t), 'large.bead');
  writeFileSync(path, (await loadBeadcode()).compress({ text: 'abc' }).bytes);
  const app = await openApp(t);
  truncateSync(path, 257 * 2 ** 20);
  await app.upload(path);
  await app.waitForText('it has 269,484,032 bytes');
  truncateSync(path, 514 * 2 ** 20);
  await app.upload(path);
  await app.waitForStatus('limit of 513 MB');
});
