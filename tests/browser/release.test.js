// Links and course pages written for the first release keep working.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openApp } from '../support/browser.js';
import { released } from '../support/release.js';
import { follow } from '../support/solve-view.js';

const { links, attributes } = released('page');

test('link parameters and attributes of the first release', async (t) => {
  const app = await openApp(t);
  for (const [fragment, status] of Object.entries(links)) {
    await follow(app, fragment);
    await app.waitForStatus(new RegExp(`^${status}$`));
  }
  await app.page.evaluate(readFileSync(new URL('../../dist/beadcode-app.js', import.meta.url), 'utf8'));
  const observed = await app.page.evaluate(() => customElements.get('beadcode-app').observedAttributes);
  assert.deepEqual(attributes.filter((name) => !observed.includes(name)), []);
});
