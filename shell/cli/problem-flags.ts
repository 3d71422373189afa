import type { Encoding, Format, ProblemOptions } from '../api/types';
import type { Flag, Invocation } from './command';
import { readBytes } from './files';

export const problemFlags: Record<string, Flag> = {
  format: { value: 'F', help: 'task, text, table or bytes (default: detected)' },
  encoding: { value: 'E', help: 'utf-8, utf-16le, utf-16be or windows-1252 (default: detected)' },
  costs: { value: 'LIST', help: "the letters' costs, such as 1,2,3 (default: the file's, or else 1,1)" },
  'max-length': { value: 'L', help: 'allow no codeword longer than L' },
};

/** The problem that the file at `path` and `problemFlags` state. */
export async function problemOptions({ option, number }: Invocation, path: string): Promise<ProblemOptions> {
  return {
    format: option('format') as Format | undefined,
    encoding: option('encoding') as Encoding | undefined,
    costs: option('costs'),
    maxLength: number('max-length'),
    bytes: await readBytes(path),
  };
}
