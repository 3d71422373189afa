// Chooses the columns and series of a compression report; core/write writes the files.
import german from '../../../assets/translations/de/compress-export.json';
import type {
  ChartedFigure,
  CodecComparison,
  CodecFigures,
  CodecParameters,
  CodecRow,
  ExportCompressionOptions,
  Sweep,
  SweptParameter,
} from '../compress/compress-types';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { checkOptions } from '../base/option';
import { CODECS, DICTIONARY } from '../codecs';

type Wording = keyof typeof german;
type Named<Result> = Result & { name: string };
type Measured = Partial<Omit<CodecRow, 'bytes'>>;
/** A line of the table. */
type Entry = Measured & CodecParameters & CodecFigures & { name: string; entropy?: number };
type Figure = ChartedFigure | SweptParameter | keyof CodecFigures | 'originalSize' | 'entropy';

/** In the order of the table, each with its heading and its decimal places. */
const COLUMNS: Record<Figure, [Wording, number]> = {
  window: ['Window', 0],
  lookahead: ['Lookahead', 0],
  dictionaryBits: ['Dictionary bits', 0],
  originalSize: ['Original (bytes)', 0],
  compressedSize: ['Compressed (bytes)', 0],
  ratio: ['Ratio (% of the original)', 2],
  bitsPerByte: ['Bits per byte', 3],
  entropy: ['Entropy (bits per byte)', 3],
  compressMs: ['Compressing (ms)', 3],
  decompressMs: ['Decompressing (ms)', 3],
  distinctBytes: ['Distinct bytes', 0],
  tableBits: ['Bits of the table', 0],
  codeBits: ['Bits of the codewords', 0],
  longestCodeword: ['Longest codeword (bits)', 0],
  meanCodewordLength: ['Mean codeword (bits)', 3],
  phraseTokens: ['Phrase tokens', 0],
  literalTokens: ['Literal tokens', 0],
  meanPhraseLength: ['Characters per phrase', 3],
  meanTokenLength: ['Characters per token', 3],
  codes: ['Codes written', 0],
  resets: ['Resets', 0],
  meanStringLength: ['Mean string length', 3],
};
const CHARTED_FIGURES = ['ratio', 'bitsPerByte', 'compressedSize', 'compressMs', 'decompressMs'];

/** NaN where there is none. */
function valueOf(entry: Partial<Record<Figure, number | null>> | undefined, figure: Figure): number {
  const value = entry?.[figure];
  return typeof value === 'number' && value >= 0 && value < 2 ** 40 ? value * (figure === 'ratio' ? 100 : 1) : NaN;
}

class Report {
  constructor(
    private readonly native: Native,
    private readonly isGerman: boolean,
  ) {}

  table(entries: Entry[], markdown: boolean): string {
    const figures = (Object.keys(COLUMNS) as Figure[]).filter((figure) => entries.some((entry) => figure in entry));
    const cell = (entry: Entry, figure: Figure) => {
      const value = valueOf(entry, figure);
      return Number.isNaN(value) ? '' : value.toFixed(COLUMNS[figure][1]).replace('.', this.isGerman ? ',' : '.');
    };
    return this.write('textTable', {
      format: markdown ? 'markdown' : 'csv',
      head: [this.word('File'), this.word('Codec'), ...figures.map((figure) => this.heading(figure))],
      rows: entries.map((entry) => [entry.name, this.codecName(entry), ...figures.map((figure) => cell(entry, figure))]),
      alignment: `ll${'r'.repeat(figures.length)}`,
    });
  }

