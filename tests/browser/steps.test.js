import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf, eventually, openApp } from '../support/browser.js';
import { textsIn } from '../support/drawn-texts.js';
import { holdAnswersTo } from '../support/held-answers.js';

const namesIn = async (app, probe) => (await textsIn(app, probe)).map(({ name }) => name.trim());
const chips = async (app) => (await namesIn(app, 'steps.chips')).join(' ');
const waitForChips = (app, wanted) => eventually(async () => (await chips(app)) === wanted, () => chips(app));

async function choose(app, dropdown, choice) {
  await app.click(dropdown);
  await app.click(choice);
}

test("Huffman's merges for erdbeermarmelade", async (t) => {
  const app = await openApp(t, { hash: 'view=steps&format=text&text=erdbeermarmelade&costs=1,1' });

  await t.test('go forwards and backwards, with the queue and the forest in sight', async () => {
    await waitForChips(app, 'a 2 b 1 d 2 e 5 l 1 m 2 r 3');
    await app.click('steps.player.forward');
    await waitForChips(app, 'b 1 l 1 a 2 d 2 m 2 r 3 e 5');
    await app.click('steps.player.forward');
    await waitForChips(app, 'a 2 d 2 m 2 T1 2 r 3 e 5');
    await app.waitForStatus("Merge the two lightest, 'b' and 'l', into T1 of weight 1 + 1 = 2.");
    assert.ok((await namesIn(app, 'steps.forest')).includes('T1'));
    await app.click('steps.player.back');
    await waitForChips(app, 'b 1 l 1 a 2 d 2 m 2 r 3 e 5');
    assert.ok(!(await namesIn(app, 'steps.forest')).includes('T1'));
  });

  await t.test('keep their step when the tie rule changes', async () => {
    await app.click('steps.player.forward');
    await choose(app, 'steps.ties', 'The newest tree');
    await waitForChips(app, 'T1 2 a 2 d 2 m 2 r 3 e 5');
  });

  await t.test('play to the end, and scrub', async () => {
    await choose(app, 'steps.player.speed', '8×');
    await app.click('steps.player.play');
    await app.waitForStatus('the total is 42');
    await app.click('steps.player.scrub');
    await app.waitForText('Step 8 of 15');
  });

  await t.test('flip every letter with the branch rule, as the current code does', async () => {
    await app.click('steps.player.last');
    await app.waitForStatus('the total is 42');
    const flipped = (await chips(app)).replace(/[01]/g, (letter) => 1 - letter);
    await choose(app, 'steps.branches', 'The heavier gets 0');
    await waitForChips(app, flipped);
    const chip = centreOf((await textsIn(app, 'steps.chips')).find(({ name }) => name === 'b'));
    await app.page.mouse.click(chip.x, chip.y);
    await app.waitForText('This is the current code');
    await app.click('view.tree');
    await app.waitForText(`Codeword ${/b (\d+)/.exec(flipped)[1]},`);
  });
});

test('three letters pad the queue, on a phone and in German', async (t) => {
  const phone = { viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE' };
  const app = await openApp(t, { hash: 'view=steps&format=text&text=aaabbcd&costs=1,1,1', ...phone });
  await app.click('steps.player.forward');
  await waitForChips(app, 'c 1 d 1 b 2 a 3');
  await app.click('steps.player.forward');
  await waitForChips(app, '∅ 0 c 1 d 1 b 2 a 3');
  await app.waitForStatus('Füge einen Platzhalter');
  assert.ok((await namesIn(app, 'steps.forest')).includes('∅'));
});

test('on a phone, the legend names all three kinds of node', async (t) => {
  const app = await openApp(t, { hash: 'view=steps&lesson=levels&step=4', viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE' });
  for (const label of ['Codewort', 'offen', 'verlängert']) await app.waitForText(new RegExp(`^${label}$`));
});

test('unequal costs', async (t) => {
  const app = await openApp(t, { hash: 'view=steps&format=text&text=aabc&costs=1,3' });

  await t.test('grow the tree level by level', async () => {
    await app.waitForText('Start at the root');
    assert.ok(!(await namesIn(app, 'steps.tree')).includes('a'));
    await app.click('steps.player.last');
    await app.waitForStatus('the total is 11');
    const rows = ['0 1 0 (0; 1, 0, 1) 0', '1 1 0 (0; 1, 1, 1) 4', '2 1 1 (1; 1, 1, 0) 8', '3 1 1 (2; 1, 0, 0) 10', '4 1 1 (3; 0, 0, 0) 11'];
    assert.equal((await namesIn(app, 'steps.levels')).slice(5).join(' '), rows.join(' '));
    await app.click('(1; 1, 1, 0)');
    await app.waitForText('Step 3 of 5');
    assert.deepEqual((await namesIn(app, 'steps.tree')).filter((name) => /^[abc]$/.test(name)), ['a']);
  });

  await t.test('mislead the merges in a small example', async () => {
    await app.click('steps.lesson.2');
    await app.waitForText(/×.* = 12$/);
    await app.waitForText(/×.* = 11$/);
  });

  await t.test('say why there are no steps for too many symbols', async () => {
    await app.click('steps.lesson.0');
    await app.upload({ name: 'words.tsv', buffer: Array.from({ length: 1001 }, (_, rank) => `w${rank}\t1`).join('\n') });
    await app.waitForText('There are 1,001 different symbols');
    assert.ok(!(await app.probes()).includes('steps.forest'));
  });

  await t.test('draw the open nodes of a large tree too', async () => {
    await app.click('steps.lesson.1');
    await app.waitForText(/^Step 1 of \d\d/);
    // Right of the axis only the circles are dark grey: edges have colours, and the grid is pale.
    await eventually(async () => {
      const { x, y, width, height } = await app.find('steps.tree');
      const { data } = await app.pixels({ x: x + 60, y, width: width - 64, height: height / 2 });
      return data.some((red, at) => at % 4 === 0 && red < 160 && Math.abs(red - data[at + 1]) < 15 && Math.abs(red - data[at + 2]) < 25);
    });
  });
});

for (const [method, costs, total] of [['huffmanSteps', '1,1', 14], ['growthSteps', '1,3', 26]]) {
  test(`an answer of ${method} that is outdated before it is drawn is never replayed`, async (t) => {
    const prepare = (page) => page.addInitScript(holdAnswersTo, method);
    const app = await openApp(t, { hash: `view=steps&format=text&text=aabc&costs=${costs}`, prepare });
    const answerIsHeld = () => eventually(() => app.page.evaluate(() => globalThis.heldAnswers.length > 0));
    const letAnswerThrough = () => app.page.evaluate(() => globalThis.heldAnswers.shift()());

    await answerIsHeld();
    await app.click('view.solve');
    await letAnswerThrough();
    await app.page.evaluate((hash) => (location.hash = hash), `format=text&text=aaaabbcd&costs=${costs}`);
    await app.waitForStatus(`Total ${total}`);

    // The job now has a result and runs again, while the lesson has no steps.
    await app.click('view.steps');
    await answerIsHeld();
    assert.deepEqual((await app.probes()).filter((name) => name.startsWith('steps.player')), []);
    await letAnswerThrough();
    await app.click('steps.player.last');
    await app.waitForStatus(`the total is ${total}`);
  });
}
