import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/command.js';
import { checkInstalled, installInNewProject, repository, run } from './installed.js';

test('a local Git URL installs, building from the sources', async (t) => {
  // A repository of its own holds the uncommitted changes too.
  const copy = scratchFolder(t);
  const git = (...args) => run(repository, ['git', '--git-dir', join(copy, '.git'), '--work-tree', '.', ...args]);
  run(copy, ['git', 'init', '--quiet']);
  git('add', '.');
  git('-c', 'user.name=Test', '-c', 'user.email=test@localhost', 'commit', '--quiet', '--no-gpg-sign', '--no-verify', '-m', 'Copy');

  // The optimised build is tested elsewhere, and takes much longer.
  const unoptimised = {
    BEADCODE_QUICK: 'ON',
    BEADCODE_UNITY: 'ON',
    EMCC_CFLAGS: '-O0 -sASSERTIONS=0',
    CMAKE_CXX_COMPILER_LAUNCHER: '',
  };
  await checkInstalled(t, installInNewProject(t, `git+${pathToFileURL(copy)}`, unoptimised));
});
