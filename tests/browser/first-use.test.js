// Paths that cross several views, as a newcomer takes them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../dist/index.js';
import { openApp } from '../support/browser.js';
import { seeded } from '../support/seeded.js';
import { assertInSight, copied, follow, waitForOptimum } from '../support/solve-view.js';

test('from view to view', async (t) => {
  const app = await openApp(t);

  await t.test("a shared example's unit still goes with its costs", async () => {
    await app.click('share');
    const link = await copied(app, 'share.copy-link');
    await app.press('Escape');
    await follow(app, 'text=ab');
    await waitForOptimum(app, 2);
    await follow(app, new URL(link).hash);
    await app.waitForStatus(/^Total 274 mm, proven optimal\.$/);
    await app.type('input.costs', '1,1');
    await app.waitForStatus(/^Total \d+ bits/);
  });

  await t.test('a link changes the code and the kind of chain at once', async () => {
    const many = Array.from({ length: 700 }, (_, index) => String.fromCodePoint(0x4e00 + index)).join('');
    await follow(app, `text=${many}&view=encode&arithmetic=on`);
    await app.find('encode.comparison');
    await follow(app, 'text=aab&view=solve');
    await waitForOptimum(app, 3);
    await follow(app, 'view=encode&encode-text=b');
    await app.waitForText(/^1 bit$/);
  });

  const random = seeded(7);
  const table = Array.from({ length: 300 }, (_, rank) => `w${rank}\t${random(1, 10 ** random(1, 6))}`).join('\n');
  const hard = `text=${encodeURIComponent(table)}&costs=10,14,17,31&method=dp`;
  const best = (await loadBeadcode()).solve({ text: table, costs: [10, 14, 17, 31], timeLimit: 600 });

  await t.test('Proof betters a search that was stopped', async () => {
    await follow(app, `${hard}&time-limit=600&view=solve`);
    await app.waitForText('Best total so far');
    await app.click('status.stop');
    await app.waitForStatus('gap');
    assert.equal(JSON.parse((await app.download('solve.proof')).buffer).lowerBound, best.total);
    await waitForOptimum(app, best.total);
  });

  await t.test('a table in Check betters a search that ran out', async () => {
    await follow(app, `${hard}&time-limit=0.001&view=check`);
    await app.waitForStatus('gap');
    await app.type('check.table', best.table.map(({ symbol, codeword }) => `${symbol} ${codeword.join('')}`).join('\n'));
    await app.waitForText('This is the current code');
    await app.click('view.solve');
    await app.waitForText(best.total.toLocaleString('en'));
  });
});

test('on a phone, presenting has the whole width, and Proof suits a finger', async (t) => {
  const app = await openApp(t, { hash: 'view=steps&lesson=huffman&present=on', viewport: { width: 390, height: 844 }, touch: true });
  assert.ok((await app.find('steps.forest')).width > 330);
  await assertInSight(app, 'steps.forest', 'present.end');
  await follow(app, 'view=solve&present=off');
  assert.ok((await app.find('solve.proof')).height >= 44);
});
