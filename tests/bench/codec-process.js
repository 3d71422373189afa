// One call of compress or decompress in a fresh process, which prints its time and its peak memory.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadBeadcode } from '../../dist/index.js';

const { method, options, input, output } = JSON.parse(process.argv[2]);
const beadcode = await loadBeadcode();
const bytes = readFileSync(input);

// The engine optimises WebAssembly only after it has run for a while.
const sample = beadcode.compress({ bytes: bytes.subarray(0, 300_000), ...options }).bytes;
for (let round = 0; round < 5; round++) beadcode.decompress({ bytes: sample });

const before = process.cpuUsage();
const result = beadcode[method](method === 'compress' ? { bytes, ...options } : { bytes });
const { user, system } = process.cpuUsage(before);
if (output) writeFileSync(output, result.bytes);
console.log(JSON.stringify({ ms: (user + system) / 1000, peakBytes: 1024 * process.resourceUsage().maxRSS }));
