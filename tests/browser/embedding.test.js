// Beadcode inside another site's page: as a bare frame, and as <beadcode-app>.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { App, eventually, openPage } from '../support/browser.js';
import { built, serveSite } from '../support/site.js';

const manual = readFileSync(new URL('../../docs/embedding.md', import.meta.url), 'utf8');
const [appPolicy, hostPolicy] = Array.from(manual.matchAll(/^Content-Security-Policy: (.+)$/gm), ([, policy]) => policy);
const withPolicy = (content, policy) => ({ content, headers: { 'Content-Security-Policy': policy } });

const viewport = { width: 1000, height: 640 };
const scrollOf = (page) => page.evaluate(() => scrollY);

async function appIn(page, selector) {
  const frame = await (await page.locator(selector).elementHandle()).contentFrame();
  return new App(page, frame);
}

test('in a cross-origin frame with only allow-scripts, under a sub-path', async (t) => {
  const path = '/kurse/info 11/übung.html';
  const tools = await serveSite(t, { [path]: built('index.html') });
  const course = await serveSite(t, {
    '/': `<!doctype html><meta charset="utf-8"><input id="before" autofocus>
      <iframe src="${tools.origin}${path}?week=3#text=aaab&costs=1,2" sandbox="allow-scripts" width="940" height="520" style="display: block; border: 0"></iframe>
      <input id="after"><p style="height: 3000px">`,
  });
  const page = await openPage(t, { viewport });
  await page.addInitScript(() => addEventListener('message', ({ data }) => (globalThis.heard ??= []).push(data)));
  await page.goto(course.origin);
  const app = await (await appIn(page, 'iframe')).ready();
  const focus = () => page.evaluate(() => document.activeElement.id || document.activeElement.tagName);

  await t.test('it solves, and leaves the focus and the keys to the host', async () => {
    await app.waitForStatus('Total 5, proven optimal');
    assert.equal(await focus(), 'before');
    await page.keyboard.type('notes');
    assert.equal(await page.locator('#before').inputValue(), 'notes');
  });

  await t.test('Tab leads in and out at both ends', async () => {
    // The focus takes a moment to pass from one process to the other.
    await app.press('Tab');
    await app.frame.locator('button:focus').waitFor();
    await app.press('Tab');
    await app.frame.locator('a:focus').waitFor();
    await app.press('Tab');
    await eventually(() => app.focused());
    await app.press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    await eventually(async () => (await focus()) === 'before');

    await page.locator('#after').focus();
    await app.press('Shift+Tab');
    await eventually(async () => (await app.inspect()).focusRing);
    await app.press('Tab');
    await eventually(async () => (await focus()) === 'after');
  });

  await t.test('the wheel scrolls the host once the app has no more to scroll', async () => {
    await app.find('input.open');
    await app.scroll(60, 'input.open');
    assert.equal(await scrollOf(page), 0);
    await eventually(async () => (await app.scroll(200), (await scrollOf(page)) > 0));
    await page.evaluate(() => scrollTo(0, 0));
  });

  await t.test('it opens a file, and copies', async () => {
    await app.choose('input.open', { name: 'task.txt', buffer: '2\n2 3\naaab\n' });
    await app.waitForStatus('Total 9 mm');
    await app.click('solve.copy-vector');
    await app.frame.getByText('Copied.').waitFor();
    assert.equal(await app.clipboard(), '0, 0, 1, 1');
  });

  await t.test('it offers to copy what it may not download', async () => {
    page.on('download', () => assert.fail('The sandbox allows downloads.'));
    await app.click('solve.download');
    await app.click('solve.download.json');
    await app.frame.getByRole('button', { name: 'Copy instead' }).click();
    await app.frame.getByText('Copied.').waitFor();
    assert.equal(JSON.parse(await app.clipboard()).total, 9);
  });

  await t.test('it has asked for one file, and told the host nothing', async () => {
    assert.deepEqual(tools.requests, [path]);
    assert.equal(await page.evaluate(() => globalThis.heard), undefined);
  });

  await t.test('it answers a host that sends the messages of version 1', async () => {
    const { set, result } = JSON.parse(readFileSync(new URL('../samples/embed-v1.json', import.meta.url), 'utf8'));
    await page.evaluate((message) => frames[0].postMessage(message, '*'), set);
    const [answer] = await eventually(() => page.evaluate(() => globalThis.heard));
    const sampled = Object.fromEntries(Object.keys(result.result).map((name) => [name, answer.result[name]]));
    assert.deepEqual({ ...answer, result: sampled }, result);
  });
});

test('on a phone, a swipe scrolls the host once the app has no more to scroll', async (t) => {
  const site = await serveSite(t, {
    '/app.html': built('index.html'),
    '/': `<!doctype html><meta name="viewport" content="width=device-width">
      <iframe src="app.html#text=ab" sandbox="allow-scripts" width="360" height="700"></iframe><p style="height: 3000px">`,
  });
  const page = await openPage(t, { viewport: { width: 390, height: 844 }, touch: true });
  await page.goto(site.origin);
  const app = await (await appIn(page, 'iframe')).ready();
  await app.waitForStatus('Total 2');
  const swipeUp = () => app.swipe([{ x: 180, y: 650 }, { x: 180, y: 250 }]);
  await swipeUp();
  assert.equal(await scrollOf(page), 0);
  await eventually(async () => (await swipeUp(), (await scrollOf(page)) > 0));
});

