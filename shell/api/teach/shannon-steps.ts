import type { Native } from '../base/native';
import { checkOptions, type Values } from '../base/option';
import { FANO_RULES, INPUT_OPTIONS, SOURCES } from '../options';
import { namedSymbols, problemRequest } from '../solve/problem';
import type { Message, PackedCode, ProblemOptions } from '../types';
import type { TreeLayout } from '../write/trees';

export type ShannonStepsOptions = Omit<ProblemOptions, 'maxLength'>;
export interface ShannonFanoStepsOptions extends ShannonStepsOptions, Values<typeof FANO_RULES> {}

/** The further columns of Shannon's method. */
export interface ShannonColumns {
  /** log 1/p, to the base of the number of letters. */
  information: number;
  /** The step that rounds it up. */
  lengthStep: number;
  /** Of the probabilities in the rows above, rounded. */
  runningSum: number;
  /** Of the exact running sum after the point, three more than the codeword takes. */
  digits: string;
}

export interface WorksheetRow {
  /** With invisible characters made visible. */
  name: string;
  count: number;
  /** Rounded. */
  probability: number;
  codeword: number[];
  /** The step that writes each letter of the codeword. */
  letterSteps: number[];
  shannon?: ShannonColumns;
}

export interface WorksheetStep {
  phase: 'sort' | 'split' | 'length' | 'digits' | 'done';
  sentence: Message;
  /** It is about the rows from `first` to before `end`, which a split parts before `cut`. */
  first: number;
  cut: number;
  end: number;
}

/** The table of a lecture, which fills step by step. */
export interface Worksheet {
  /** By symbol of `code`, heaviest first. */
  rows: WorksheetRow[];
  steps: WorksheetStep[];
  total: number;
  code: PackedCode;
  layout: TreeLayout;
  /** By node of `code`: the step that makes it. */
  nodeSteps: Int32Array;
  notices: Message[];
}

export function shannonStepsApi(native: Native) {
  function record(binding: string, options: ShannonFanoStepsOptions): Worksheet {
    const problem = problemRequest(native, options);
    const sheet = native.call<Worksheet>(binding, { symbols: namedSymbols(problem), costs: problem.costs, cutTies: options.cutTies });
    return { ...sheet, notices: problem.notices };
  }

  return {
    /** Records the cuts of Shannon–Fano, with a sentence for each. */
    shannonFanoSteps(options: ShannonFanoStepsOptions): Worksheet {
      checkOptions(options, { ...INPUT_OPTIONS, ...FANO_RULES }, SOURCES);
      return record('shannonFanoSteps', options);
    },

    /** Records how Shannon's method finds each length and each codeword. */
    shannonSteps(options: ShannonStepsOptions): Worksheet {
      checkOptions(options, INPUT_OPTIONS, SOURCES);
      return record('shannonSteps', options);
    },
  };
}
