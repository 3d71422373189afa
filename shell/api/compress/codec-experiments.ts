// Runs the codecs many times over one file, for the figures of a report.
import {
  codecSettings,
  compressionSizes,
  CONTENT_OPTIONS,
  contentBytes,
  partOf,
  progressReport,
  type CodecCalls,
  type CodecSettings,
  type Report,
} from './codec-calls';
import type { Codec, CodecComparison, CodecRow, CompareCodecsOptions, Sweep, SweepOptions } from './compress-types';
import { fail } from '../base/error';
import { appliesTo, checkOption, checkOptions, choicesOf, type Option } from '../base/option';
import { CODEC_PARAMETERS, DICTIONARY, FILE_CODECS, SWEPT_PARAMETERS } from '../codecs';

/** A browser's clock ticks in steps of 0.1 ms or more, so shorter work is repeated for this long. */
const SHORTEST_BATCH_MS = 3;
const TIMING_BUDGET_MS = 10;
/** A first run includes the engine's compiling, which matters little beyond this. */
const TRUSTED_FIRST_RUN_MS = 250;
const GZIP_PIECE_BYTES = 2 ** 20;
/** The share of a comparison's time that is left for gzip. */
const GZIP_SHARE = 0.3;
const SWEPT_PARAMETER: Option = {
  kind: 'choice',
  choices: Object.keys(SWEPT_PARAMETERS),
  refusal: ['unknown-parameter', 'There is no parameter "{0}". Choose {1} or {2}.'],
};

/** The answer of `work`, and the time of one run in its quickest batch. Only the first run reports progress. */
async function timed<Answer>(work: (report: Report) => Answer | Promise<Answer>, report: Report): Promise<[Answer, number]> {
  let start = performance.now();
  const answer = await work(report);
  let least = performance.now() - start;
  if (least >= TRUSTED_FIRST_RUN_MS) return [answer, least];
  if (least < SHORTEST_BATCH_MS) least = Infinity;
  const end = performance.now() + TIMING_BUDGET_MS;
  do {
    let runs = 0;
    for (start = performance.now(); runs === 0 || performance.now() - start < SHORTEST_BATCH_MS; runs++) await work(undefined);
    least = Math.min(least, (performance.now() - start) / runs);
  } while (performance.now() < end);
  return [answer, least];
}

function requireSame(actual: Uint8Array, expected: Uint8Array): void {
  let difference = actual.length ^ expected.length;
  for (let index = 0; index < actual.length; index++) difference |= actual[index] ^ expected[index];
  if (difference !== 0) fail('round-trip-failed', 'Decompressing did not give the original back.');
}

function streamOf(bytes: Uint8Array, report: Report): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(offset, (offset += GZIP_PIECE_BYTES))));
      report?.(Math.min(1, offset / bytes.length));
    },
  });
}

async function gzip(original: Uint8Array, report: Report): Promise<Uint8Array> {
  const stream = streamOf(original, report).pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function verifyGzip(gzipped: Uint8Array, original: Uint8Array, report: Report): Promise<void> {
  const reader = streamOf(gzipped, report).pipeThrough(new DecompressionStream('gzip')).getReader();
  let offset = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    requireSame(piece.value, original.subarray(offset, (offset += piece.value.length)));
  }
  requireSame(new Uint8Array(0), original.subarray(offset));
}

async function gzipRow(original: Uint8Array, report: Report): Promise<CodecRow> {
  const [bytes, compressMs] = await timed((part) => gzip(original, part), partOf(report, 0, 0.8));
  const [, decompressMs] = await timed((part) => verifyGzip(bytes, original, part), partOf(report, 0.8, 1));
  const sizes = compressionSizes(original.length, bytes.length);
  return { bytes, codec: 'gzip', parameters: {}, ...sizes, figures: {}, compressMs, decompressMs, verified: true };
}

async function codecRow(calls: CodecCalls, original: Uint8Array, settings: CodecSettings, report: Report): Promise<CodecRow> {
  const [result, compressMs] = await timed((part) => calls.compress(original, settings, part), partOf(report, 0, 0.8));
  const [, decompressMs] = await timed((part) => calls.verify(result.bytes, original, part), partOf(report, 0.8, 1));
  return { ...result, compressMs, decompressMs, verified: true };
}

export async function compareCodecs(calls: CodecCalls, options: CompareCodecsOptions): Promise<CodecComparison> {
  checkOptions(options, CODEC_PARAMETERS, [...CONTENT_OPTIONS, 'onProgress']);
  const original = contentBytes(options);
  const report = progressReport(options);
  const runs = (Object.keys(FILE_CODECS) as Codec[]).flatMap((codec) => {
    const settings = codecSettings(codec, options);
    return appliesTo(DICTIONARY, codec) ? choicesOf(DICTIONARY).map((dictionary) => ({ ...settings, dictionary }) as CodecSettings) : settings;
  });
  const effort = ({ codec }: CodecSettings) => FILE_CODECS[codec].file.effort;
  const sharePerEffort = (1 - GZIP_SHARE) / runs.reduce((sum, run) => sum + effort(run), 0);

  const rows: CodecRow[] = [];
  let done = 0;
  for (const run of runs) {
    const row = await codecRow(calls, original, run, partOf(report, done, (done += effort(run) * sharePerEffort)));
    const twin = rows.find(({ codec }) => codec === row.codec);
    if (twin) requireSame(row.bytes, twin.bytes);
    rows.push({ ...row, bytes: (twin ?? row).bytes });
  }
  // Firefox has gzip only from version 113.
  if (typeof CompressionStream === 'function') rows.push(await gzipRow(original, partOf(report, done, 1)));
  return { originalSize: original.length, entropy: calls.entropy(original), rows };
}

export function sweepCodec(calls: CodecCalls, options: SweepOptions): Sweep {
  checkOptions(options, { dictionary: DICTIONARY }, [...CONTENT_OPTIONS, ...Object.keys(CODEC_PARAMETERS), 'parameter', 'values', 'onProgress']);
  const original = contentBytes(options);
  const report = progressReport(options);
  const { parameter } = options;
  checkOption('parameter', SWEPT_PARAMETER, parameter);
  const { swept, for: [codec] } = SWEPT_PARAMETERS[parameter];
  const { values = [...swept] } = options;
  if (!Array.isArray(values) || values.length === 0) fail('bad-option', 'The values of a sweep must be a list of numbers.');
  const runs = Array.from(values, (value) => codecSettings(codec, { ...options, [parameter]: value ?? NaN }));

  const points = runs.map((settings, index) => {
    const part = partOf(report, index / runs.length, (index + 1) / runs.length);
    const { bytes, parameters, figures, compressMs } = calls.compress(original, settings, partOf(part, 0, 0.8));
    calls.verify(bytes, original, partOf(part, 0.8, 1));
    const sizes = compressionSizes(original.length, bytes.length);
    return { value: values[index], parameters, ...sizes, figures, compressMs, verified: true };
  });
  return { codec, parameter, points };
}
