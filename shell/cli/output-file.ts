import { lstat, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fail } from '../api/base/error';

function refuseExisting(path: string): never {
  fail('file-exists', '{0} exists already. Add --force to overwrite it.', path);
}

function explain(error: unknown, path: string): never {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EEXIST') refuseExisting(path);
  if (code === 'ENOENT' || code === 'ENOTDIR') fail('no-such-folder', 'There is no folder {0}.', dirname(path));
  if (code === 'EACCES' || code === 'EPERM' || code === 'EROFS') {
    fail('unwritable-file', 'There is no permission to write {0}.', path);
  }
  if (code === 'ENOSPC') fail('disk-full', 'There is no room on the disk for {0}.', path);
  throw error;
}

const orNothing = <Value>(promise: Promise<Value>) => promise.catch(() => undefined);

/** A device or a pipe, such as /dev/null: writing to it overwrites nothing. */
async function isStream(path: string): Promise<boolean> {
  const facts = await orNothing(stat(path));
  return facts !== undefined && (facts.isCharacterDevice() || facts.isFIFO());
}

/** Refuses early what `writeOutput` would refuse after the work. */
export async function checkOutput(path: string, force: boolean): Promise<void> {
  if (path === '') fail('usage', '{0} needs a value.', '-o');
  if (path === '-' || (await isStream(path))) return;
  if ((await orNothing(stat(path)))?.isDirectory()) fail('not-a-file', '{0} is a folder, not a file.', path);
  if (!force && (await orNothing(lstat(path)))) refuseExisting(path);
}

async function create(path: string, bytes: Uint8Array, mode?: number): Promise<void> {
  try {
    await writeFile(path, bytes, { flag: 'wx', mode });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') await orNothing(rm(path));
    throw error;
  }
}

/** The old file stays until the new one is whole. */
async function replace(path: string, bytes: Uint8Array): Promise<void> {
  const target = (await orNothing(realpath(path))) ?? path;
  const draft = join(dirname(target), `.beadcode-${process.pid}-${Math.random().toString(36).slice(2)}`);
  await create(draft, bytes, (await orNothing(stat(target)))?.mode);
  try {
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes a whole file or none; `-` is standard output. */
export async function writeOutput(path: string, bytes: Uint8Array, force: boolean): Promise<void> {
  if (path === '-') return void process.stdout.write(bytes);
  try {
    if (await isStream(path)) await writeFile(path, bytes);
    else await (force ? replace(path, bytes) : create(path, bytes));
  } catch (error) {
    explain(error, path);
  }
}
