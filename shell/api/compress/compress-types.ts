import type { Values } from '../base/option';
import type { CODEC_PARAMETERS, COMPRESS_OPTIONS, DICTIONARY, FILE_CODECS, SWEPT_PARAMETERS, TRACED_CODECS } from '../codecs';
import type { Message } from '../types';

export type Codec = keyof typeof FILE_CODECS;

/** Give one of the two. Text counts as its UTF-8 bytes. */
export interface FileContent {
  bytes?: Uint8Array | ArrayBuffer;
  text?: string;
}

/** Each codec reads only its own. */
export interface CodecParameters extends Values<typeof CODEC_PARAMETERS>, Values<{ dictionary: typeof DICTIONARY }> {}

export interface WithProgress {
  /** Hears the share of the work that is done, from 0 to 1. What it throws ends the call. */
  onProgress?(progress: { share: number }): void;
}

export interface CompressOptions extends FileContent, Values<typeof COMPRESS_OPTIONS>, WithProgress {}

export interface DecompressOptions extends WithProgress {
  bytes: Uint8Array | ArrayBuffer;
}

export interface CompressionSizes {
  originalSize: number;
  /** Of the whole file, with its header. */
  compressedSize: number;
  /** The compressed size divided by the original size: above 1, the file grew. Null for an empty original. */
  ratio: number | null;
  bitsPerByte: number | null;
}

export interface CodecFigures {
  /** Huffman */
  distinctBytes?: number;
  tableBits?: number;
  codeBits?: number;
  longestCodeword?: number;
  meanCodewordLength?: number;
  /** LZSS */
  phraseTokens?: number;
  literalTokens?: number;
  meanPhraseLength?: number;
  meanTokenLength?: number;
  /** LZW */
  codes?: number;
  resets?: number;
  meanStringLength?: number;
}

export interface CompressResult extends CompressionSizes {
  /** The .bead file. */
  bytes: Uint8Array;
  codec: Codec;
  parameters: CodecParameters;
  figures: CodecFigures;
  compressMs: number;
  /** Whether a round trip was made. One that fails is an error. */
  verified: boolean;
}

export interface DecompressResult extends CompressionSizes {
  /** The original. */
  bytes: Uint8Array;
  codec: Codec;
  parameters: CodecParameters;
  decompressMs: number;
}

export interface CompareCodecsOptions extends FileContent, Omit<CodecParameters, 'dictionary'>, WithProgress {}

export interface CodecRow extends Omit<CompressResult, 'codec'> {
  /** The bytes of `gzip` are a .gz file. */
  codec: Codec | 'gzip';
  decompressMs: number;
}

export interface CodecComparison {
  originalSize: number;
  /** In bits per byte: the least that a code for single bytes can average. */
  entropy: number;
  /** Each codec, LZW once for each dictionary, and last the platform's gzip. */
  rows: CodecRow[];
}

export type SweptParameter = keyof typeof SWEPT_PARAMETERS;

export interface SweepOptions extends FileContent, CodecParameters, WithProgress {
  parameter: SweptParameter;
  /** Default: a range that suits the parameter. */
  values?: number[];
}

export interface Sweep {
  codec: Codec;
  parameter: SweptParameter;
  /** Each is verified by a round trip. */
  points: (Omit<CompressResult, 'bytes' | 'codec'> & { value: number })[];
}

export interface CompressionStepsOptions extends FileContent, CodecParameters {
  codec: Codec & keyof typeof TRACED_CODECS;
}

/** A stretch of the input's bytes, or in a trace of its symbols. */
export interface ByteRange {
  start: number;
  length: number;
}

/** The state after a step. Its range is what the step reads or writes. */
export interface CompressionStep extends ByteRange {
  sentence: Message;
  /** The earlier bytes that it repeats; the length is 0 if there are none. */
  sourceStart: number;
  sourceLength: number;
  /** How many tokens have been written or read. */
  tokens: number;
  /** LZW and LZ78: the dictionary holds what it started with and `entries.slice(firstEntry, endEntry)`. */
  firstEntry: number;
  endEntry: number;
}

export interface CompressionSteps {
  codec: Codec;
  parameters: CodecParameters;
  input: Uint8Array;
  /** An LZSS token has an `offset`, which is 0 for a literal. An LZW token has a `code`. */
  tokens: (ByteRange & { bits: number; offset?: number; code?: number })[];
  entries: (ByteRange & { code: number })[];
  encoding: CompressionStep[];
  decoding: CompressionStep[];
}

export type ChartedFigure = 'ratio' | 'bitsPerByte' | 'compressedSize' | 'compressMs' | 'decompressMs';

export interface ExportCompressionOptions {
  /** Answers of `compareCodecs`, or of `sweepCodec` for one parameter, each with the name of its file. */
  files: (CodecComparison & { name: string })[] | (Sweep & { name: string })[];
  /** `svg` is a chart, the others are the table. */
  format: 'csv' | 'markdown' | 'svg';
  /** What the bars of a comparison show. Default: ratio. */
  figure?: ChartedFigure;
  /** For the headings and the decimal sign. Default: en. */
  language?: 'en' | 'de';
}
