// Playwright drives a stock Firefox through WebDriver BiDi.
import assert from 'node:assert/strict';
import test from 'node:test';
import { firefox } from 'playwright-core';
import { App, findOnPath, pageUrl } from '../support/browser.js';

const executablePath = findOnPath('firefox-esr');
const skip = !executablePath && 'skipped: Firefox ESR is not on PATH';

test('Firefox without WebGL gets the plain view, and solves a file in it', { skip }, async (t) => {
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs: { 'webgl.disabled': true } });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const app = new App(page);
  await page.goto(`${pageUrl}#lang=en`);
  await app.waitForStatus('proven optimal');
  assert.match(await page.locator('#plain-reason').innerText(), /no WebGL 2/);

  await app.upload({ name: 'task.txt', buffer: '2\n1 1\nerdbeermarmelade\n' });
  await app.waitForStatus('Total 42 mm, proven optimal');
  assert.equal(await page.locator('#plain-vector').innerText(), '0, 0, 2, 3, 2');
  assert.equal(await page.locator('tbody tr').count(), 7);
});
