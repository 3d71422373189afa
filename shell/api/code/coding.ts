import { beadRequest, packedCode, type AnyCode, type Bead } from './code';
import { BeadcodeError, fail } from '../base/error';
import type { Native } from '../base/native';
import { fileRequest } from '../read/read';
import type { Message, PackedCode, ReadOptions } from '../types';
import { checkOptions, type Options, type Values } from '../base/option';
import { DECODE_OPTIONS, ENCODE_OPTIONS, MESSAGE_OPTIONS, READ_OPTIONS } from '../options';

/** Enough to replay by hand; each step is an object with a sentence. */
const MAX_STEPS = 2000;

/** Where encoding or decoding had to stop. */
export interface Fault extends Message {
  /** From 1: of the character in the message, or of the bead in the chain. */
  position: number;
}

interface CodingOptions extends Values<typeof MESSAGE_OPTIONS> {
  code: AnyCode;
  /** At a fault, return what came before it with `fault`, and do not throw. */
  partial?: boolean;
}

/** Give one of `message`, `text` and `bytes`. The last two are a file's content, read as `solve` reads it. */
export interface MessageOptions extends CodingOptions, ReadOptions {
  /** Taken exactly as it is. */
  message?: string;
}

export interface EncodeOptions extends MessageOptions, Values<typeof ENCODE_OPTIONS> {}

export interface DecodeOptions extends CodingOptions, Values<typeof DECODE_OPTIONS> {
  /** A list of letter indices, or text as `encode` writes it, or a file with such text as a `Uint8Array`. */
  chain: string | number[] | Uint16Array | Uint8Array;
  /** Their names may stand for the indices. */
  beads?: Bead[];
}

export interface Chain {
  letters: Uint16Array;
  /** The message as indices into the code's symbols. */
  symbols: Int32Array;
  /** By entry of `symbols`: where its codeword ends in `letters`. Empty with arithmetic coding. */
  ends: Uint32Array;
  /** By letter: how many such beads the chain has. */
  beadCounts: Uint32Array;
  /** The sum of the letters' costs. */
  length: number;
  exactLength: string;
  fault?: Fault;
  notices: Message[];
}

/** How a chain of arithmetic coding stands, for its own message. */
export interface ArithmeticFigures {
  /** By the shares of the code's counts. The chain exceeds it by at most the dearest cost and 0.01 %. */
  entropyBound: number;
  /** The length of the chain of codewords. */
  prefixLength: number;
  /** `prefixLength` − `length`, which may be negative, and the same over `prefixLength`. */
  saving: number;
  savingShare: number;
  /** What `chain` starts with, unless the message has the code's counts: its length and a check value. */
  label?: string;
}

export interface EncodeResult extends Chain {
  /** The letter indices as text: `0110` with up to ten letters, `0 11 3` with more. */
  chain: string;
  arithmetic?: ArithmeticFigures;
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

const partial = { kind: 'switch' } as const;
export const MESSAGE_RECORDS: Options = { ...READ_OPTIONS, ...MESSAGE_OPTIONS, partial, message: { kind: 'text' } };
const ENCODING: Options = { ...MESSAGE_RECORDS, ...ENCODE_OPTIONS };
const DECODING: Options = { ...DECODE_OPTIONS, partial };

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

export const messageSources = ({ message, text, bytes }: MessageOptions): number =>
  [message, text, bytes].filter((source) => source !== undefined).length;

/** For `message_from_js` in web/api/code/coding.h. */
export function messageRequest(options: MessageOptions) {
  const { message, separator } = options;
  if (messageSources(options) !== 1) fail('bad-option', 'Give exactly one of "message", "text" and "bytes".');
  return { ...fileRequest(message === undefined ? options : { text: message }), isFile: message === undefined, separator };
}

function checkMethod(options: DecodeOptions): void {
  const unfit = options.arithmetic && (['canonical', 'steps'] as const).find((name) => options[name]);
  if (unfit) fail('bad-option', 'The option "{0}" does not go with arithmetic coding.', unfit);
  if (!options.arithmetic && options.messageLength !== undefined) {
    fail('bad-option', 'The option "{0}" needs arithmetic coding.', 'messageLength');
  }
}

export function finished<Result extends Chain>(answer: Result, { partial }: CodingOptions): Result {
  if (answer.fault && !partial) throw Object.assign(new BeadcodeError(answer.fault), { position: answer.fault.position });
  return { ...answer, length: Number(answer.exactLength) };
}

export function codingApi(native: Native) {
  /** Turns a message into beads. An unknown symbol is refused with its `position`. */
  function encode(options: EncodeOptions): EncodeResult {
    checkOptions(options, ENCODING, ['code', 'text', 'bytes']);
    const answer = native.call<EncodeResult>('encode', {
      ...messageRequest(options),
      code: packedCode(native, options.code),
      arithmetic: Boolean(options.arithmetic),
    });
    return finished(answer, options);
  }

  /** Turns beads into the message. An unknown bead, a dead branch and an unfinished codeword are refused with their `position`. */
  function decode(options: DecodeOptions): DecodeResult {
    checkOptions(options, DECODING, ['code', 'chain', 'beads']);
    checkMethod(options);
    const { canonical, steps, arithmetic, messageLength } = options;
    const code = packedCode(native, options.code);
    const answer = native.call<DecodeResult>('decode', {
      ...fileRequest(chainFile(options.chain, code)),
      code,
      beads: beadRequest(options.beads),
      canonical: Boolean(canonical),
      arithmetic: Boolean(arithmetic),
      messageLength,
      maxSteps: steps ? MAX_STEPS : 0,
      separator: options.separator,
    });
    return finished(answer, options);
  }

  return { encode, decode };
}
