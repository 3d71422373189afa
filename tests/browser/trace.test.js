import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openApp } from '../support/browser.js';

const STEPS = 'view=compress&compress-part=steps';

async function forward(app, steps, sentence) {
  for (let step = 0; step < steps; step++) await app.click('compress.player.forward');
  await app.waitForText(new RegExp(sentence.replace(/[()]/g, '\\$&').replaceAll(' ', '\\s')));
}

test('the codecs can be stepped through both ways, in German on a phone', async (t) => {
  const app = await openApp(t, { hash: 'view=compress', viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE' });
  await app.click('compress.part.2');
  await app.type('compress.text', 'abababa');
  await app.waitForText('Schritt 1 von 5');
  await forward(app, 3, 'Schreibe die Phrase (0, 2, 5)');
  await app.click('compress.direction.1');
  await forward(app, 3, 'überlappt ihre eigene Ausgabe und ergibt „ababa“');
  await app.click('compress.codec.1');
  await app.waitForText('Schritt 1 von 6');
  await forward(app, 4, 'Code 258 steht noch nicht im Wörterbuch');
  await app.click('compress.direction.0');
  await app.click('compress.player.last');
  await forward(app, 0, '36 Bits, die Eingabe hatte 56');
  await app.click('compress.codec.3');
  await app.waitForText('Schritt 1 von 6');
  await forward(app, 3, 'Schreibe (1,b)');
  await app.type('compress.text', 'x'.repeat(10_001));
  await app.waitForStatus('Schritte brauchen eine kurze Eingabe');
});

test("a link opens a sheet's LZW at its step, whose table can be copied and whose answer can be checked", async (t) => {
  const app = await openApp(t, { hash: `${STEPS}&trace-codec=lzw&trace-text=ABABABA&trace-alphabet=text&trace-first-code=1&trace-step=3` });
  await forward(app, 0, 'write 1 for “A”, add “AB” as 3');
  await app.click('compress.copy-trace');
  await app.click('compress.copy-trace.markdown');
  await eventually(async () => (await app.clipboard()).includes('| 3 | AB | A | 3 | 5 = ABA |'));

  await app.click('compress.direction.1');
  await app.type('compress.answer', '2, 1, 5');
  await app.waitForStatus('Token 3, “5”, cannot be right');
  await app.type('compress.answer', '2, 1, 4');
  await app.waitForText('Step 1 of 5');
  await app.click('compress.player.last');
  await forward(app, 0, 'the text is “BAAA”');
  await app.type('compress.letters', 'xy');
  await app.waitForText('yx');
  assert.ok(!(await app.texts()).some((text) => text.includes('cannot be right')));
});
