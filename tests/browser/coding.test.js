import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApp } from '../support/browser.js';
import { runCommand } from '../support/command.js';

const viewport = { width: 1280, height: 1500 };
const homework = 'e=11, r=00, m=011, a=101, d=010, b=1000, l=1001';

async function textsAfter(app, first, count) {
  const texts = await app.texts();
  return texts.slice(texts.indexOf(first) + 1).slice(0, count);
}

test('homework is checked, becomes the current code, and encodes and decodes lambda', async (t) => {
  const app = await openApp(t, { viewport, hash: 'view=check&text=erdbeermarmelade&costs=1,1' });
  await app.type('check.table', homework.replace('m=011', 'm=01').replace(', l=1001', ''));
  await app.waitForText('Not a valid code');
  await app.waitForText(/01, the codeword of "m", starts\s010/);
  await app.waitForText('The symbol "l" is missing.');
  assert.ok(!(await app.probes()).includes('check.adopt'));

  await app.type('check.table', homework.replace('e=11', 'e=1001').replace('l=1001', 'l=11'));
  await app.waitForText('Valid, but 8 bits too long');
  await app.type('check.table', homework);
  await app.waitForText('Proven optimal');
  assert.deepEqual(await textsAfter(app, 'Your total', 1), ['42 bits']);
  await app.click('check.adopt');
  await app.waitForText('This is the current code');

  await app.click('Encode');
  await app.type('encode.text', 'lax');
  await app.waitForText('no symbol "x", found at position 3');
  await app.type('encode.text', 'lambda');
  await app.waitForText('20 bits');
  assert.equal(String((await app.download('encode.download')).buffer), '10011010111000010101');

  await app.click('encode.decode');
  await app.waitForText('Step 1 of 21');
  await app.click('decode.steps.forward');
  await app.waitForText('Follow bead 1. 1 is not a whole codeword yet.');
  await app.click('decode.steps.last');
  await app.waitForText('101 is the codeword of "a"');
  assert.deepEqual(await textsAfter(app, 'Decoded text', 1), ['lambda']);

  await app.type('input.text', 'a space is ␣');
  await app.waitForStatus('Total 35');
  await app.click('Check');
  await app.click('check.fill');
  await app.click('check.fill.code');
  await app.waitForText('no code has a total below 35');
});

test('the lecture\'s lengths give its compact table, and 11100 is f by subtraction', async (t) => {
  const app = await openApp(t, { viewport, hash: 'view=canonical&text=karlsruherinstitutfuertechnologie&costs=1,2' });
  await app.click('canonical.equalise');
  await app.click('canonical.adopt');
  await app.waitForText('The current code is canonical');
  await app.click('canonical.merged');
  await app.find('canonical.adopt');

  await app.click('Check');
  await app.type('check.table', 'e i r t: 3\nh l n s u: 4\na c f g k o: 5');
  await app.waitForText('no code has a total below 124');
  await app.click('check.adopt');
  await app.waitForText('This is the current code');

  await app.click('Canonical');
  await app.type('canonical.beads', '11100');
  await app.waitForText('11111 − 11100 is 3');
  assert.deepEqual(await textsAfter(app, 'Decoded text', 1), ['f']);
  assert.deepEqual(await textsAfter(app, '011', 4), [...'eirt']);
  assert.deepEqual(await textsAfter(app, '1100', 5), [...'hlnsu']);
  await app.click('canonical.steps.back');
  await app.waitForText('11100 is not above 11111');
});

test('a saved code decodes clicked beads and names each fault, in German on a phone', async (t) => {
  const app = await openApp(t, { viewport: { width: 390, height: 844 }, touch: true, locale: 'de-DE', hash: 'view=encode' });
  const table = [{ symbol: '%', count: 2, codeword: [0] }, { symbol: '#', count: 1, codeword: [1, 0] }];
  await app.choose('encode.open', { name: 'code.json', buffer: JSON.stringify({ version: 1, costs: [1, 2], table }) });
  await app.waitForText('%#');
  await app.click('encode.direction.1');
  await app.click('decode.bead.1');
  await app.waitForStatus('unvollständigen Codewort: 1, ab Position 1');
  await app.click('decode.bead.1');
  await app.waitForStatus('Position 2 führt in einen toten Ast');
  await app.click('decode.undo');
  await app.click('decode.bead.0');
  await app.waitForStatus('Decodiert: #');
  await app.type('decode.beads', '007');
  await app.waitForStatus('„7“ an Position 3');
});

test('the page downloads the same tables as the command, and a slip whose symbols are text', async (t) => {
  const text = '<<<<""\\\\%=##';
  const app = await openApp(t, { hash: new URLSearchParams({ text, costs: '1,2', format: 'text' }).toString() });
  const downloaded = async (format) => {
    await app.click('solve.download');
    return String((await app.download(`solve.download.${format}`)).buffer);
  };
  for (const format of ['markdown', 'latex']) {
    assert.equal(await downloaded(format), runCommand(['solve', '-', '--costs', '1,2', '--export', format], { input: text }).stdout);
  }
  assert.match(await downloaded('csv'), /^"'=",1,/m);
  const labels = await app.page.evaluate((svg) => {
    const slip = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return [...slip.querySelectorAll('svg > text[font-weight]')].map((label) => label.textContent);
  }, await downloaded('slip'));
  assert.deepEqual(labels.slice(1).sort(), [...new Set(text)].sort());
});
