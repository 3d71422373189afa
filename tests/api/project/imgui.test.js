// Where Dear ImGui comes from, and who uses its internals. The fetch runs against local archives, with a stand-in for apt.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { scratchFolder } from '../../support/command.js';

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const script = inRepository('.build/fetch-imgui.cmake');
const [, pinned] = readFileSync(script, 'utf8').match(/set\(pinned_version (.*)\)/);
const sources = process.env.BEADCODE_IMGUI_DIR || inRepository('build/imgui');
const versionIn = (folder) => readFileSync(join(folder, 'imgui.h'), 'utf8').match(/#define IMGUI_VERSION +"(.*)"/)[1];

const skip = !(existsSync(sources) && versionIn(sources) === pinned) && 'the build did not use the pinned release';
const debianOnly = { skip: skip || (!existsSync('/usr/share/keyrings/debian-archive-keyring.gpg') && "needs Debian's keyring") };

const unchanged = () => {};
const altered = (folder) => appendFileSync(join(folder, 'imgui_draw.cpp'), '\n');
const release = (version) => (folder) => writeFileSync(join(folder, 'imgui.h'), `#define IMGUI_VERSION "${version}"\n`);

/** `makers` and each of Debian's `suites` say how their archive differs from the pinned release; the others fail. */
function fetchImgui(t, { makers, suites = {} }) {
  const scratch = scratchFolder(t);
  for (const [name, change] of Object.entries({ ...suites, ...(makers && { makers }) })) {
    cpSync(sources, join(scratch, name), { recursive: true });
    change(join(scratch, name));
    execFileSync('tar', ['czf', `${name}.tar.gz`, name], { cwd: scratch });
  }
  // The script runs "apt-get source" in a folder that is named after the suite.
  const apt = `case "$*" in
    indextargets*) echo file:/mirror/debian/ ;;
    *--download-only*) cp "${scratch}/$(basename "$(pwd -P)").tar.gz" imgui_1.orig.tar.gz ;;
  esac`;
  writeFileSync(join(scratch, 'apt-get'), `#!/bin/sh\n${apt}\n`, { mode: 0o755 });
  const into = join(scratch, 'with blank', 'imgui');
  const run = () =>
    spawnSync('cmake', [`-DINTO=${into}`, `-DARCHIVE_URL=${pathToFileURL(join(scratch, 'makers.tar.gz'))}`, '-P', script], {
      env: { ...process.env, PATH: scratch + delimiter + process.env.PATH },
      encoding: 'utf8',
    });
  const { status, stderr } = run();
  return { status, stderr, run, version: existsSync(into) && versionIn(into) };
}

test("without Debian's package, the makers' archive is fetched, and only once", { skip }, (t) => {
  const { status, version, run } = fetchImgui(t, { makers: unchanged });
  assert.deepEqual([status, version], [0, pinned]);
  const again = run();
  assert.deepEqual([again.status, again.stderr], [0, '']);
});

test('an archive with one byte more is refused, and the message names the way out', { skip }, (t) => {
  const { status, version, stderr } = fetchImgui(t, { makers: altered });
  assert.deepEqual([status, version], [1, false]);
  assert.match(stderr, /does not hold the files of Dear ImGui[^]*BEADCODE_IMGUI_DIR/);
});

test("Debian's package of the pinned release is enough", debianOnly, (t) => {
  const { version, stderr } = fetchImgui(t, { suites: { forky: unchanged } });
  assert.equal(version, pinned);
  assert.doesNotMatch(stderr, /out of reach/);
});

test("when Debian has moved on, the makers' archive comes first", debianOnly, (t) => {
  assert.equal(fetchImgui(t, { makers: unchanged, suites: { forky: release('1.100.0') } }).version, pinned);
});

test("when that is out of reach too, Debian's later release is taken, but no earlier one", debianOnly, (t) => {
  const { status, version, stderr } = fetchImgui(t, { suites: { forky: release('1.90.1'), unstable: release('1.100.0') } });
  assert.deepEqual([status, version], [0, '1.100.0']);
  assert.match(stderr, /Taking Debian's 1\.100\.0/);
});

test("only web/platform includes ImGui's internals", () => {
  const files = readdirSync(inRepository('web'), { recursive: true }).filter((path) => /\.(cpp|h)$/.test(path));
  const usesInternals = (path) => /#include .(imgui_internal\.h|web\/platform\/backend\/)/.test(readFileSync(inRepository(`web/${path}`), 'utf8'));
  assert.deepEqual([...new Set(files.filter(usesInternals).map((path) => path.split('/')[0]))], ['platform']);
});