test('<beadcode-app>, twice on one page', async (t) => {
  const site = await serveSite(t, {
    '/index.html': built('index.html'),
    '/beadcode-app.js': built('beadcode-app.js'),
    '/course.html': `<!doctype html><script src="beadcode-app.js"></script>
      <beadcode-app id="equal" lang="en" text="ABRACADABRA" costs="1,1" views="solve,tree,steps,check"></beadcode-app>
      <beadcode-app id="unequal" lang="en" text="ABRACADABRA" costs="1,2" unit="mm" views="solve,tree"></beadcode-app>`,
  });
  const page = await openPage(t, { viewport });
  await page.addInitScript(() => {
    globalThis.events = [];
    const note = ({ type, target, detail }) => globalThis.events.push([target.id, type, detail.total ?? detail.code]);
    for (const type of ['result', 'error']) addEventListener(type, note, true);
  });
  await page.goto(`${site.origin}/course.html`);
  const [equal, unequal] = [await appIn(page, '#equal iframe'), await appIn(page, '#unequal iframe')];
  const setAttributes = (id, attributes) =>
    page.locator(id).evaluate((element, all) => Object.entries(all).forEach((entry) => element.setAttribute(...entry)), attributes);
  const takeEvents = (count = 1) => eventually(() => page.evaluate((least) => globalThis.events.length >= least && globalThis.events.splice(0), count));

  await t.test('each reports the result for its attributes, and neither takes the focus', async () => {
    assert.deepEqual((await takeEvents(2)).sort(), [['equal', 'result', 23], ['unequal', 'result', 33]]);
    assert.deepEqual(await page.locator('beadcode-app').evaluateAll((apps) => apps.map(({ result }) => result.unit)), ['bits', 'mm']);
    assert.deepEqual(await page.locator('#equal').evaluate(({ result }) => result.table[0]), { symbol: 'A', count: 5, codeword: [0], length: 1 });
    assert.deepEqual(await page.evaluate(() => [document.activeElement.tagName, scrollY]), ['BODY', 0]);
  });

  await t.test('changed attributes make one new problem, in one of them', async () => {
    await setAttributes('#unequal', { text: '<b>&#+ %', costs: '1,1' });
    assert.deepEqual(await takeEvents(), [['unequal', 'result', 24]]);
    assert.match(await equal.status(), /Total 23/);
  });

  await t.test("the reader's own edit is reported, and outlives a change of language", async () => {
    await page.locator('#equal').scrollIntoViewIfNeeded();
    await (await equal.ready()).upload({ name: 'task.txt', buffer: '2\n2 3\naaab\n' });
    assert.deepEqual(await takeEvents(), [['equal', 'result', 9]]);
    await setAttributes('#equal', { lang: 'de-AT' });
    await equal.waitForStatus(/Gesamtlänge 9 mm/);
    assert.match(await unequal.status(), /Total 24/);
  });

  await t.test('bad input is an error event', async () => {
    await setAttributes('#unequal', { costs: '1,0' });
    assert.deepEqual((await takeEvents()).map((event) => event.slice(0, 2)), [['unequal', 'error']]);
    assert.equal(await page.locator('#unequal').evaluate(({ result }) => result), undefined);
  });

  await t.test('messages from another window, or of another shape, are ignored', async () => {
    const result = { total: 1, optimal: true, costs: [1], solutionVector: [] };
    const set = { beadcode: 1, type: 'set', parameters: { text: 'xy' } };
    await page.evaluate((message) => postMessage(message, '*'), { beadcode: 1, type: 'result', result });
    await equal.frame.evaluate((message) => postMessage(message, '*'), set);
    const malformedResults = [null, 'result', { type: 'result', result }, { beadcode: 1, type: 'result', result: { total: '1' } }];
    await equal.frame.evaluate((messages) => messages.forEach((message) => parent.postMessage(message, '*')), malformedResults);
    const malformedSets = [null, { ...set, beadcode: 2 }, { ...set, parameters: { text: 7 } }, { ...set, parameters: ['xy'] }];
    await page.locator('#equal iframe').evaluate((frame, all) => all.forEach((each) => frame.contentWindow.postMessage(each, '*')), malformedSets);
    await setAttributes('#unequal', { text: 'ab', costs: '3,4' });
    assert.deepEqual(await takeEvents(), [['unequal', 'result', 7]]);
    assert.match(await equal.status(), /Gesamtlänge 9 mm/);
  });
});

test('the Content-Security-Policies of the manual are enough', async (t) => {
  const site = await serveSite(t, {
    '/tools/index.html': withPolicy(built('index.html'), appPolicy),
    '/tools/beadcode-app.js': built('beadcode-app.js'),
    '/': withPolicy('<!doctype html><script src="tools/beadcode-app.js"></script><beadcode-app text="aaab" costs="1,2"></beadcode-app>', hostPolicy),
  });
  const page = await openPage(t, { viewport });
  const violations = [];
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && violations.push(line.text()));
  await page.goto(site.origin);
  const app = await (await appIn(page, 'iframe')).ready();
  await app.waitForStatus('Total 5');
  await app.click('solve.download');
  assert.equal(JSON.parse((await app.download('solve.download.json')).buffer).total, 5);
  assert.ok((await page.locator('iframe').boundingBox()).height > 500);
  assert.deepEqual(violations, []);
});
