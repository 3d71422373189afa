// Each link parameter, once. All are attributes of <beadcode-app> too, under their names with dashes.
import { dashed, mapRecords, translatable, type Option, type Options } from '../../api/base/option';
import { CODEC_PARAMETERS, TRACE_OPTIONS, TRACE_RULES } from '../../api/codecs';
import { BLOCK_OPTIONS, LIMITS, METHOD_CHOICE, METHOD_OPTIONS, METHOD_RULES, READ_OPTIONS } from '../../api/options';
import { PRACTICE_SETTINGS } from './practice-series';

/** As in web/ui/view_list.cpp. */
export const VIEWS = ['solve', 'tree', 'steps', 'canonical', 'encode', 'check', 'compare', 'compress', 'practice'];

const text = { kind: 'text' } as const;

/** A menu always shows a choice. A field starts empty, with its default as a hint. */
export const untouched = (option: Option): string => (option.kind === 'choice' ? String(option.default ?? '') : '');

export const SOLVER_SETTINGS = { ...METHOD_CHOICE, ...LIMITS, ...METHOD_OPTIONS };

/** What states the problem. A link that has any of them replaces the whole input. */
export const INPUT_SETTINGS = { text, costs: text, unit: text, ...READ_OPTIONS, ...BLOCK_OPTIONS, ...SOLVER_SETTINGS };

/** Of Compress → Steps. */
export const TRACE_SETTINGS = {
  traceCodec: { ...TRACE_OPTIONS.codec, default: 'lzss', label: translatable('Codec') },
  traceDirection: {
    kind: 'choice',
    choices: { encode: translatable('Encoder'), decode: translatable('Decoder') },
    default: 'encode',
    label: translatable('Direction'),
  },
  traceText: { ...text, label: translatable('A short text') },
  traceAnswer: { ...text, label: translatable('An answer to decode') },
  traceAlphabet: TRACE_RULES.alphabet,
  traceFirstCode: TRACE_RULES.firstCode,
  traceFirstFree: TRACE_RULES.firstFree,
  traceDictionaryBits: TRACE_RULES.dictionaryBits,
  traceCodes: {
    kind: 'choice',
    choices: { decimal: translatable('Decimal'), hex: translatable('Hex') },
    default: 'decimal',
    for: TRACE_RULES.hex.for,
    label: translatable('Codes'),
  },
  traceWindow: TRACE_RULES.window,
  traceLookahead: TRACE_RULES.lookahead,
  traceMinMatch: TRACE_RULES.minMatch,
  traceEnding: TRACE_RULES.ending,
  traceMaxRun: TRACE_RULES.maxRun,
} as const satisfies Options;

/** For `Kept::flag` and `Kept::step`. */
export const flag = { kind: 'choice', choices: ['off', 'on'], default: 'off' } as const;
const step = { kind: 'whole', least: 1, most: 1_000_000_000, default: 1 } as const;

/** Marks settings that a shared link holds only while this view is open. */
const ofView = <const Records extends Options>(view: string, records: Records) =>
  mapRecords<Option, Option>(records, (record) => ({ ...record, view })) as Records;

/** What the views show. These change one by one, and leave the input alone. */
export const VIEW_SETTINGS = {
  view: { kind: 'choice', choices: [...VIEWS, 'plain'], default: VIEWS[0] },
  present: flag,
  /** The selected one, by its name. */
  symbol: text,
  ...METHOD_RULES,
  ...ofView('solve', {
    sort: { kind: 'choice', choices: ['symbol', 'count', 'share', 'codeword', 'indices', 'length'], default: 'count' },
    sortOrder: { kind: 'choice', choices: ['ascending', 'descending'], default: 'descending' },
    filter: text,
  }),
  ...ofView('tree', { folds: text, node: step }),
  ...ofView('steps', {
    lesson: { kind: 'choice', choices: ['huffman', 'levels', 'trap', 'shannon-fano', 'shannon', 'arithmetic'] },
    step,
    arithmeticText: text,
  }),
  ...ofView('check', { checkTable: text, checkContent: { kind: 'choice', choices: ['auto', 'codewords', 'lengths'], default: 'auto' } }),
  ...ofView('compress', {
    compressPart: { kind: 'choice', choices: ['results', 'sweep', 'steps'], default: 'results' },
    ...CODEC_PARAMETERS,
    figure: { kind: 'choice', choices: ['ratio', 'bits-per-byte', 'size', 'compress-time', 'decompress-time'], default: 'ratio' },
    sweep: { kind: 'choice', choices: ['window', 'lookahead', 'dictionary-bits'], default: 'window' },
    compressFile: step,
    sweepFile: { ...step, least: 0, default: 0 },
    ...TRACE_SETTINGS,
    traceStep: step,
  }),
  ...ofView('canonical', { canonicalChain: text, canonicalStep: step }),
  ...ofView('encode', {
    encodeDirection: { kind: 'choice', choices: ['encode', 'decode'], default: 'encode' },
    arithmetic: flag,
    encodeText: text,
    decodeChain: text,
    decodeStep: step,
  }),
  ...ofView('practice', PRACTICE_SETTINGS),
} as const satisfies Options;

/** No settings: link.ts reads each in its own way. */
export const PAGE_PARAMETERS = {
  example: text,
  code: text,
  names: text,
  colors: text,
  views: { kind: 'choice', choices: VIEWS },
  lang: { kind: 'choice', choices: ['auto', 'en', 'de'], default: 'auto' },
  theme: { kind: 'choice', choices: ['auto', 'light', 'dark'], default: 'auto' },
} as const satisfies Options;

const ALL: Options = { ...INPUT_SETTINGS, ...VIEW_SETTINGS, ...PAGE_PARAMETERS };

/** By their names in a link. */
export const PARAMETERS = new Map(
  Object.entries(ALL).flatMap(([name, option]) => (option.needsFile ? [] : [[dashed(name), { name, option }] as const])),
);
