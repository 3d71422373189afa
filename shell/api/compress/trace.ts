// The dictionary coders as on an exercise sheet; see docs/tracing.md.
import german from '../../../assets/translations/de/trace-table.json';
import { BeadcodeError, fail } from '../base/error';
import type { Native } from '../base/native';
import { checkOption, checkOptions, pick, type Values } from '../base/option';
import { TRACE_FORMAT, TRACE_OPTIONS, TRACE_RULES, type TRACED_CODECS } from '../codecs';
import { fileRequest } from '../read/read';
import type { Message } from '../types';
import { contentBytes } from './codec-calls';
import type { ByteRange, CompressionStep } from './compress-types';

export type TraceCodec = keyof typeof TRACED_CODECS;

/** Give `text` or `bytes`: the text to encode, or with `decode` the answer. Each codec reads only its own options. */
export interface TraceOptions extends Values<typeof TRACE_OPTIONS> {
  text?: string;
  /** A text file. Line breaks at its end do not count. */
  bytes?: Uint8Array | ArrayBuffer;
  /** Returns a wrong token as `fault`, with all that came before it. */
  partial?: boolean;
}

export interface StepTable {
  /** The code of each names what it holds. */
  columns: Message[];
  /** One for each token. */
  rows: string[][];
}

export interface TraceLesson {
  steps: CompressionStep[];
  table: StepTable;
}

export interface BitField {
  /** Its code is flag, distance, length, index, code or symbol. */
  name: Message;
  digits: string;
}

export interface TraceToken extends ByteRange {
  written: string;
  /** In binary: its fields, their bits together, and the bits of its symbols as they are. */
  fields: BitField[];
  bits: number;
  plainBits: number;
}

export interface TraceEntry extends ByteRange {
  code: number;
  /** The code in decimal or hex. */
  written: string;
}

/** The ranges in it count `symbols`. */
export interface TraceResult {
  codec: TraceCodec;
  /** `answer`, or with `decode` the `text`. */
  output: string;
  text: string;
  /** The tokens in Beadcode's notation. */
  answer: string;
  /** Those that are in force, given or not. */
  parameters: { window?: number; lookahead?: number; minMatch?: number; firstCode?: number; firstFree?: number };
  /** LZW: the alphabet as a list for the option of that name, unless it is bytes, and the range of its codes. */
  letters?: {
    list?: string;
    codes: string;
    /** Each letter with its code; none if there are more than 32. */
    entries: { written: string; label: string }[];
  };
  /** A label for each symbol of the text. */
  symbols: string[];
  tokens: TraceToken[];
  /** What LZW or LZ78 adds to its dictionary. */
  entries: TraceEntry[];
  /** Absent with `decode`. */
  encoder?: TraceLesson;
  decoder: TraceLesson;
  notices: Message[];
  fault?: Message;
}

export interface ExportTraceOptions {
  table: StepTable;
  /** Default: text. */
  format?: (typeof TRACE_FORMAT.choices)[number];
  /** For the headings, and for CSV's separator. Default: en. */
  language?: 'en' | 'de';
}

const HEADINGS = new Map(Object.entries(german));

function isStepTable({ columns, rows }: Partial<StepTable>): boolean {
  if (!Array.isArray(columns) || !Array.isArray(rows) || columns.length === 0) return false;
  const isRow = (row: unknown) => Array.isArray(row) && row.length === columns.length && row.every((cell) => typeof cell === 'string');
  return isRow(columns.map((column) => column?.message)) && rows.every(isRow);
}

export function traceApi(native: Native) {
  return {
    /** Works LZW, LZ77, LZ78, LZSS or run lengths by hand, from a short text to the answer or back. */
    trace(options: TraceOptions): TraceResult {
      checkOptions(options, { ...TRACE_OPTIONS, partial: { kind: 'switch' } }, ['text', 'bytes']);
      const { codec = TRACE_OPTIONS.codec.default, alphabet = TRACE_RULES.alphabet.default, decode, text, bytes, encoding } = options;
      const isText = text !== undefined;
      const trace = native.call<Omit<TraceResult, 'codec' | 'output'>>('trace', {
        ...(isText ? { bytes: contentBytes({ text, bytes }) } : fileRequest({ bytes, encoding })),
        ...pick(TRACE_RULES, options),
        codec,
        alphabet,
        decode,
        isText,
        marksEnd: options.ending === 'mark',
      });
      if (trace.fault && !options.partial) throw new BeadcodeError(trace.fault);
      return { codec, output: decode ? trace.text : trace.answer, ...trace };
    },

    /** The step table of a trace's encoder or decoder, as text to take away. */
    exportTrace(options: ExportTraceOptions): string {
      checkOptions(options, { format: TRACE_FORMAT }, ['table', 'language']);
      const { table, format = 'text', language = 'en' } = options;
      checkOption('language', { kind: 'choice', choices: ['en', 'de'] }, language);
      if (!isStepTable(table ?? {})) fail('bad-option', 'Give the table of a trace\'s encoder or decoder as "table".');
      return native.call<string>('textTable', {
        format,
        head: table.columns.map(({ message }) => (language === 'de' && HEADINGS.get(message)) || message),
        rows: table.rows,
        alignment: 'l'.repeat(table.columns.length),
        decimalComma: language === 'de',
      });
    },
  };
}
