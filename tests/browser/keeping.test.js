// Work outlives a reload, a paste and a link; a link shows what the sender saw; all views tell one truth.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadBeadcode } from '../../dist/index.js';
import { App, eventually, openApp, openPage } from '../support/browser.js';
import { seeded } from '../support/seeded.js';
import { built, serveSite } from '../support/site.js';
import { copied, file, follow, waitForOptimum, waitForSymbols } from '../support/solve-view.js';

const SHEET = `format=table&costs=1,1&text=${encodeURIComponent('A 0.4\nB 0.2\nC 0.2\nD 0.1\nE 0.1')}`;

const paste = (app, text) =>
  app.frame.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }, text);

async function reload(app) {
  await app.inspect();
  await app.page.reload();
  await app.ready();
}

async function sharedFragment(app) {
  await app.click('share');
  const link = await copied(app, 'share.copy-link');
  await app.press('Escape');
  return link.split('#')[1];
}

test("a contestant's work", async (t) => {
  const app = await openApp(t, { hash: 'example=necklace' });

  await t.test('starts with what is solved, and counts bits once the costs are 1, 1', async () => {
    await app.waitForText('Each symbol of a message gets a codeword of beads');
    await app.type('input.costs', '1,1');
    await app.waitForStatus(/^Total \d+ bits/);
  });

  await t.test('takes a pasted or dropped table in Check, and can undo either', async () => {
    await app.upload(file('task.txt', '2\n2 3\naaab'));
    await waitForOptimum(app, 9);
    await app.click('view.check');
    await paste(app, 'a=1\nb=0');
    await app.waitForText('Valid, but 2 mm too long');
    await app.drop(file('code.txt', 'a=7\nb=x'));
    await app.find('status.undo');
    await app.waitForText('not checked');
    assert.ok(!(await app.texts()).includes('no code is shorter'));
    await app.click('status.undo');
    await app.click('check.adopt');
    await app.waitForStatus('Total 11 mm');
  });

  await t.test('outlives a reload under the link that opened the page, with Back and Forward', async () => {
    await reload(app);
    await app.waitForStatus(/11/);
    for (const text of ['task.txt', 'Valid, but 2 mm too long', 'This is the current code']) await app.waitForText(text);
    await app.page.goBack();
    await app.find('solve.table');
    await app.page.goForward();
    await app.find('check.table');
  });

  await t.test('gives way to a link that is opened, and can be brought back', async () => {
    const url = app.page.url();
    await app.page.goto('about:blank');
    await app.page.goto(url);
    await (await app.ready()).waitForStatus('Total 274 mm');
    await app.click('input.restore');
    await app.waitForStatus('Total 11 mm');
    await app.drop(file('other.txt', 'xyz'));
    await waitForSymbols(app, ['x', 'y', 'z']);
    await paste(app, 'pq');
    await waitForSymbols(app, ['p', 'q']);
    for (const symbol of ['x', 'a']) {
      await app.click('input.restore');
      await waitForSymbols(app, [symbol]);
    }
  });
});

test('stored work of version 1 comes back', async (t) => {
  const sample = JSON.parse(readFileSync(new URL('../samples/work-v1.json', import.meta.url), 'utf8'));
  function store({ record, files }) {
    sessionStorage.setItem(`beadcode ${location.pathname}`, JSON.stringify(record));
    sessionStorage.setItem(`beadcode ${location.pathname} files`, JSON.stringify(files));
  }
  const app = await openApp(t, { prepare: (page) => page.addInitScript(store, sample) });
  await app.waitForStatus('Total 11 mm');
  assert.equal(await app.page.locator('html').getAttribute('data-theme'), 'dark');
  await app.click('view.check');
  for (const text of ['pearl', 'Proven optimal']) await app.waitForText(text);
  await app.click('view.compress');
  await app.waitForText('film.mp4 could not be kept');

  await follow(app, 'view=practice&kinds=lzw-encode&seed=1');
  await app.find('practice.answer');
  for (const answer of ['1 2 3', '4 5 6']) await paste(app, answer);
  await app.click('status.undo');
  await app.waitForText('1 2 3');
});

test('frames of one course page keep their work apart', async (t) => {
  const frame = '<iframe src="app.html#text=aab&view=plain"></iframe>';
  const site = await serveSite(t, { '/app.html': built('index.html'), '/': frame + frame });
  const page = await openPage(t, { webgl: false });
  const apps = () => page.mainFrame().childFrames().map((child) => new App(page, child));
  await page.goto(site.origin);
  await page.frameLocator('iframe >> nth=1').locator('#plain-text').fill('abcd');
  await page.reload();
  await eventually(async () => String(await Promise.all(apps().map((app) => app.status()))).match(/^Total 3 bits.*Total 8 bits/));
  assert.equal(await page.evaluate(() => history.state), null);
});

