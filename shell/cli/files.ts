import { createReadStream, readFileSync, statSync } from 'node:fs';
import { fail } from '../api/base/error';
import { MAX_FILE_BYTES } from '../api/base/limits';
import type { Message } from '../api/types';

function checkSize(name: string, size: number, limit: number): void {
  if (size > limit) fail('file-too-large', '{0} is larger than the limit of {1} MB.', name, Math.floor(limit / 2 ** 20));
}

async function readStream(name: string, stream: AsyncIterable<Buffer>, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize(name, (size += chunk.length), limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file's bytes, or standard input for `-`. An oversized file is refused before it is read. */
export async function readBytes(path: string, limit = MAX_FILE_BYTES): Promise<Uint8Array> {
  if (path === '-') return readStream('The input', process.stdin, limit);
  try {
    const facts = statSync(path);
    if (!facts.isFile()) return await readStream(path, createReadStream(path), limit);
    checkSize(path, facts.size, limit);
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') fail('no-such-file', 'There is no file {0}.', path);
    if (code === 'EISDIR') fail('not-a-file', '{0} is a folder, not a file.', path);
    if (code === 'EACCES') fail('unreadable-file', 'There is no permission to read {0}.', path);
    throw error;
  }
}

export function printNotices(notices: Message[]): void {
  for (const { message } of notices) console.error(`beadcode: note: ${message}`);
}