  bars(files: Named<CodecComparison>[], figure: ChartedFigure): string {
    const isTime = figure.endsWith('Ms');
    // The two dictionaries differ only in time.
    const series = files[0].rows.flatMap((row, at) => {
      if (!isTime && row.parameters?.dictionary === 'tree') return [];
      const name = this.codecName(isTime ? row : { codec: row.codec });
      return { name, values: files.map((file) => valueOf(file.rows[at], figure)) };
    });
    const entropyMark = ({ entropy, originalSize }: CodecComparison) => {
      const bound = { ratio: entropy / 8, bitsPerByte: entropy, compressedSize: (entropy * originalSize) / 8 };
      return originalSize > 0 ? valueOf(bound, figure) : NaN;
    };
    return this.write('figureChart', {
      title: this.word('Codecs compared'),
      valueTitle: this.heading(figure),
      categories: files.map((file) => file.name),
      series,
      marks: isTime ? undefined : { name: this.word('Byte entropy'), values: files.map(entropyMark) },
      places: figure === 'ratio' ? 1 : 2,
    });
  }

  lines(files: Named<Sweep>[]): string {
    const { parameter, codec } = files[0];
    const values = [...new Set(files.flatMap((file) => file.points.map((point) => point.value)))].sort((a, b) => a - b);
    return this.write('figureChart', {
      title: this.codecName({ codec }),
      valueTitle: this.heading('ratio'),
      categoryTitle: this.heading(parameter),
      categories: values.map(String),
      positions: values.map((value) => (parameter === 'dictionaryBits' ? value : Math.log2(value))),
      series: files.map(({ name, points }) => ({
        name,
        values: values.map((value) => valueOf(points.find((point) => point.value === value), 'ratio')),
      })),
    });
  }

  private word(english: Wording): string {
    return this.isGerman ? german[english] : english;
  }

  private heading(figure: Figure): string {
    return this.word(COLUMNS[figure][0]);
  }

  private codecName({ codec = 'gzip', parameters }: Measured): string {
    if (!parameters?.dictionary) return CODECS[codec].title;
    return this.word(DICTIONARY.choices[parameters.dictionary]);
  }

  private write(binding: string, request: object): string {
    return this.native.call(binding, { ...request, decimalComma: this.isGerman });
  }
}

const isListOf = <Item>(list: Item[], test: (item: Item) => boolean) =>
  Array.isArray(list) && list.length > 0 && list.every((item) => item && test(item));
const hasCodec = ({ codec }: Measured) => Object.hasOwn(CODECS, String(codec));
const isComparison = (file: Named<CodecComparison>) => typeof file.name === 'string' && isListOf(file.rows, hasCodec);
const isSweep = (file: Named<Sweep>) =>
  typeof file.name === 'string' &&
  hasCodec(file) &&
  Object.hasOwn(COLUMNS, file.parameter) &&
  isListOf(file.points, ({ value }) => Number.isSafeInteger(value) && value > 0);
const entryOf = (file: object & { name: string }, row: Measured): Entry => ({ ...file, ...row, ...row.parameters, ...row.figures });

export function exportCompression(native: Native, options: ExportCompressionOptions): string {
  checkOptions(options, {}, ['files', 'format', 'figure', 'language']);
  const { format, figure = 'ratio', language = 'en' } = options;
  if (!['csv', 'markdown', 'svg'].includes(format)) {
    fail('bad-option', 'There is no report format "{0}". Choose csv, markdown or svg.', String(format));
  }
  if (!CHARTED_FIGURES.includes(figure)) {
    fail('bad-option', 'There is no figure "{0}". Choose one of {1}.', String(figure), CHARTED_FIGURES.join(', '));
  }
  if (language !== 'en' && language !== 'de') fail('bad-option', 'The language must be en or de.');
  const report = new Report(native, language === 'de');

  const comparisons = options.files as Named<CodecComparison>[];
  if (isListOf(comparisons, isComparison)) {
    if (format === 'svg') return report.bars(comparisons, figure);
    return report.table(comparisons.flatMap((file) => file.rows.map((row) => entryOf(file, row))), format === 'markdown');
  }
  const sweeps = options.files as Named<Sweep>[];
  if (!isListOf(sweeps, (file) => isSweep(file) && file.parameter === sweeps[0].parameter)) {
    fail('bad-option', 'Give a list of comparisons, or of sweeps of one parameter, each with a name.');
  }
  if (format === 'svg') return report.lines(sweeps);
  return report.table(sweeps.flatMap((file) => file.points.map((point) => entryOf(file, point))), format === 'markdown');
}
