import type { Native } from '../base/native';
import { checkOptions } from '../base/option';
import { packedCode } from '../code/code';
import { finished, MESSAGE_RECORDS, messageRequest, messageSources, type EncodeResult, type MessageOptions } from '../code/coding';
import type { Message } from '../types';

/** Both forms are left out once they would be too long to read. */
export interface IntervalEnd {
  /** Exact, such as `3/8`. */
  fraction?: string;
  decimal?: string;
  /** Whether `decimal` is. */
  rounded: boolean;
}

/** The interval after a step. Each of the first two phases starts with [0, 1). */
export interface ArithmeticStep {
  phase: 'symbols' | 'beads' | 'done';
  sentence: Message;
  /** Which part of the interval before this one is: an index into `symbolParts` or `beadParts`. */
  part?: number;
  low: IntervalEnd;
  high: IntervalEnd;
  /** With beads: where the message's interval lies, if this one reached from 0 to 1. */
  message?: { from: number; to: number };
}

/** How each interval is divided, from left to right. */
export interface IntervalParts {
  /** By part: its symbol or letter. */
  owners: Int32Array;
  /** By part: where it starts; then 1. */
  cuts: Float64Array;
}

export interface ArithmeticSteps extends EncodeResult {
  steps: ArithmeticStep[];
  symbolParts: IntervalParts;
  beadParts: IntervalParts;
  /** The text that was coded, if none was given. */
  sample?: string;
}

export function arithmeticStepsApi(native: Native) {
  return {
    /** Records arithmetic coding, symbol by symbol and then bead by bead. Without a message it codes a sample. */
    arithmeticSteps(options: MessageOptions): ArithmeticSteps {
      checkOptions(options, MESSAGE_RECORDS, ['code', 'text', 'bytes']);
      const message = messageSources(options) > 0 ? messageRequest(options) : { separator: options.separator };
      return finished(native.call<ArithmeticSteps>('arithmeticSteps', { ...message, code: packedCode(native, options.code) }), options);
    },
  };
}
