import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'node:test';
import { scratchFolder } from '../support/command.js';
import { checkInstalled, installInNewProject, repository, run } from './installed.js';

test('the tarball of npm pack installs without a compiler', async (t) => {
  const folder = scratchFolder(t);
  run(repository, ['npm', 'pack', '--pack-destination', folder]);
  const [filename] = readdirSync(folder);
  const files = run(folder, ['tar', 'tzf', filename]).trim().split('\n');
  assert.deepEqual(files.filter((path) => !/^package\/(dist\/|package\.json$|README\.md$)/.test(path)), []);

  for (const tool of ['emcc', 'em++', 'emcmake', 'cmake', 'ninja', 'cc', 'c++']) {
    writeFileSync(join(folder, tool), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  }
  await checkInstalled(t, installInNewProject(t, join(folder, filename), { PATH: folder + delimiter + process.env.PATH }));
});

test('the lock file names no registry, and every version is pinned', () => {
  const { packages } = JSON.parse(readFileSync(join(repository, 'package-lock.json'), 'utf8'));
  assert.deepEqual(Object.keys(packages).filter((name) => 'resolved' in packages[name]), []);
  for (const version of Object.values(packages[''].devDependencies)) assert.match(version, /^\d+\.\d+\.\d+$/);
});
