import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf, eventually, openApp } from '../support/browser.js';
import { textsIn } from '../support/drawn-texts.js';

// The only optimal lengths are 2 for a, 4 for b and 5 for c: 8 × 2 + 3 × 4 + 2 × 5.
const SMALL = 'view=tree&format=text&text=aaaaaaaabbbcc&costs=1,4&unit=mm';
const PHONE = { viewport: { width: 390, height: 844 }, touch: true };

const labels = async (app) => (await textsIn(app, 'tree.canvas')).map(({ name }) => name);

/** Waits for a label in the tree, and gives its centre. */
async function nodeAt(app, label) {
  const find = async () => (await textsIn(app, 'tree.canvas')).findLast(({ name }) => name === label);
  return centreOf(await eventually(find, async () => `${label} among ${await labels(app)}`));
}

async function clickNode(app, label) {
  const { x, y } = await nodeAt(app, label);
  await (app.touch ? app.page.touchscreen.tap(x, y) : app.page.mouse.click(x, y));
}

const spread = async (app, left, right) => Math.abs((await nodeAt(app, left)).x - (await nodeAt(app, right)).x);

test('a small tree', async (t) => {
  const app = await openApp(t, { hash: SMALL });

  await t.test('has its heights true to cost', async () => {
    const [root, a, b, c] = [await nodeAt(app, '13'), await nodeAt(app, 'a'), await nodeAt(app, 'b'), await nodeAt(app, 'c')];
    const millimetre = (c.y - root.y) / 5;
    assert.ok(millimetre > 20);
    assert.deepEqual([a, b].map(({ y }) => Math.round((10 * (y - root.y)) / millimetre)), [20, 40]);
  });

  await t.test('shares its selection with the table', async () => {
    await clickNode(app, 'c');
    await app.waitForText('Codeword 01, length 5 mm, count 2');
    await app.click('view.solve');
    await app.find('solve.table');
    const row = await eventually(async () => (await textsIn(app, 'solve.table')).find(({ name }) => name === 'b'));
    await app.page.mouse.click(centreOf(row).x, centreOf(row).y);
    await app.press('ArrowUp');
    await app.click('view.tree');
    await app.waitForText('Codeword 00, length 2 mm, count 8');
  });

  await t.test('lets the keyboard go through its leaves from left to right', async () => {
    await app.click('tree.previous');
    await app.waitForText('Codeword 1,');
    await app.press('Tab', 'Enter');
    await app.waitForText('Codeword 00,');
    await app.press('Enter');
    await app.waitForText('Codeword 01,');
    });

  await t.test('shares its selection with the chain', async () => {
    await app.click('view.encode');
    const word = await eventually(async () => (await textsIn(app, 'encode.chain')).find(({ name }) => name === 'b'));
    await app.page.mouse.click(centreOf(word).x, centreOf(word).y);
    await app.click('view.tree');
    await app.waitForText('Codeword 1, length 4 mm, count 3');
  });

  await t.test('zooms by wheel and keys, pans by drag and keys, and fits again', async () => {
    const fitted = await spread(app, 'a', 'b');
    await app.scroll(-150, 'tree.canvas');
    assert.ok((await spread(app, 'a', 'b')) > 1.2 * fitted);
    await app.click('tree.canvas.fit');
    assert.equal(await spread(app, 'a', 'b'), fitted);

    const { x, y } = await app.find('tree.canvas');
    await app.page.mouse.click(x + 80, y + 80);
    await app.press('+');
    assert.ok((await spread(app, 'a', 'b')) > 1.2 * fitted);
    const before = await nodeAt(app, 'a');
    await app.press('ArrowDown');
    assert.ok(Math.abs((await nodeAt(app, 'a')).y - (before.y - 48)) < 2);
    await app.page.mouse.down();
    await app.page.mouse.move(x + 80, y + 128, { steps: 2 });
    await app.inspect();
    await app.page.mouse.up();
    assert.ok(Math.abs((await nodeAt(app, 'a')).y - before.y) < 2);
    await app.click('tree.canvas.fit');
  });

  await t.test('folds, and exports itself whole or as folded', async () => {
    await clickNode(app, '10');
    await nodeAt(app, '+2');
    assert.ok(!(await labels(app)).includes('c'));
    const exported = async (item) => {
      await app.click('tree.export');
      const { name, buffer } = await app.download(item);
      return `${name}\n${buffer}`;
    };
    assert.match(await exported('tree.svg'), /^code-tree\.svg\n<svg .*>5 mm<.*>c</s);
    assert.match(await exported('tree.folded-svg'), />\+2</);
    assert.match(await exported('tree.dot'), /^code-tree\.dot\ndigraph .*minlen=4.*/s);
    await clickNode(app, '+2');
    await nodeAt(app, 'c');
  });

  await t.test('lets the keyboard fold and unfold a node', async () => {
    await app.click('tree.next-node');
    await app.waitForText('Weight 10 at depth 1 mm');
    await app.press('Tab', 'Enter');
    await nodeAt(app, '+2');
    await app.press('Enter');
    await nodeAt(app, 'c');
  });
});

test('5,000 leaves start folded, and unfolded only what can be read is labelled', async (t) => {
  const app = await openApp(t, { hash: 'view=tree' });
  const rows = Array.from({ length: 5000 }, (_, rank) => `w${rank}\t${Math.ceil(100_000 / (rank + 1))}`);
  await app.upload({ name: 'words.tsv', buffer: rows.join('\n') });
  await nodeAt(app, 'w0');
  const folded = await labels(app);
  const symbolsAt = (label) => (label.startsWith('+') ? Number(label) : Number(label.startsWith('w')));
  assert.equal(folded.reduce((sum, label) => sum + symbolsAt(label), 0), 5000);

  await app.click('tree.unfold');
  await eventually(async () => !(await labels(app)).some((label) => label.startsWith('+')));
  assert.ok((await labels(app)).length < 100);
  await app.click('tree.previous');
  await app.waitForText(/^Codeword 1+,/);
  assert.ok((await labels(app)).some((label) => /^w\d+$/.test(label)));
});

test('on a phone, fingers select and pinch, and symbols stay text', async (t) => {
  const text = encodeURIComponent('%s\t8\n##\t3\n<b>\t2');
  const app = await openApp(t, { hash: `view=tree&format=table&text=${text}&costs=1,4`, locale: 'de-DE', ...PHONE });
  await clickNode(app, '##');
  await app.waitForText('Codewort 1, Länge 4');
  const fitted = await spread(app, '%s', '<b>');
  const middle = await nodeAt(app, '<b>');
  const finger = (from, to) => [from, to].map((offset) => ({ x: middle.x + offset, y: middle.y }));
  await app.swipe(finger(-40, -48), finger(40, 48));
  assert.ok(Math.abs((await spread(app, '%s', '<b>')) / fitted - 1.2) < 0.05);
});
