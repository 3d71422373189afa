// Checks the options of the compression API and calls web/api/compress.cpp.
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
import { fail } from './error';
import type { Native } from './native';

/** A codec's number in the core is its place here, from 1. */
const CODECS: Codec[] = ['huffman', 'lzss', 'lzw'];
const DICTIONARIES = ['hash', 'tree'];
export const CONTENT_OPTIONS = ['bytes', 'text'];
export const PARAMETER_OPTIONS = ['window', 'lookahead', 'dictionaryBits'];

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

export function codecSettings(codec: Codec, options: CodecParameters): CodecSettings {
  const { window = 4096, lookahead = 18, dictionaryBits = 12, dictionary = 'hash' } = options;
  if (!CODECS.includes(codec)) fail('unknown-codec', 'There is no codec "{0}". Choose huffman, lzss or lzw.', String(codec));
  if (!DICTIONARIES.includes(dictionary)) {
    fail('unknown-dictionary', 'There is no dictionary "{0}". Choose hash or tree.', String(dictionary));
  }
  return { codec, window, lookahead, dictionaryBits, dictionary };
}

export function ownParameters({ codec, window, lookahead, dictionaryBits, dictionary }: CodecParameters & { codec: Codec }) {
  if (codec === 'lzw') return dictionary ? { dictionaryBits, dictionary } : { dictionaryBits };
  return codec === 'lzss' ? { window, lookahead } : {};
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

/** Anything else becomes 0, which the core refuses with the parameter's range. */
const wholeOrZero = (value: number) => (Number.isInteger(value) && value > 0 && value < 2 ** 31 ? value : 0);

function settingsRequest(settings: CodecSettings) {
  return {
    codec: CODECS.indexOf(settings.codec) + 1,
    window: wholeOrZero(settings.window),
    lookahead: wholeOrZero(settings.lookahead),
    dictionaryBits: wholeOrZero(settings.dictionaryBits),
    dictionary: DICTIONARIES.indexOf(settings.dictionary),
  };
}

function describeHeader(number: number, window: number, lookahead: number, dictionaryBits: number) {
  const codec = CODECS[number - 1];
  return { codec, parameters: ownParameters({ codec, window, lookahead, dictionaryBits }) };
}

export function codecCalls(native: Native) {
  const heap = native.module as unknown as Heap;
  const source = (bytes: Uint8Array) => new ByteSource(heap, bytes);

  function call<Answer>(name: string, request: object, report: Report): Answer {
    if (!report) return native.call(name, request);
    // An exception must not unwind the module's stack, so it waits until the call has ended.
    const thrown: unknown[] = [];
    const guardedReport = (share: number) => {
      try {
        report(share);
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    try {
      return native.call(name, { ...request, report: guardedReport });
    } catch (error) {
      throw thrown.length > 0 ? thrown[0] : error;
    }
  }

  return {
    check: (settings: CodecSettings) => native.call<void>('checkCodecSettings', settingsRequest(settings)),
    entropy: (original: Uint8Array) => native.call<number>('byteEntropy', { original: source(original) }),
    trace: <Trace>(original: Uint8Array, settings: CodecSettings) =>
      native.call<Trace>('traceCodec', { ...settingsRequest(settings), original: source(original) }),
    verify: (bead: Uint8Array, original: Uint8Array, report: Report) =>
      call<void>('verifyRoundTrip', { bead: source(bead), original: source(original) }, report),

    compress(original: Uint8Array, settings: CodecSettings, report: Report): CompressResult {
      const start = performance.now();
      const output = new ByteSink(heap, original.length);
      const request = Object.assign(settingsRequest(settings), { original: source(original), output });
      const figures = call<CodecFigures>('compress', request, report);
      const bytes = output.bytes();
      return {
        bytes,
        codec: settings.codec,
        parameters: ownParameters(settings),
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
      const { codec, parameters } = call<ReturnType<typeof describeHeader>>('decompress', request, report);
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
