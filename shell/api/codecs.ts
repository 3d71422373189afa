// Each codec and each of their options, once.
import { appliesTo, having, titlesOf, translatable, type Option, type Options } from './base/option';
import { READ_OPTIONS, TABLE_FORMAT } from './options';

export interface CodecRecord {
  title: string;
  /** For a codec that writes .bead files: its number in them, and its usual time beside the others, which paces progress. */
  file?: { number: number; effort: number };
  /** Whether `trace` works it by hand. */
  isTraced?: true;
}

export const CODECS = {
  huffman: { title: 'Huffman', file: { number: 1, effort: 3 } },
  lzss: { title: 'LZSS', file: { number: 2, effort: 32 }, isTraced: true },
  lzw: { title: 'LZW', file: { number: 3, effort: 17 }, isTraced: true },
  lz77: { title: 'LZ77', isTraced: true },
  lz78: { title: 'LZ78', isTraced: true },
  rle: { title: 'RLE', isTraced: true },
  /** The platform's, for comparison. */
  gzip: { title: 'gzip' },
} satisfies Record<string, CodecRecord>;

export const FILE_CODECS = having('file', CODECS);
export const TRACED_CODECS = having('isTraced', CODECS);

export const CODEC = {
  kind: 'choice',
  choices: titlesOf(FILE_CODECS),
  default: 'huffman',
  placeholder: 'C',
  refusal: ['unknown-codec', 'There is no codec "{0}". Choose {1} or {2}.'],
} as const satisfies Option;

/** A codec reads, and checks, only its own. The ranges are those of docs/bead-format.md. */
export const CODEC_PARAMETERS = {
  window: {
    kind: 'whole',
    least: 1,
    most: 65536,
    default: 4096,
    for: ['lzss'],
    swept: [16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536],
    label: translatable('LZSS window'),
    help: 'how far back a match may start',
    refusal: ['bad-window', 'The window must be a whole number from {0} to {1}.'],
  },
  lookahead: {
    kind: 'whole',
    least: 2,
    most: 1024,
    default: 18,
    for: ['lzss'],
    // The longest matches that lengths of 1 to 9 bits can state with the default window.
    swept: [3, 5, 9, 18, 34, 66, 130, 258, 514],
    label: translatable('LZSS lookahead'),
    help: 'the longest match',
    refusal: ['bad-lookahead', 'The lookahead must be a whole number from {0} to {1}.'],
  },
  dictionaryBits: {
    kind: 'whole',
    least: 9,
    most: 16,
    default: 12,
    for: ['lzw'],
    swept: [9, 10, 11, 12, 13, 14, 15, 16],
    label: translatable('LZW dictionary'),
    help: 'the dictionary has 2^N entries',
    refusal: ['bad-dictionary-bits', "The dictionary's bits must be a whole number from {0} to {1}."],
  },
} as const satisfies Options;

export const DICTIONARY = {
  kind: 'choice',
  choices: { hash: 'LZW, hash table', tree: 'LZW, search tree' },
  default: 'hash',
  for: ['lzw'],
  placeholder: 'D',
  help: 'the output is the same',
  refusal: ['unknown-dictionary', 'There is no dictionary "{0}". Choose {1} or {2}.'],
} as const satisfies Option;

export const CODEC_OPTIONS = { ...CODEC_PARAMETERS, dictionary: DICTIONARY };
export const SWEPT_PARAMETERS = having('swept', CODEC_PARAMETERS);

export const COMPRESS_OPTIONS = {
  codec: CODEC,
  ...CODEC_OPTIONS,
  verify: { kind: 'switch', help: 'decompress and compare before writing' },
} as const satisfies Options;

const WINDOWED = ['lzss', 'lz77'];
const CODE_RANGE = { kind: 'whole', least: 0, most: 1_000_000, for: ['lzw'] } as const;
const noLimit = translatable('no limit');

/** What courses do differently; docs/tracing.md explains each. The core fills in those that are not given. */
export const TRACE_RULES = {
  alphabet: {
    kind: 'text',
    default: 'bytes',
    for: ['lzw'],
    label: translatable('Alphabet'),
    placeholder: 'A',
    help: "bytes, latin1, ascii, text for the text's own letters, or a list such as AB",
  },
  firstCode: { ...CODE_RANGE, default: 0, label: translatable('First code'), help: "the first letter's code" },
  firstFree: { ...CODE_RANGE, usual: translatable('the next'), label: translatable('First free code'), help: "the first new entry's code" },
  dictionaryBits: { ...CODEC_PARAMETERS.dictionaryBits, least: 2, default: undefined, usual: noLimit, label: translatable('Dictionary bits') },
  hex: { kind: 'switch', for: ['lzw'], help: 'write and read codes in hex' },
  window: { ...CODEC_PARAMETERS.window, for: WINDOWED, label: translatable('Window') },
  lookahead: { ...CODEC_PARAMETERS.lookahead, least: 1, for: WINDOWED, label: translatable('Lookahead') },
  minMatch: {
    kind: 'whole',
    least: 1,
    most: 1024,
    usual: translatable('what pays'),
    for: ['lzss'],
    label: translatable('Shortest match'),
    help: 'the shortest match that becomes a phrase',
  },
  ending: {
    kind: 'choice',
    choices: { symbol: translatable('with its last symbol'), mark: translatable('with EOF') },
    default: 'symbol',
    for: ['lz77', 'lz78'],
    label: translatable('An open phrase ends'),
    placeholder: 'E',
    help: 'a text that stops inside a phrase ends with its last symbol, or with EOF',
  },
  maxRun: { kind: 'whole', least: 1, most: 65536, usual: noLimit, for: ['rle'], label: translatable('Longest run'), help: 'the largest count' },
} as const satisfies Options;

export const TRACE_OPTIONS = {
  codec: { ...CODEC, choices: titlesOf(TRACED_CODECS), default: 'lzw' },
  decode: { kind: 'switch', help: 'FILE holds an answer; go back to the text' },
  ...TRACE_RULES,
  encoding: READ_OPTIONS.encoding,
} as const satisfies Options;

export const TRACE_FORMAT = { ...TABLE_FORMAT, choices: ['text', 'markdown', 'csv', 'latex'], help: 'print only the table' } as const satisfies Option;

export const optionsOfCodec = (codec: string, options: Options = CODEC_OPTIONS): [string, Option][] =>
  Object.entries(options).filter(([, option]) => appliesTo(option, codec));
