// npm run bench [-- [--quick] [SECTION…]] prints the benchmark as Markdown. Each file in sections/ is a section and
// exports `title` and `async run({ beadcode, quick })`; one that runs without ../shared also exports
// `needsSharedData = false`. report.js and timing.js have the tools.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { needsSharedData } from '../support/shared-data.js';

const inRepository = (path) => new URL(`../../${path}`, import.meta.url);
const FIRST_SECTIONS = ['competition', 'ladder', 'decimal', 'measured', 'drawn', 'hard', 'certificates', 'start', 'large', 'dp'];

function allSections() {
  const found = readdirSync(inRepository('tests/bench/sections')).map((file) => file.replace(/\.js$/, ''));
  return [...new Set([...FIRST_SECTIONS.filter((name) => found.includes(name)), ...found.sort()])];
}

async function runSection(name, quick) {
  const section = await import(`./sections/${name}.js`);
  console.log(`## ${section.title}\n`);
  if (section.needsSharedData !== false && needsSharedData.skip) return console.log('Skipped: it needs ../shared/data.\n');
  const { loadBeadcode } = await import('../../dist/index.js');
  await section.run({ beadcode: await loadBeadcode(), quick });
}

function printHeading(quick) {
  const { devDependencies: versions } = JSON.parse(readFileSync(inRepository('package.json'), 'utf8'));
  console.log('# Benchmark\n');
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores; Node ${process.versions.node}.`);
  console.log(`Peers: glpk.js ${versions['glpk.js']} and highs ${versions.highs}.\n`);
  const cache = inRepository('build/wasm/CMakeCache.txt');
  const quickBuild = existsSync(cache) && /^BEADCODE_QUICK:BOOL=ON/m.test(readFileSync(cache, 'utf8'));
  if (quick || quickBuild) console.log('**A quick run or a quick build: do not quote these figures.**\n');
}

function refuse(text) {
  console.error(text);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false }, 'in-process': { type: 'boolean' } },
  allowPositionals: true,
});
const sections = allSections();
const unknown = positionals.find((name) => !sections.includes(name));
if (unknown) refuse(`There is no section "${unknown}". Choose from: ${sections.join(', ')}.`);
if (!existsSync(inRepository('dist/index.js'))) refuse('Build first: ./build-wasm.sh');

if (values['in-process']) {
  await runSection(positionals[0], values.quick);
} else {
  printHeading(values.quick);
  // A process for each section, so that none inherits another's heap or compiled code.
  for (const name of positionals.length > 0 ? positionals : sections) {
    const args = ['--expose-gc', fileURLToPath(import.meta.url), '--in-process', name];
    const { status } = spawnSync(process.execPath, values.quick ? [...args, '--quick'] : args, { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
