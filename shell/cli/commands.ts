import type { Command } from './command';
import { solveCommand } from './solve';

export const commands: Command[] = [
  solveCommand,
];
