import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const commandPath = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Runs `beadcode` and gives { status, stdout, stderr }. */
export const runCommand = (args, options = {}) =>
  spawnSync(process.execPath, [commandPath, ...args], { encoding: 'utf8', maxBuffer: 1 << 30, ...options });

/** A folder that is removed after the test. */
export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-'));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
