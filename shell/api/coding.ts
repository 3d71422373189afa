import { beadRequest, checkOptionNames, packedCode, type AnyCode, type Bead } from './code';
import { BeadcodeError, fail } from './error';
import type { Native } from './native';
import { fileRequest } from './read';
import type { Message, PackedCode, ReadOptions } from './types';

/** Enough to replay by hand; each step is an object with a sentence. */
const MAX_STEPS = 2000;

/** Where encoding or decoding had to stop. */
export interface Fault extends Message {
  /** From 1: of the character in the message, or of the bead in the chain. */
  position: number;
}

interface CodingOptions {
  code: AnyCode;
  /** What stands between symbols in the text. The default is a space for words, and otherwise nothing. */
  separator?: string;
  /** At a fault, return what came before it with `fault`, and do not throw. */
  partial?: boolean;
}

/** Give one of `message`, `text` and `bytes`. The last two are a file's content, read as `solve` reads it. */
export interface EncodeOptions extends CodingOptions, ReadOptions {
  /** Taken exactly as it is. */
  message?: string;
}

export interface DecodeOptions extends CodingOptions {
  /** A list of letter indices, or text as `encode` writes it, or a file with such text as a `Uint8Array`. */
  chain: string | number[] | Uint16Array | Uint8Array;
  /** Their names may stand for the indices. */
  beads?: Bead[];
  /** Uses the canonical codewords, and finds them by subtraction in the compact table. */
  canonical?: boolean;
  /** Records the first 2,000 steps. */
  steps?: boolean;
}

export interface Chain {
  letters: Uint16Array;
  /** The message as indices into the code's symbols. */
  symbols: Int32Array;
  /** By entry of `symbols`: where its codeword ends in `letters`. */
  ends: Uint32Array;
  /** The sum of the letters' costs. */
  length: number;
  exactLength: string;
  fault?: Fault;
}

export interface EncodeResult extends Chain {
  /** The letter indices as text: `0110` with up to ten letters, `0 11 3` with more. */
  chain: string;
  notices: Message[];
}

/** The state after a step of decoding. */
export interface DecodingStep {
  sentence: Message;
  /** How many are read. */
  beads: number;
  /** Where the current codeword begins in `letters`. */
  start: number;
  /** How many are decoded. */
  symbols: number;
  /** The node of the `PackedCode` that the walk has reached; absent with `canonical`. */
  node?: number;
  /** With `canonical`: the row of the compact table in use. */
  row?: number;
  /** The index of the symbol just found. */
  symbol?: number;
  failed: boolean;
}

export interface DecodeResult extends Chain {
  /** For a code of bytes, `bytes` takes its place. */
  text?: string;
  bytes?: Uint8Array;
  steps?: DecodingStep[];
}

function checkFlags(flags: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(flags)) {
    if (typeof (value ?? false) !== 'boolean') fail('bad-option', 'The option "{0}" must be true or false.', name);
  }
}

function checkedSeparator({ separator }: CodingOptions): string | undefined {
  if (typeof (separator ?? '') !== 'string') fail('bad-option', 'The option "{0}" must be a string.', 'separator');
  return separator;
}

/** A list is written out as text, so that one reader names every bad bead. */
function chainFile(chain: DecodeOptions['chain'], code: PackedCode): ReadOptions {
  if (typeof chain === 'string') return { text: chain };
  if (Object.prototype.toString.call(chain) === '[object Uint8Array]') return { bytes: chain as Uint8Array };
  if (!Array.isArray(chain) && !ArrayBuffer.isView(chain)) {
    fail('bad-option', 'The option "chain" must be a string or a list of letter indices.');
  }
  const letters = code.costs.length;
  for (let index = 0; index < chain.length; index++) {
    if (Number.isInteger(chain[index]) && chain[index] >= 0 && chain[index] < letters) continue;
    fail(
      'unknown-bead',
      'There is no bead "{0}", found at position {1}. The beads are numbered from 0 to {2}.',
      String(chain[index]),
      index + 1,
      letters - 1,
    );
  }
  return { text: chain.join(letters > 10 ? ' ' : '') };
}

function finished<Result extends Chain>(answer: Result, { partial }: CodingOptions): Result {
  if (answer.fault && !partial) throw Object.assign(new BeadcodeError(answer.fault), { position: answer.fault.position });
  return { ...answer, length: Number(answer.exactLength) };
}

export function codingApi(native: Native) {
  /** Turns a message into beads. An unknown symbol is refused with its `position`. */
  function encode(options: EncodeOptions): EncodeResult {
    checkOptionNames(options, ['code', 'message', 'text', 'bytes', 'format', 'encoding', 'separator', 'partial']);
    const { message, text, bytes, partial } = options;
    checkFlags({ partial });
    if ([message, text, bytes].filter((source) => source !== undefined).length !== 1) {
      fail('bad-option', 'Give exactly one of "message", "text" and "bytes".');
    }
    if (typeof (message ?? '') !== 'string') fail('bad-option', 'The option "{0}" must be a string.', 'message');
    const answer = native.call<EncodeResult>('encode', {
      ...fileRequest(message === undefined ? options : { text: message }),
      isFile: message === undefined,
      code: packedCode(native, options.code),
      separator: checkedSeparator(options),
    });
    return finished(answer, options);
  }

  /** Turns beads into the message. An unknown bead, a dead branch and an unfinished codeword are refused with their `position`. */
  function decode(options: DecodeOptions): DecodeResult {
    checkOptionNames(options, ['code', 'chain', 'beads', 'canonical', 'steps', 'separator', 'partial']);
    const { canonical = false, steps, partial } = options;
    checkFlags({ canonical, steps, partial });
    const code = packedCode(native, options.code);
    const answer = native.call<DecodeResult>('decode', {
      ...fileRequest(chainFile(options.chain, code)),
      code,
      beads: beadRequest(options.beads),
      canonical: Boolean(canonical),
      maxSteps: steps ? MAX_STEPS : 0,
      separator: checkedSeparator(options),
    });
    return finished(answer, options);
  }

  return { encode, decode };
}
