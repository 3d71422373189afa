// Reads the Solve view through an App of browser.js.
import assert from 'node:assert/strict';
import { eventually } from './browser.js';

export const file = (name, buffer) => ({ name, buffer });

/** As if the user had changed the address. */
export const follow = (app, fragment) => app.page.evaluate((hash) => (location.hash = hash), fragment);

export const waitForOptimum = (app, total) => app.waitForStatus(new RegExp(`^Total ${total}( \\S+)?, proven optimal`));

/** The texts in the first column of the code table's rows that are in sight. */
export async function shownSymbols(app) {
  const { items } = await app.inspect();
  const head = items.find((item) => item.name === 'solve.table.sort.0');
  const isBelowHead = ({ x, y }) => x >= head.x && x < head.x + head.width && y >= head.y + head.height;
  return items.filter((item) => !item.isProbe && item.visible && isBelowHead(item)).map((item) => item.name);
}

export async function waitForSymbols(app, expected) {
  const shown = async () => (await shownSymbols(app)).slice(0, expected.length || undefined);
  const describe = async () => `the rows ${expected}, not ${await shown()}`;
  await eventually(async () => String(await shown()) === String(expected), describe);
}

/** Clicks a target that copies, and gives what arrives in the clipboard. */
export async function copied(app, target) {
  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.page.evaluate(() => navigator.clipboard.writeText(''));
  await app.click(target);
  return eventually(() => app.clipboard());
}

/** Fails unless all these probes and texts are whole and in sight, with no scrolling. */
export async function assertInSight(app, ...names) {
  const { items } = await app.inspect();
  const isInSight = (name) => items.some((item) => item.name === name && item.visible && !item.clipped);
  assert.deepEqual(names.filter((name) => !isInSight(name)), []);
}
