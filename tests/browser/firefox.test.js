import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { eventually, findOnPath, pageUrl } from '../support/browser.js';
import { scratchFolder } from '../support/command.js';
import { openFirefox } from '../support/firefox.js';

const executable = findOnPath('firefox-esr');
const skip = !executable && 'skipped: Firefox ESR is not on PATH';

test('Firefox without WebGL gets the plain view, and solves a file in it', { skip }, async (t) => {
  const send = await openFirefox(t, executable, { 'webgl.disabled': true });
  const find = async (selector) => Object.values(await send('FindElement', { using: 'css selector', value: selector }))[0];
  const shownText = async (selector) => send('GetElementText', { id: await find(selector) });
  const type = async (selector, text) => send('ElementSendKeys', { id: await find(selector), text });
  const waitFor = (selector, wanted) =>
    eventually(async () => wanted.test(await shownText(selector)), async () => `${wanted} in "${await shownText(selector)}"`);

  await send('Navigate', { url: `${pageUrl}#lang=en` });
  await waitFor('#plain', /proven optimal/);
  assert.match(await shownText('#plain-reason'), /no WebGL 2/);

  const path = join(scratchFolder(t), 'task.txt');
  writeFileSync(path, '2\n1 1\nerdbeermarmelade\n');
  await type('#main-file', path);
  await waitFor('#plain-total', /^42 mm$/);
  assert.equal(await shownText('#plain-vector'), '0, 0, 2, 3, 2');
  assert.match(await shownText('tbody tr'), /^e\s+5\s/);

  await type('#plain-costs', ', x');
  await waitFor('#plain-costs-error', /"x"/);
});
