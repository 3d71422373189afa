// Link parameters, Share, language, theme, and the frame on a phone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';
import { assertInSight, copied, file, follow, waitForOptimum, waitForSymbols } from '../support/solve-view.js';

const VIEWS = ['solve', 'tree', 'steps', 'canonical', 'encode', 'check', 'compare', 'compress', 'practice'];
const tabs = async (app) => (await app.probes()).filter((name) => name.startsWith('view.')).map((name) => name.slice(5));

test('on a wide screen', async (t) => {
  const app = await openApp(t, { hash: 'text=aaab&costs=1,5' });
  const theme = () => app.page.locator('html').getAttribute('data-theme');

  await t.test('a link sets the input', async () => {
    await app.waitForStatus('Total 8, proven optimal.');
    assert.deepEqual(await tabs(app), VIEWS);
  });

  await t.test('a link with every parameter keeps working', async () => {
    const input = 'text=a+3%0Ab+1&format=table&costs=2,7&unit=cm&names=short,long%252C+red&colors=112233,ff0000';
    const solver = 'method=dp&max-length=9&time-limit=5&cut-off=0.1&chunk-size=4';
    await follow(app, `${input}&${solver}&view=solve&views=solve,tree&lang=en&theme=dark`);
    await app.waitForStatus(/^Total 13 cm, proven optimal\. Codewords are limited to 9 cm\.$/);
    for (const text of ['long, red', 'Dynamic program']) await app.waitForText(text);
    assert.deepEqual(await tabs(app), ['solve', 'tree']);
    assert.equal(await theme(), 'dark');
  });

  await t.test('bad parameters are named, and the others apply', async () => {
    await follow(app, 'text=aab&costs=1,9&method=magic&colour=red');
    assert.match(await waitForOptimum(app, 11), /"method" cannot be "magic".*unknown parameter "colour"/);
    await app.waitForText('"magic"');
    await follow(app, 'text=aab&costs=1,-9');
    await app.waitForStatus('The cost "-9" is zero or negative');
  });

  await t.test('Share copies a link that brings the same input back, and a snippet', async () => {
    await follow(app, 'example=morse');
    await app.type('input.text', '&&&&&#####++++%%%"" 漢');
    await app.waitForText('7 symbols');
    const status = await app.status();
    await app.click('share');
    const link = await copied(app, 'share.copy-link');
    await app.click('share.only-view');
    const snippet = await copied(app, 'share.copy-snippet');
    const source = await app.page.evaluate(
      (html) => new DOMParser().parseFromString(html, 'text/html').querySelector('iframe[sandbox]').getAttribute('src'),
      snippet,
    );
    assert.equal(source, `${link}&views=solve`);

    await app.page.goto('about:blank');
    await app.page.goto(link);
    await app.ready();
    await app.waitForStatus(status);
    await waitForSymbols(app, ['#', '&', '+', '%', '"']);
    await app.waitForText('dash');
  });

  await t.test('Share says when the input is too long for a link', async () => {
    await app.upload(file('long.txt', 'ab'.repeat(5000)));
    await waitForOptimum(app, 30_000);
    await app.click('share');
    await app.waitForText('too long for a link');
    assert.match(await copied(app, 'share.copy-link'), /#costs=2,\+4&view=solve&names=dot,dash$/);
    await app.press('Escape');
    assert.ok(!(await app.probes()).includes('share.link'), 'Escape closes the dialog');
  });

  await t.test('the language and the theme can be switched, and numbers follow', async () => {
    await app.type('input.costs', '1.5 1.2501');
    await app.waitForText('13,750.5');
    await app.click('language');
    await app.click('language.de');
    await app.waitForText('13.750,5');
    await app.waitForStatus('Gesamtlänge 13750,5, nachweislich optimal.');
    await app.click('more');
    await app.click('theme.light');
    await eventually(async () => (await theme()) === 'light');
    await app.click('more');
    await app.click('more.about');
    await app.waitForText('Über Beadcode');
  });
});

test('on a phone, in German', async (t) => {
  const app = await openApp(t, { viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE' });

  await t.test('the input and the total share the first screen, with targets for a finger', async () => {
    await app.waitForStatus('nachweislich optimal');
    await assertInSight(app, 'input.open', 'input.text', 'input.costs', 'Gesamtlänge', 'nachweislich optimal');
    await app.click('input.details');
    await app.find('beads.add');
    const targets = (await app.inspect()).items.filter((item) => item.isProbe && !item.clipped);
    assert.deepEqual(targets.filter(({ width, height }) => Math.min(width, height) < 43), []);
  });

  await t.test('the code table needs no sideways swipe, and a broken file brings its error into sight', async () => {
    await app.find('solve.table');
    await assertInSight(app, 'Zeichen', 'Anzahl', 'Codewort', 'Länge');
    await app.waitForText(/^19,05\s%$/);
    await app.upload(file('broken.txt', '3\n1 2\nabba'));
    await app.waitForText('Zeile 1 nennt 3');
  });

  await t.test('a menu leads to every view', async () => {
    for (const view of VIEWS.slice(1)) {
      await app.click('view');
      await app.click(`view.${view}`);
      await eventually(async () => (await app.probes()).some((name) => name.startsWith(`${view}.`)), () => `the view ${view}`);
    }
  });
});
