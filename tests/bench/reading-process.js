// Reads one input in a process of its own, so that the peak memory is that of the reader. Prints JSON.
import { readFileSync } from 'node:fs';
import { loadBeadcode } from '../../dist/index.js';
import { median } from './timing.js';

const [path, option] = process.argv.slice(2);
const beadcode = await loadBeadcode();
const bytes = readFileSync(path);
const options = option === 'text' ? { text: bytes.toString() } : { bytes };

// Processor time, which other work on the machine disturbs least.
function readOnce() {
  const start = process.cpuUsage();
  const symbols = beadcode.read(options).symbols.counts.length;
  const { user, system } = process.cpuUsage(start);
  return { symbols, ms: (user + system) / 1000 };
}

const peakBytes = () => 1024 * process.resourceUsage().maxRSS;
const before = peakBytes();
const first = readOnce();
const addedBytes = peakBytes() - before;
const ms = median([readOnce().ms, readOnce().ms, readOnce().ms]);
console.log(JSON.stringify({ symbols: first.symbols, firstMs: first.ms, ms, addedBytes }));
