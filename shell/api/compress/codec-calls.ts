// Checks the options of the compression API and calls web/api/compress/compress.cpp.
import { ByteSink, ByteSource, type Heap } from './byte-streams';
import type {
  Codec,
  CodecFigures,
  CodecParameters,
  CompressionSizes,
  CompressResult,
  DecompressResult,
  FileContent,
  WithProgress,
} from './compress-types';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { checkOption, mapRecords } from '../base/option';
import { CODEC, CODEC_OPTIONS, FILE_CODECS, optionsOfCodec } from '../codecs';

export const CONTENT_OPTIONS = ['bytes', 'text'];

const DEFAULTS = { codec: CODEC.default, ...mapRecords(CODEC_OPTIONS, (option) => option.default) };
const OWN_OPTIONS = mapRecords(FILE_CODECS, (_, codec) => optionsOfCodec(codec));
const CODEC_BY_NUMBER = new Map(Object.entries(FILE_CODECS).map(([codec, { file }]) => [file.number, codec as Codec]));

export type CodecSettings = Required<CodecParameters> & { codec: Codec };
export type Report = ((share: number) => void) | undefined;

export function contentBytes({ bytes, text }: FileContent): Uint8Array {
  if (typeof text === 'string' && bytes === undefined) {
    if (/\p{Surrogate}/u.test(text)) fail('bad-input', 'The text holds half of a surrogate pair, which UTF-8 cannot store.');
    return new TextEncoder().encode(text);
  }
  if (text === undefined && bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  if (text === undefined && ArrayBuffer.isView(bytes) && bytes.BYTES_PER_ELEMENT === 1) return bytes;
  fail('bad-input', 'Give an object with the file as "bytes", a Uint8Array, or as "text".');
}

/** Checks the codec's own options. All others keep their defaults. */
export function codecSettings(codec: Codec, options: CodecParameters): CodecSettings {
  checkOption('codec', CODEC, codec);
  const settings: Record<string, unknown> = { ...DEFAULTS, codec };
  for (const [name, option] of OWN_OPTIONS[codec]) {
    const value = options[name as keyof CodecParameters];
    if (value !== undefined) checkOption(name, option, (settings[name] = value));
  }
  return settings as unknown as CodecSettings;
}

export function ownParameters(codec: Codec, given: CodecParameters): CodecParameters {
  const own: Record<string, unknown> = {};
  for (const [name] of OWN_OPTIONS[codec]) {
    const value = given[name as keyof CodecParameters];
    if (value !== undefined) own[name] = value;
  }
  return own;
}

export function compressionSizes(originalSize: number, compressedSize: number): CompressionSizes {
  const ratio = originalSize > 0 ? compressedSize / originalSize : null;
  return { originalSize, compressedSize, ratio, bitsPerByte: ratio && 8 * ratio };
}

/** Tells `onProgress` of each new hundredth. */
export function progressReport({ onProgress }: WithProgress): Report {
  if (onProgress === undefined) return undefined;
  if (typeof onProgress !== 'function') fail('bad-option', 'The option "{0}" must be a function.', 'onProgress');
  let told = 0;
  return (share) => {
    if (share < Math.min(told + 0.01, 1) || told === 1) return;
    told = share;
    onProgress({ share });
  };
}

/** The report for the part of a job that lies between two shares. */
export const partOf = (report: Report, from: number, to: number): Report =>
  report && ((share) => report(share === 1 ? to : from + share * (to - from)));

function settingsRequest({ codec, window, lookahead, dictionaryBits, dictionary }: CodecSettings) {
  return { codec: FILE_CODECS[codec].file.number, window, lookahead, dictionaryBits, usesTree: dictionary === 'tree' };
}

function describeHeader(number: number, window: number, lookahead: number, dictionaryBits: number) {
  const codec = CODEC_BY_NUMBER.get(number) as Codec;
  return { codec, parameters: ownParameters(codec, { window, lookahead, dictionaryBits }) };
}

export function codecCalls(native: Native) {
  const heap = native.module as unknown as Heap;
  const source = (bytes: Uint8Array) => new ByteSource(heap, bytes);

  return {
    entropy: (original: Uint8Array) => native.call<number>('byteEntropy', { original: source(original) }),
    trace: <Trace>(original: Uint8Array, settings: CodecSettings) =>
      native.call<Trace>('traceCodec', { ...settingsRequest(settings), bytes: original }),
    verify: (bead: Uint8Array, original: Uint8Array, report: Report) =>
      native.callReporting<void, number>('verifyRoundTrip', { bead: source(bead), original: source(original) }, report),

    compress(original: Uint8Array, settings: CodecSettings, report: Report): CompressResult {
      const start = performance.now();
      const output = new ByteSink(heap, original.length);
      const request = Object.assign(settingsRequest(settings), { original: source(original), output });
      const figures: CodecFigures = native.callReporting('compress', request, report);
      const bytes = output.bytes();
      return {
        bytes,
        codec: settings.codec,
        parameters: ownParameters(settings.codec, settings),
        ...compressionSizes(original.length, bytes.length),
        figures,
        compressMs: performance.now() - start,
        verified: false,
      };
    },

    decompress(bead: Uint8Array, report: Report): DecompressResult {
      const start = performance.now();
      const output = new ByteSink(heap, bead.length);
      const request = { bead: source(bead), output, describe: describeHeader };
      const { codec, parameters }: ReturnType<typeof describeHeader> = native.callReporting('decompress', request, report);
      const bytes = output.bytes();
      return {
        bytes,
        codec,
        parameters,
        ...compressionSizes(bytes.length, bead.length),
        decompressMs: performance.now() - start,
      };
    },
  };
}

export type CodecCalls = ReturnType<typeof codecCalls>;
