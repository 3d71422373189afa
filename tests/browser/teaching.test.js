// What teachers hand out: the panel's files, the SCORM package in a real run-time, and the example lesson.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadBeadcode } from '../../dist/index.js';
import { App, eventually, openApp, openPage } from '../support/browser.js';
import { runCommand } from '../support/command.js';
import { built, serveSite } from '../support/site.js';
import { unzip } from '../support/unzip.js';

const beadcode = await loadBeadcode();
const page = String(built('index.html'));

const frameOf = async (locator) => (await locator.elementHandle()).contentFrame();

async function answer(app, text) {
  await app.type('practice.answer', text);
  await app.click('practice.check');
}

/** What a printer would get from the app. */
const printed = (frame) => frame.evaluate(() => (dispatchEvent(new Event('beforeprint')), document.getElementById('printout').textContent));

test('the panel gives the link and the same files as the command, from file://', async (t) => {
  const app = await openApp(t, { hash: 'view=practice&kinds=decode&level=2&seed=7', viewport: { width: 1280, height: 1400 } });
  await app.find('practice.answer');
  await app.click('teachers.fold');
  await app.click('teachers.kind.huffman');
  await app.click('teachers.hints');
  await app.click('teachers.copy-link');
  const linked = Object.fromEntries(new URLSearchParams((await app.clipboard()).split('#')[1]));
  assert.deepEqual(linked, { view: 'practice', views: 'practice', kinds: 'huffman,decode', level: '2', seed: '7', count: '2', hints: 'off' });

  const { sheet, key } = beadcode.exportWorksheet({ kinds: ['huffman', 'decode'], level: 2, seed: 7, variants: 2 });
  assert.deepEqual(await app.download('teachers.sheet'), { name: 'worksheet-7.html', buffer: Buffer.from(sheet) });
  assert.deepEqual(await app.download('teachers.key'), { name: 'worksheet-7-key.html', buffer: Buffer.from(key) });

  const { buffer } = await app.download('teachers.scorm');
  const written = runCommand('scorm --kinds huffman,decode --level 2 --seed 7 --no-hints -o -'.split(' '), { encoding: 'buffer' });
  assert.ok(buffer.equals(written.stdout));
  assert.ok(unzip(buffer)['beadcode.html'].equals(built('index.html')));

  await app.page.evaluate(() => (location.hash = 'view=practice&solutions=off'));
  await eventually(async () => !(await app.probes()).includes('teachers.fold'));
});

/** Plays the platform with scorm-again. `stored` is what the last commit held, and `faults` the calls that it refused. */
const PLATFORM = `<!doctype html><script src="scorm12.js"></script><body style="margin: 0"><script>
  function launch(cmi) {
    const api = (window.API = new Scorm12API({ logLevel: 5 }));
    api.loadFromJSON({ cmi });
    Object.assign(window, { calls: [], faults: [], stored: undefined, isOffline: false });
    for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
      const call = api[name].bind(api);
      api[name] = (...texts) => {
        if (name === 'LMSCommit' && isOffline) return 'false';
        const result = call(...texts);
        calls.push(name);
        if (api.LMSGetLastError() !== '0') faults.push([name, ...texts, api.LMSGetLastError()]);
        if (name === 'LMSCommit') stored = api.renderCMIToJSONObject().cmi;
        return result;
      };
    }
    // Platforms put frames between themselves and the content.
    document.body.innerHTML = '<iframe width="1000" height="760" style="border: 0"></iframe>';
    frames[0].document.write('<body style="margin: 0"><iframe src="/package/launch.html" width="990" height="740" style="border: 0"></iframe>');
    frames[0].document.close();
  }
</script>`;

