import { blocksCommand } from './blocks';
import { canonicalCommand } from './canonical';
import { checkCommand } from './check';
import { decodeCommand, encodeCommand } from './coding';
import type { Command } from './command';
import { compareCommand } from './compare';
import { compressCommand, decompressCommand } from './compress';
import { exportLpCommand } from './export-lp';
import { exerciseCommand, gradeCommand } from './practice';
import { serveCommand } from './serve';
import { solveCommand } from './solve';
import { stepsCommand } from './steps';
import { scormCommand, worksheetCommand } from './teaching';
import { traceCommand } from './trace';
import { treeCommand } from './tree';
import { verifyCommand } from './verify';

export const commands: Command[] = [
  solveCommand,
  verifyCommand,
  compareCommand,
  blocksCommand,
  exportLpCommand,
  encodeCommand,
  decodeCommand,
  checkCommand,
  canonicalCommand,
  compressCommand,
  decompressCommand,
  traceCommand,
  treeCommand,
  stepsCommand,
  exerciseCommand,
  gradeCommand,
  worksheetCommand,
  scormCommand,
  serveCommand,
];
