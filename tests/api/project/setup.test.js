// Runs .build/setup.sh on a PATH that holds only stand-ins, which note how they were called.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { scratchFolder } from '../../support/command.js';

const onPath = (name) => execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
const debianOnly = { skip: spawnSync('grep', ['-qE', '^ID(_LIKE)?=.*(debian|ubuntu)', '/etc/os-release']).status !== 0 };

const APT = {
  'apt-get': 'echo "ran apt-get $*" >&2',
  'apt-cache': 'echo "  Candidate: 1.0"',
  sudo: '"$@"',
};
const PRESENT = { node: '[ "$1" != -p ] || echo 20.0.0', npm: '', xz: '' };

function runScript(t, args, tools) {
  const folder = scratchFolder(t);
  for (const name of ['build-wasm.sh', '.build']) {
    cpSync(new URL(`../../../${name}`, import.meta.url), join(folder, name), { recursive: true });
  }
  for (const name of ['dirname', 'getconf', 'grep', 'env', 'cat']) symlinkSync(onPath(name), join(folder, name));
  for (const [name, script] of Object.entries(tools)) writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return spawnSync(onPath('bash'), [join(folder, 'build-wasm.sh'), ...args], { env: { PATH: folder }, encoding: 'utf8' });
}

test('a plain build installs nothing, and names what is missing', (t) => {
  const { status, stderr } = runScript(t, [], { ...APT, ...PRESENT, cmake: '' });
  assert.equal(status, 1);
  assert.match(stderr, /Missing: Emscripten \(emcc\), Ninja\./);
  assert.doesNotMatch(stderr, /ran apt-get/);
});

test('a system without apt is told what is missing', (t) => {
  const { status, stderr } = runScript(t, ['test'], { ...PRESENT, emcc: '', cmake: '', ninja: '' });
  assert.equal(status, 1);
  assert.match(stderr, /Missing: Git, .*clang-tidy, GoogleTest, Chromium/);
});

test('serve says first what it installs, and keeps an emcc that is on PATH', debianOnly, (t) => {
  const { stderr } = runScript(t, ['serve'], { ...APT, ...PRESENT, emcc: '' });
  assert.match(stderr, /^build-wasm.sh: Missing: CMake, Ninja\. Installing with apt-get/);
  assert.match(stderr, /ran apt-get install .* cmake ninja-build\n/);
  assert.doesNotMatch(stderr, /emscripten/);
});

test('building needs Node.js 18.7', (t) => {
  const complaint = (version) => runScript(t, [], { ...PRESENT, emcc: '', cmake: '', node: `echo ${version}` }).stderr;
  for (const version of ['16.20.2', '18.6.0']) assert.match(complaint(version), /Node\.js 18\.7 or newer/);
  for (const version of ['18.7.0', '18.10.0', '19.0.0']) assert.match(complaint(version), /Missing: Ninja\./);
});

test('test-current says that it skipped without micromamba', (t) => {
  const { status, stderr } = runScript(t, ['test-current'], { ...APT, ...PRESENT });
  assert.equal(status, 0);
  assert.match(stderr, /^build-wasm.sh: Skipped .*micromamba[^\n]*\n$/);
});

test('setup-firefox installs Firefox ESR, and fails if it is still missing', debianOnly, (t) => {
  const { status, stderr } = runScript(t, ['setup-firefox'], APT);
  assert.match(stderr, /ran apt-get install .* firefox-esr\n/);
  assert.equal(status, 1);
});

test('an unknown command gets the usage', (t) => {
  const { status, stderr } = runScript(t, ['sevre'], {});
  assert.equal(status, 2);
  assert.match(stderr, /^Usage/);
});
