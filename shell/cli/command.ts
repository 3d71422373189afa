import type { Options, Values } from '../api/base/option';
import type { Beadcode } from '../api/index';

export interface Flag {
  /** What stands for its value in the help; absent for a switch. */
  value?: string;
  short?: string;
  help: string;
}

export interface Invocation {
  beadcode: Beadcode;
  /** The operands, in the order that the command names them. */
  operands: string[];
  /** The value of a flag that takes one. */
  option(name: string): string | undefined;
  /** The options of the API, from the flags that `flagsOf` gave for the same records. */
  values<Records extends Options>(records: Records): Values<Records>;
  has(name: string): boolean;
}

export interface Command {
  name: string;
  summary: string;
  operands: string[];
  flags: Record<string, Flag>;
  /** Resolves to the exit status; nothing means 0. */
  run(invocation: Invocation): Promise<number | void>;
}