test('the SCORM package seeds by the learner, reports, and resumes', async (t) => {
  const files = unzip(beadcode.exportScorm({ page, kinds: ['decode', 'lzw-decode'], seed: 3, passMark: 60, title: '"A" & <b>' }));
  const site = await serveSite(t, {
    '/': PLATFORM,
    '/scorm12.js': readFileSync(new URL('../../node_modules/scorm-again/dist/scorm12.min.js', import.meta.url)),
    ...Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`/package/${name}`, bytes])),
  });
  const platform = await openPage(t);
  await platform.goto(site.origin);
  const launcher = platform.frameLocator('iframe').frameLocator('iframe');
  const stored = (isReady = Boolean) => eventually(async () => [await platform.evaluate(() => globalThis.stored)].find((cmi) => cmi && isReady(cmi)));
  const standing = ({ core }) => [core.lesson_status, core.score.raw, core.exit];

  async function launch(cmi) {
    await platform.evaluate((data) => globalThis.launch(data), cmi);
    return new App(platform, await frameOf(launcher.locator('iframe')));
  }
  const shows = (app, { given }) => eventually(async () => (await printed(app.frame)).includes(given.text));
  async function leave() {
    await platform.evaluate(() => (frames[0].frames[0].location = 'about:blank'));
    const calls = await eventually(() => platform.evaluate(() => globalThis.calls.includes('LMSFinish') && globalThis.calls));
    assert.deepEqual([calls.lastIndexOf('LMSInitialize'), calls.indexOf('LMSFinish')], [0, calls.length - 1]);
    assert.deepEqual(await platform.evaluate(() => globalThis.faults), []);
    return stored();
  }

  // FNV-1a of "3:anna" and "3:ben", less whole billions. Renewed packages must keep these.
  const [ANNA, BEN] = [570592422, 768029181];
  const [first, second] = ['decode', 'lzw-decode'].map((kind, index) => beadcode.exercise({ kind, seed: ANNA + index }));

  let app = await (await launch({ core: { student_id: 'anna' } })).ready();
  assert.deepEqual(standing(await stored()), ['incomplete', '', 'suspend']);
  await answer(app, first.answer);
  await stored(({ suspend_data }) => suspend_data);
  const paused = await leave();
  assert.deepEqual(standing(paused), ['incomplete', '50', 'suspend']);
  assert.deepEqual([paused.interactions[0].id, paused.interactions[0].result], [`1_decode_level1_seed${ANNA}`, '1']);
  assert.equal(paused.suspend_data, '1-570592422-c9s1-0-100x1');

  const { student_id, lesson_status, score } = paused.core;
  app = await (await launch({ core: { student_id, lesson_status, score, entry: 'resume' }, suspend_data: paused.suspend_data })).ready();
  assert.deepEqual(standing(await stored()), ['incomplete', '50', 'suspend']);
  await app.click('practice.next');
  await shows(app, second);
  await answer(app, second.answer[0] === 'A' ? 'B' : 'A');
  assert.deepEqual(standing(await stored(({ core }) => core.lesson_status !== 'incomplete')), ['failed', '50', 'suspend']);
  await platform.evaluate(() => (globalThis.isOffline = true));
  await answer(app, second.answer);
  await launcher.getByText('has not saved your last mark').waitFor();
  await platform.evaluate(() => (globalThis.isOffline = false));
  assert.deepEqual(standing(await leave()), ['passed', '100', 'suspend']);

  app = await (await launch({ core: { student_id: 'ben', lesson_mode: 'review' } })).ready();
  await answer(app, beadcode.exercise({ kind: 'decode', seed: BEN }).answer);
  await app.waitForStatus('That is right.');
  assert.ok(!(await app.probes()).includes('teachers.fold'));
  assert.ok(!(await platform.evaluate(() => globalThis.calls)).includes('LMSSetValue'));

  await platform.goto(`${site.origin}/package/launch.html`);
  await platform.getByText('No learning platform answers').waitFor();
  assert.equal(await platform.title(), '"A" & <b>');
});

test('the example lesson shows no answer, counts right ones, and prints its tasks in both languages', async (t) => {
  const lesson = await openPage(t, { locale: 'de-AT' });
  await lesson.goto(new URL('../../dist/course.html', import.meta.url).href);
  const kinds = ['decode', 'huffman', 'beads'];
  const frames = await Promise.all(kinds.map((kind) => frameOf(lesson.locator(`#${kind} iframe`))));
  async function printsTasks(language) {
    for (const [at, kind] of kinds.entries()) {
      const { task, table, given } = beadcode.exercise({ kind, seed: 1, language });
      const paper = await eventually(async () => [await printed(frames[at])].find((text) => text.includes(task)));
      const rest = [task, table.flat().join(''), given?.text ?? ''].reduce((text, part) => text.replace(part, ''), paper);
      assert.doesNotMatch(rest, /\d|[A-Z]{3}/);
    }
  }
  await printsTasks('de');
  assert.equal(await lesson.locator('output').innerText(), 'Gelöste Aufgaben: 0 / 3');
  const solver = await frameOf(lesson.locator('#own iframe'));
  const { total } = beadcode.solve({ text: 'mississippi', costs: [1, 4] });
  await eventually(async () => new RegExp(`${total} mm.*Codetabelle`).test(await printed(solver)));

  await lesson.locator('#decode').scrollIntoViewIfNeeded();
  const app = await new App(lesson, frames[0]).ready();
  const solution = beadcode.exercise({ kind: 'decode', seed: 1 }).answer;
  await app.find('practice.answer');
  assert.ok(!(await app.texts()).join().includes(solution));
  await answer(app, solution);
  await lesson.getByText('1 / 3').waitFor();

  await lesson.getByRole('button', { name: 'English' }).click();
  await printsTasks('en');
  assert.equal(await lesson.locator('h1').innerText(), 'How short can a message be?');
});
