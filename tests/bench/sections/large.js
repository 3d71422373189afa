import { zipf } from '../cases.js';
import { duration, printNote, printTable, rounded, verdict } from '../report.js';
import { timeOnce, timeWarm } from '../timing.js';

export const title = 'Large inputs';
export const needsSharedData = false;

const TEXTS = {
  German: 'Zwölf Boxkämpfer jagen Viktor quer über den großen Sylter Deich, und eine Kette aus Perlen erzählt davon.\n',
  Chinese: '一条项链由不同颜色的珠子串成，每个字都有自己的编码，越常见的字编码越短。\n',
};

function millionSymbols(beadcode, symbols) {
  const problem = { weights: zipf(symbols), costs: [1, 2, 3] };
  const bare = timeOnce(() => beadcode.solve({ ...problem, table: false }));
  const full = timeOnce(() => beadcode.solve(problem));
  const peakMb = process.resourceUsage().maxRSS / 1024;
  const name = `${rounded(symbols)} symbols, costs 1,2,3`;
  return [
    [name, `${verdict(bare.result)}, ${duration(bare.ms)}`],
    ['the same with the table', `${duration(full.ms)}, ${rounded(peakMb)} MB`],
  ];
}

function countingSpeed(beadcode, line, megabytes) {
  const lineBytes = Buffer.byteLength(line);
  const bytes = Buffer.alloc(lineBytes * Math.round((1e6 * megabytes) / lineBytes), line);
  return bytes.length / 1000 / timeWarm(() => beadcode.read({ bytes }), 400).ms;
}

export async function run({ beadcode, quick }) {
  const rows = millionSymbols(beadcode, quick ? 100_000 : 1_000_000);
  const megabytes = quick ? 10 : 100;
  for (const [language, line] of Object.entries(TEXTS)) {
    const [small, large] = [megabytes / 10, megabytes].map((size) => countingSpeed(beadcode, line, size));
    rows.push([`counting ${megabytes} MB of ${language} UTF-8`, `${rounded(large)} MB/s; ${rounded(small)} MB/s for a tenth of it`]);
  }
  printTable(['work', 'result'], rows);
  printNote('The symbol of rank k has the count ⌊10⁷ / k⌋. Memory is the peak of the whole process. Each text repeats one line.');
}
