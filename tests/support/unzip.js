import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A zip's files by name, as libarchive reads them, which also checks their CRCs. It comes with CMake. */
export function unzip(bytes) {
  const cwd = mkdtempSync(join(tmpdir(), 'beadcode-'));
  try {
    writeFileSync(join(cwd, 'packed.zip'), bytes);
    const [listed, unpacked] = ['tf', 'xf'].map((action) => spawnSync('cmake', ['-E', 'tar', action, 'packed.zip'], { cwd, encoding: 'utf8' }));
    // A wrong CRC is only a warning.
    assert.deepEqual([unpacked.status, unpacked.stderr], [0, '']);
    const names = listed.stdout.trim().split('\n');
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name))]));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