test("a teacher's links", async (t) => {
  const app = await openApp(t, { hash: `${SHEET}&view=steps&symbol=A` });

  await t.test('show the code of Steps in other views', async () => {
    await app.waitForText('This is the current code');
    await app.click('view.encode');
    await paste(app, 'AB');
    await app.waitForText('1100');
    await app.click('view.steps');
    await app.click('steps.branches');
    await app.click('The heavier gets 0');
    await app.click('steps.player.last');
    await app.click('view.tree');
    await app.waitForText('Codeword 00,');
    await app.click('view.steps');
  });

  await t.test("hold the rule and the step, and no other view's text", async () => {
    const fragment = await sharedFragment(app);
    assert.match(fragment, /&view=steps&symbol=A&branches=heavier&step=11$/);
    await follow(app, 'text=aabc&costs=1,3&view=steps&lesson=levels&step=3');
    await app.waitForText('Step 3 of 5');
    await follow(app, fragment);
    for (const text of ['Step 11 of 11', 'The heavier gets 0', 'This is the current code']) await app.waitForText(text);
  });

  await t.test('set each view, and hold a code that was chosen', async () => {
    const sheet = new URLSearchParams(SHEET);
    const links = {
      'view=compress&compress-part=sweep&window=64&sweep=lookahead': 'The window stays at 64.',
      [`${sheet}&view=solve&sort=symbol&filter=d`]: '1 of 5 symbols',
      [`${sheet}&view=tree&folds=f1`]: /^\+\d$/,
      [`${sheet}&view=tree&node=1`]: /^Weight 0\.[46] at depth 1/,
      [`${sheet}&view=steps&cut-ties=later&lesson=shannon-fano&step=2`]: 'The later',
      [`${sheet}&view=check&check-table=A+1,B+2,C+3,D+4,E+4&check-content=lengths`]: 'Read as lengths',
      [`${sheet}&view=canonical&canonical-chain=010&code=0,10,110,1110,1111`]: 'The current code is canonical',
    };
    for (const [fragment, text] of Object.entries(links)) {
      await follow(app, fragment);
      await app.waitForText(text);
    }
    const sorted = (fragment) => [...new URLSearchParams(fragment)].sort();
    assert.deepEqual(sorted(await sharedFragment(app)), sorted(Object.keys(links).at(-1)));
  });

  await t.test('hold the codec and the text of Compress → Steps, and not the message', async () => {
    await follow(app, 'view=compress&compress-part=steps&trace-codec=lzw');
    await app.find('compress.player.forward');
    await paste(app, 'ABABABA');
    await app.waitForText('ABABABA');
    assert.equal(await sharedFragment(app), 'view=compress&compress-part=steps&trace-codec=lzw&trace-text=ABABABA');
  });

  await t.test('keep an edit that a link or a reload overtakes before the next frame', async () => {
    await follow(app, `${SHEET}&view=solve&filter=d`);
    await waitForSymbols(app, ['D']);
    async function filterJustBefore(type, text) {
      await app.click('solve.filter');
      await app.frame.locator('.text-overlay').evaluate((field, [eventType, value]) => {
        field.value = value;
        field.dispatchEvent(new Event('input'));
        history.replaceState(null, '', '#theme=light');
        dispatchEvent(new Event(eventType));
      }, [type, text]);
    }
    await filterJustBefore('hashchange', 'b');
    await waitForSymbols(app, ['B']);
    await app.page.evaluate(() => addEventListener('pagehide', () => (globalThis.lastStored = Object.values(sessionStorage).join())));
    await filterJustBefore('pagehide', 'c');
    assert.match(await app.page.evaluate(() => globalThis.lastStored), /filter=c/);
  });

  await t.test('name a step or a code that cannot be', async () => {
    await follow(app, 'text=aab&view=solve&step=x&code=0');
    await app.waitForStatus(/Total 3 bits.*"step" must be a whole number.*"code" needs 2 codewords/);
  });
});

test('<beadcode-app> shows a lesson by its attributes, and lets a removed one go', async (t) => {
  const element = '<beadcode-app text="aabc" costs="1,3" view="steps" lesson="huffman" branches="lighter" step="3"></beadcode-app>';
  const files = { '/index.html': built('index.html'), '/app.js': built('beadcode-app.js'), '/course.html': `<script src="app.js"></script>${element}` };
  const page = await openPage(t);
  await page.goto(`${(await serveSite(t, files)).origin}/course.html`);
  const app = await new App(page, await (await page.locator('iframe').elementHandle()).contentFrame()).ready();
  for (const text of ["Merge the two lightest, 'b' and 'c'", 'The lighter gets 0']) await app.waitForText(text);
  await page.locator('beadcode-app').evaluate((host) => host.removeAttribute('lesson'));
  await app.find('steps.levels');
});

test("another view's better code and proof end a search", async (t) => {
  const random = seeded(7);
  const table = Array.from({ length: 300 }, (_, rank) => `w${rank}\t${random(1, 10 ** random(1, 6))}`).join('\n');
  const hard = `text=${encodeURIComponent(table)}&costs=10,14,17,31&method=dp&time-limit=600`;
  const app = await openApp(t, { hash: `${hard}&view=compare` });
  const { total } = (await loadBeadcode()).solve({ text: table, costs: [10, 14, 17, 31], timeLimit: 600 });
  await waitForOptimum(app, total);
  await app.click('view.solve');
  for (const text of ['proven optimal', 'Integer program']) await app.waitForText(text);

  await follow(app, `${hard}&unit=cm&view=check`);
  await app.waitForText(/Best total so far.* cm/);
  for (const target of ['check.fill', 'check.fill.code']) await app.click(target);
  await app.waitForText('Optimum');
  await app.click('view.solve');
  await app.waitForText('proven optimal');
});
