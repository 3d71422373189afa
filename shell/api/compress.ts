import { checkOptionNames } from './code';
import {
  codecCalls,
  codecSettings,
  CONTENT_OPTIONS,
  contentBytes,
  ownParameters,
  PARAMETER_OPTIONS,
  partOf,
  progressReport,
} from './codec-calls';
import { compareCodecs, sweepCodec } from './codec-experiments';
import { exportCompression } from './codec-export';
import type {
  CodecComparison,
  CompareCodecsOptions,
  CompressionSteps,
  CompressionStepsOptions,
  CompressOptions,
  CompressResult,
  DecompressOptions,
  DecompressResult,
  ExportCompressionOptions,
  Sweep,
  SweepOptions,
} from './compress-types';
import { fail } from './error';
import type { Native } from './native';

const CODEC_OPTIONS = [...CONTENT_OPTIONS, ...PARAMETER_OPTIONS, 'codec', 'dictionary'];
const COMPRESS_OPTIONS = [...CODEC_OPTIONS, 'verify', 'onProgress'];

export function compressApi(native: Native) {
  const calls = codecCalls(native);
  return {
    /** Makes a .bead file of any bytes. */
    compress(options: CompressOptions): CompressResult {
      checkOptionNames(options, COMPRESS_OPTIONS);
      const { codec = 'huffman', verify = false } = options;
      if (typeof verify !== 'boolean') fail('bad-option', 'The option "{0}" must be true or false.', 'verify');
      const original = contentBytes(options);
      const report = progressReport(options);
      const result = calls.compress(original, codecSettings(codec, options), partOf(report, 0, verify ? 0.7 : 1));
      if (verify) calls.verify(result.bytes, original, partOf(report, 0.7, 1));
      result.verified = verify;
      return result;
    },

    /** Gives the original of a .bead file back. */
    decompress(options: DecompressOptions): DecompressResult {
      checkOptionNames(options, ['bytes', 'onProgress']);
      return calls.decompress(contentBytes(options), progressReport(options));
    },

    /** Runs, times and verifies every codec and the platform's gzip on one file. It is async since that gzip is. */
    compareCodecs: (options: CompareCodecsOptions): Promise<CodecComparison> => compareCodecs(calls, options),

    /** Compresses one file with a range of values for one parameter. */
    sweepCodec: (options: SweepOptions): Sweep => sweepCodec(calls, options),

    /** Comparisons or sweeps as a table in CSV or Markdown, or as a chart in SVG. */
    exportCompression: (options: ExportCompressionOptions): string => exportCompression(native, options),

    /** Records how LZSS or LZW encodes and decodes up to 1024 bytes. */
    compressionSteps(options: CompressionStepsOptions): CompressionSteps {
      checkOptionNames(options, CODEC_OPTIONS);
      const input = contentBytes(options);
      const settings = codecSettings(options.codec, options);
      const trace = calls.trace<Omit<CompressionSteps, 'codec' | 'parameters' | 'input'>>(input, settings);
      return { codec: settings.codec, parameters: ownParameters(settings), input, ...trace };
    },
  };
}
