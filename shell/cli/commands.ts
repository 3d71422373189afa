import type { Command } from './command';
import { compressCommand, decompressCommand } from './compress';
import { solveCommand } from './solve';

export const commands: Command[] = [
  solveCommand,
  compressCommand,
  decompressCommand,
];
