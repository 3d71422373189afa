import { codecCalls, codecSettings, CONTENT_OPTIONS, contentBytes, ownParameters, partOf, progressReport } from './codec-calls';
import { compareCodecs, sweepCodec } from './codec-experiments';
import { exportCompression } from '../write/codec-export';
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
import type { Native } from '../base/native';
import { checkOptions } from '../base/option';
import { CODEC, CODEC_PARAMETERS, COMPRESS_OPTIONS, DICTIONARY } from '../codecs';

/** `codecSettings` checks those parameters that the codec reads. */
const OTHER_OPTIONS = [...CONTENT_OPTIONS, ...Object.keys(CODEC_PARAMETERS), 'onProgress'];

export function compressApi(native: Native) {
  const calls = codecCalls(native);
  return {
    /** Makes a .bead file of any bytes. */
    compress(options: CompressOptions): CompressResult {
      checkOptions(options, COMPRESS_OPTIONS, OTHER_OPTIONS);
      const { codec = CODEC.default, verify } = options;
      const original = contentBytes(options);
      const report = progressReport(options);
      const result = calls.compress(original, codecSettings(codec, options), partOf(report, 0, verify ? 0.7 : 1));
      if (verify) calls.verify(result.bytes, original, partOf(report, 0.7, 1));
      result.verified = Boolean(verify);
      return result;
    },

    /** Gives the original of a .bead file back. */
    decompress(options: DecompressOptions): DecompressResult {
      checkOptions(options, {}, ['bytes', 'onProgress']);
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
      checkOptions(options, { codec: CODEC, dictionary: DICTIONARY }, [...CONTENT_OPTIONS, ...Object.keys(CODEC_PARAMETERS)]);
      const input = contentBytes(options);
      const settings = codecSettings(options.codec, options);
      const trace = calls.trace<Omit<CompressionSteps, 'codec' | 'parameters' | 'input'>>(input, settings);
      return { codec: settings.codec, parameters: ownParameters(settings.codec, settings), input, ...trace };
    },
  };
}
