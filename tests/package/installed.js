// What must work in a project outside the checkout that has installed the package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../support/command.js';
import { startServer } from '../support/served.js';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Without what an enclosing `npm test` or test runner has set. */
const usersEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(command|package|lifecycle|config_local_prefix)|INIT_CWD|NODE_(PATH|TEST))/.test(name)),
);

export function run(cwd, [program, ...args], env = {}) {
  const options = { cwd, env: { ...usersEnvironment, ...env }, encoding: 'utf8', maxBuffer: 1 << 26 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

export function installInNewProject(test, source, env) {
  const project = scratchFolder(test);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source], env);
  return project;
}

export async function checkInstalled(test, project) {
  const command = join(project, 'node_modules/.bin/beadcode');

  await test.test('it brings nothing else with it', () => {
    assert.deepEqual(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.'), ['beadcode']);
  });

  // With costs 1 and 5, three symbols get the lengths 2, 5, 6 or 1, 6, 10. The counts 4, 2, 1 give 24 or 26.
  await test.test('beadcode solve', () => {
    writeFileSync(join(project, 'task.txt'), '2\n1 5\naaaabbc\n');
    const { total, optimal } = JSON.parse(run(project, [command, 'solve', 'task.txt', '--json']));
    assert.deepEqual({ total, optimal }, { total: 24, optimal: true });
  });

  await test.test('import', () => {
    const script = `import { loadBeadcode } from 'beadcode';
      console.log(JSON.stringify((await loadBeadcode()).solve({ weights: [4, 2, 1], costs: [1, 5] }).total));`;
    assert.equal(run(project, ['node', '--input-type=module', '-e', script]), '24\n');
  });

  await test.test('beadcode serve', async (t) => {
    const page = await (await fetch(await startServer(t, command, ['serve', '--port', '0']))).text();
    assert.ok(page === readFileSync(join(project, 'node_modules/beadcode/dist/index.html'), 'utf8'));
    assert.match(page, /<title>Beadcode/);
  });

  await test.test('types', () => {
    writeFileSync(
      join(project, 'use.ts'),
      `import { loadBeadcode } from 'beadcode';
      const beadcode = await loadBeadcode();
      export const total: number = beadcode.solve({ text: 'abc', costs: [1, 2] }).total;
      // @ts-expect-error
      export const wrong: string = beadcode.solve({ text: 'abc' }).total;
      // @ts-expect-error
      beadcode.solve({ text: 7 });`,
    );
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    run(project, ['node', tsc, '--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022', 'use.ts']);
  });
}
