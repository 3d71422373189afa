/** Text, or a number with all its digits that a front end may write in the reader's number format. */
export type MessageValue = string | { number: string };

/** An error, a notice or the sentence of a step. */
export interface Message {
  /** The stable name to test for. */
  code: string;
  /** The whole sentence in English. */
  message: string;
  /** The sentence with {0}, {1}, … in place of its values; the key for translations. */
  pattern: string;
  values: MessageValue[];
}

/** A refusal of the input, with a `code` to test for and a `message` that names the cause. */
export class BeadcodeError extends Error implements Message {
  override readonly name = 'BeadcodeError';
  readonly code: string;
  readonly pattern: string;
  readonly values: MessageValue[];

  constructor({ code, message, pattern, values }: Message) {
    super(message);
    this.code = code;
    this.pattern = pattern;
    this.values = values;
  }
}

/** The counterpart of the core's `Message`. */
export function message(code: string, pattern: string, ...values: (string | number)[]): Message {
  return {
    code,
    message: pattern.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)])),
    pattern,
    values: values.map((value) => (typeof value === 'number' ? { number: String(value) } : value)),
  };
}

export function fail(code: string, pattern: string, ...values: (string | number)[]): never {
  throw new BeadcodeError(message(code, pattern, ...values));
}
