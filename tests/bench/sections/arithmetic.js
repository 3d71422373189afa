import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { sharedPath } from '../../support/shared-data.js';
import { printNote, printTable, rounded } from '../report.js';
import { median } from '../timing.js';

export const title = 'Arithmetic coding';

/** Each is [file, how often it is repeated, costs]. */
const CASES = [
  ['de_effi_briest.txt', 1, [1, 2, 3]],
  ['de_effi_briest.txt', 3, [1, 2, 3]],
  ['de_effi_briest.txt', 3, [1, 1]],
  ['de_effi_briest.txt', 3, [3.2, 4.7, 6.1, 8.3]],
  ['zh_hongloumeng.txt', 1, [1, 2, 3, 4]],
  ['zh_hongloumeng.txt', 1, [1, 1]],
];

function processorSeconds(work, calls) {
  const once = () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  return median(Array.from({ length: calls }, once));
}

export async function run({ beadcode, quick }) {
  const rows = CASES.slice(0, quick ? 1 : undefined).map(([name, repeats, costs]) => {
    const text = readFileSync(sharedPath(`data/texts/${name}`), 'utf8').replace(/^\uFEFF|\r/g, '');
    const message = text.trim().repeat(repeats);
    const { code } = beadcode.solve({ text: message, format: 'text', costs, table: 'packed' });
    const encode = () => beadcode.encode({ code, message, arithmetic: true });
    const { chain, symbols, letters } = encode();
    const decode = () => beadcode.decode({ code, chain, arithmetic: true });
    assert.ok(decode().text === message);
    const speeds = [encode, decode].map((work) => rounded(symbols.length / 1e6 / processorSeconds(work, 3)));
    return [name, costs.join(', '), rounded(symbols.length), rounded(letters.length), ...speeds];
  });
  printTable(['input, repeated', 'costs', 'symbols', 'beads', 'encode', 'decode'], rows);
  printNote(
    'Million symbols a second, by the median processor time of three calls of `encode` or `decode`. A call goes from ' +
      'string to string, and so covers splitting the text, writing or reading the beads, and every check.',
  );
}
