import type { Command } from './command';
import { compressCommand, decompressCommand } from './compress';
import { solveCommand } from './solve';
import { stepsCommand } from './steps';
import { treeCommand } from './tree';

export const commands: Command[] = [
  solveCommand,
  compressCommand,
  decompressCommand,
  treeCommand,
  stepsCommand,
];
