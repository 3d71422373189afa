import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedPath } from '../../support/shared-data.js';
import { duration, printNote, printTable, rounded } from '../report.js';

export const title = 'Reading and counting';

const processPath = fileURLToPath(new URL('../reading-process.js', import.meta.url));
const sharedText = (name) => readFileSync(sharedPath(`data/texts/${name}`), 'utf8').replace(/^\uFEFF/, '');

function repeatedTo(text, megabytes) {
  const size = Buffer.byteLength(text);
  return Buffer.alloc(size * Math.round((1e6 * megabytes) / size), text);
}

/** Each is [name, content, the option of `read`]. */
function* inputs(quick) {
  const chinese = sharedText('zh_hongloumeng.txt');
  const german = sharedText('de_effi_briest.txt');
  const words = sharedText('en_50k.txt');
  yield ['zh_hongloumeng.txt', Buffer.from(chinese), 'bytes'];
  yield ['ten times that', Buffer.from(chinese.repeat(10)), 'bytes'];
  if (quick) return;
  yield ['ten times that, as UTF-16', Buffer.from(`\uFEFF${chinese.repeat(10)}`, 'utf16le'), 'bytes'];
  yield ['Chinese, repeated', repeatedTo(chinese, 100), 'bytes'];
  yield ['Chinese, as a string', repeatedTo(chinese, 100), 'text'];
  yield ['German, repeated', repeatedTo(german, 100), 'bytes'];
  yield ['German, as a string', repeatedTo(german, 100), 'text'];
  yield ['en_50k.txt, a table', Buffer.from(words), 'bytes'];
  const tenfold = [...'0123456789'].map((digit) => words.replaceAll(' ', `${digit} `));
  yield ['ten times that, all words distinct', Buffer.from(tenfold.join('')), 'bytes'];
}

export async function run({ quick }) {
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-'));
  const path = join(folder, 'input');
  const rows = [];
  try {
    for (const [name, content, option] of inputs(quick)) {
      writeFileSync(path, content);
      const { symbols, firstMs, ms, addedBytes } = JSON.parse(execFileSync(process.execPath, [processPath, path, option]));
      const speed = content.length / 1000 / ms;
      rows.push([name, rounded(content.length / 1e6), rounded(symbols), duration(firstMs), duration(ms), rounded(speed), rounded(addedBytes / 1e6)]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(['input', 'MB', 'symbols', 'first call', 'warm', 'MB/s', 'added memory, MB'], rows);
  printNote(
    'Processor time around `read`, with format and encoding detected. It covers the copy into WebAssembly, validation ' +
      'and counting. Added memory is the rise of the peak of the process during the first call.',
  );
}
