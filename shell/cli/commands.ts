import { canonicalCommand } from './canonical';
import { checkCommand } from './check';
import { decodeCommand, encodeCommand } from './coding';
import type { Command } from './command';
import { compareCommand } from './compare';
import { compressCommand, decompressCommand } from './compress';
import { exportLpCommand } from './export-lp';
import { serveCommand } from './serve';
import { solveCommand } from './solve';
import { stepsCommand } from './steps';
import { treeCommand } from './tree';

export const commands: Command[] = [
  solveCommand,
  compareCommand,
  exportLpCommand,
  encodeCommand,
  decodeCommand,
  checkCommand,
  canonicalCommand,
  compressCommand,
  decompressCommand,
  treeCommand,
  stepsCommand,
  serveCommand,
];
