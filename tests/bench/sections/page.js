import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { sharedPath } from '../../support/shared-data.js';
import { duration, printNote, rounded } from '../report.js';
import { median } from '../timing.js';

export const title = 'The page';

/** BEADCODE_PAGE names another build's page, for a comparison. */
const pageUrl = new URL(process.env.BEADCODE_PAGE ?? '../../../dist/index.html', import.meta.url);

/** Runs in the page: notes when the first result is announced, and the time of each solve. */
function watchPage() {
  const seen = (globalThis.seen = { solveMs: [] });
  globalThis.beadcodeInspector = {};
  const poll = setInterval(() => {
    const drawn = globalThis.beadcodeInspector.inspect?.().items.some(({ name }) => name === 'proven optimal');
    if (drawn) [seen.firstMs] = [performance.now(), clearInterval(poll)];
  }, 4);
  globalThis.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', ({ data }) => data.kind === 'result' && data.value.total === 36597 && seen.solveMs.push(data.value.solveMs));
    }
  };
}

async function visit() {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const page = await browser.newPage({ locale: 'en-US' });
  await page.addInitScript(watchPage);
  await page.goto(pageUrl.href);
  await page.waitForFunction(() => globalThis.seen.firstMs, null, { polling: 50 });
  await page.locator('#main-file').setInputFiles(sharedPath('data/bwinf/schmuck9.txt'));
  await page.waitForFunction(() => globalThis.seen.solveMs.length > 0, null, { polling: 50 });
  const seen = await page.evaluate(() => globalThis.seen);
  await browser.close();
  return seen;
}

export async function run({ quick }) {
  const visits = [];
  while (visits.length < (quick ? 2 : 11)) visits.push(await visit());
  printNote(
    `The page has ${rounded(gzipSync(readFileSync(pageUrl)).length / 1000)} KB gzipped. In a new headless Chromium without a GPU, from file://, ` +
      `it draws the example's result ${duration(median(visits.map(({ firstMs }) => firstMs)))} after it was asked for. Its first solve of schmuck9 ` +
      `then shows ${duration(median(visits.map(({ solveMs }) => solveMs[0])))}. These are medians of ${visits.length} visits.`,
  );
}
