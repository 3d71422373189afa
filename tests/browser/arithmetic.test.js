import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadBeadcode } from '../../dist/index.js';
import { openApp } from '../support/browser.js';

const beadcode = await loadBeadcode();

test('Encode compares both chains, lists their beads, and decodes the arithmetic one', async (t) => {
  const text = 'aaaaaaaaaaaaaaaaaaaaaaaaaaaabcd';
  const code = beadcode.solve({ text, costs: [1, 2] });
  const [prefix, coded] = [false, true].map((arithmetic) => beadcode.encode({ code, message: text, arithmetic }));
  const app = await openApp(t, { hash: `view=encode&text=${text}&costs=1,2&unit=mm` });
  await app.waitForText(`Arithmetic coding saves ${prefix.length - coded.length} mm`);
  await app.waitForText(`${prefix.beadCounts[0]} × Bead 0`);
  await app.click('encode.method.1');
  await app.waitForText(`${coded.beadCounts[0]} × Bead 0`);
  assert.equal(String((await app.download('encode.download')).buffer), coded.chain);

  await app.type('encode.text', 'dab');
  await app.waitForText('arithmetic-v1 n=3');
  await app.click('encode.decode');
  await app.waitForStatus('Decoded: dab');
  await app.type('decode.beads', '0101');
  await app.waitForStatus('not the counted message of 31 symbols');
  await app.type('decode.beads', coded.chain);
  await app.waitForStatus(`Decoded: ${text.slice(0, 10)}`);
  await app.click('encode.method.0');
  await app.waitForText('also a chain of arithmetic coding');
});

test('a link opens Encode with its texts, its switches and its step', async (t) => {
  const input = 'view=encode&text=aaaabbc&costs=1,1';
  const app = await openApp(t, { hash: `${input}&arithmetic=on&encode-text=cab` });
  await app.waitForText('arithmetic-v1 n=3');
  await app.page.evaluate((hash) => (location.hash = hash), `${input}&encode-direction=decode&decode-chain=01011&decode-step=3`);
  await app.waitForText('Step 3 of 6');
});

test('the lesson zooms by symbols and then by beads, in German on a phone', async (t) => {
  const hash = new URLSearchParams({ view: 'steps', text: 'A 0.5\nB 0.3\nC 0.2', costs: '1,1' }).toString();
  const app = await openApp(t, { viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE', hash });
  await app.click('steps.lesson');
  await app.click('Arithmetische Codierung');
  await app.waitForText('BACA');
  await app.type('steps.message', 'BAC');
  await app.waitForText('Schritt 1 von 9');
  for (let step = 0; step < 3; step++) await app.click('steps.player.forward');
  await app.waitForStatus('[31/50; 13/20)');
  await app.waitForText('31/50 = 0,62');
  await app.click('steps.player.last');
  await app.waitForStatus('Die Kette 101 hat die Länge 3');
  await app.waitForText('5/8 = 0,625');
});
