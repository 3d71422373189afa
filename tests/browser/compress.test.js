import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { loadBeadcode } from '../../dist/index.js';
import { openApp } from '../support/browser.js';

const beadcode = await loadBeadcode();
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url));
const noise = (size) => createHash('shake256', { outputLength: size }).digest();
const verse = { name: '<b>%s##1.txt', buffer: Buffer.from('row, row, row your boat\n'.repeat(200)) };
const openCompress = (t, options) => openApp(t, { hash: 'view=compress', ...options });

async function exported(app, format) {
  await app.click('compress.export');
  return (await app.download(`compress.${format}`)).buffer.toString();
}

test('dropped files get figures, downloads, exports and a sweep', async (t) => {
  const app = await openCompress(t);
  await app.drop(verse, { name: 'random', buffer: noise(3000) }, { name: 'empty', buffer: '' });
  await app.waitForStatus(/<b>%s##1\.txt: Huffman .* gzip .*random: Huffman 1\d\d\.\d\s?%.*empty/);
  await app.click(verse.name);
  await app.waitForText('every round trip verified');

  await t.test('each download holds the original, and the table has its size', async () => {
    for (const codec of ['huffman', 'lzss', 'lzw']) {
      const { name, buffer } = await app.download(`compress.download.${codec}`);
      assert.ok(name.endsWith(`.txt.${codec}.bead`), name);
      const original = beadcode.decompress({ bytes: buffer });
      assert.equal(original.codec, codec);
      assert.deepEqual(Buffer.from(original.bytes), verse.buffer);
      assert.ok((await app.texts()).includes(buffer.length.toLocaleString('en')));
    }
    assert.deepEqual(gunzipSync((await app.download('compress.download.gzip')).buffer), verse.buffer);
  });

  await t.test('the table and the chart export', async () => {
    assert.equal((await exported(app, 'csv')).trim().split('\n').length, 1 + 3 * 5);
    assert.match(await exported(app, 'markdown'), /\| random +\| LZW, search tree +\|/);
    assert.match(await exported(app, 'svg'), /<svg[^]*&lt;b&gt;%s##1\.txt/);
  });

  await t.test('pasted text joins the files', async () => {
    await app.page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'abracadabra');
      document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    });
    await app.waitForStatus('Pasted text: Huffman');
    await app.click('compress.remove');
  });

  await t.test('noise is said to grow', async () => {
    await app.click('random');
    await app.waitForText('the file has grown');
  });

  await t.test('a parameter reaches the file', async () => {
    await app.click(verse.name);
    await app.type('compress.window', '16');
    const { compressedSize } = beadcode.compress({ bytes: verse.buffer, codec: 'lzss', window: 16 });
    await app.waitForText(compressedSize.toLocaleString('en'));
    const { buffer } = await app.download('compress.download.lzss');
    assert.equal(beadcode.decompress({ bytes: buffer }).parameters.window, 16);
  });

  await t.test('each parameter can be swept', async () => {
    await app.click('compress.part.1');
    for (const [choice, parameter] of ['window', 'lookahead', 'dictionaryBits'].entries()) {
      await app.click(`compress.sweep.${choice}`);
      await app.waitForStatus(new RegExp(`sweep is complete: .*${parameter.replace('Bits', '')}`));
      const { points } = beadcode.sweepCodec({ bytes: verse.buffer, parameter, window: 16 });
      const lines = (await exported(app, 'csv')).split('\n').filter((line) => line.includes(verse.name));
      assert.equal(lines.length, points.length);
      points.forEach((point, at) => assert.ok(lines[at].includes(`,4800,${point.compressedSize},`), lines[at]));
    }
    assert.match(await exported(app, 'svg'), /<svg[^]*Dictionary bits/);
  });
});

test('a .bead file gives its original back from any view, and a bad one says why not', async (t) => {
  const app = await openApp(t);
  const bead = sample('v1-lzss.bead');
  await app.drop({ name: 'song.txt.lzss (1).bead', buffer: bead });
  assert.deepEqual(await app.download('compress.original'), { name: 'song.txt', buffer: sample('bead-original.txt') });
  await app.click('compress.close-originals');

  await app.drop(
    { name: 'cut.bead', buffer: bead.subarray(0, -1) },
    { name: 'flipped.bead', buffer: bead.map((byte, at) => (at === 40 ? byte ^ 1 : byte)) },
    { name: 'newer.bead', buffer: bead.map((byte, at) => (at === 4 ? 2 : byte)) },
    { name: 'FOREIGN.BEAD', buffer: 'PK and so on' },
  );
  for (const cause of [/^cut.*truncated/, /^flipped.*damaged/, /^newer.*newer version 2/, /^FOREIGN.*not a \.bead file/]) {
    await app.waitForText(cause);
  }
  assert.ok(!(await app.probes()).includes('compress.original'));
});

test('Stop ends long work and keeps the finished files', async (t) => {
  const app = await openCompress(t);
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'short'), verse.buffer);
  writeFileSync(join(folder, 'long'), Buffer.alloc(40_000_000, noise(100_000)));
  await app.choose('compress.open', join(folder, 'short'), join(folder, 'long'));
  await app.waitForText(/^Working on long/);
  await app.click('compress.working');
  await app.waitForStatus('Stopped');
  assert.equal((await exported(app, 'csv')).trim().split('\n').length, 1 + 5);
  await app.click('compress.continue');
  await app.waitForText(/^Working on long/);
});
