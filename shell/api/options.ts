// Each option, once; those of the codecs are in codecs.ts. From a record follow the API's type and check, the flag and
// its help. A record in one of the first five groups also becomes a link parameter, an attribute and a field of the page.
import { titlesOf, translatable, type Option, type Options } from './base/option';
import { METHODS } from './methods';

const auto = translatable('Automatic');
const ENCODING_ALIASES = new Map([
  ['utf8', 'utf-8'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['cp1252', 'windows-1252'],
]);

/** How `text` or `bytes` is read. */
export const READ_OPTIONS = {
  format: {
    kind: 'choice',
    choices: { auto, task: translatable('Task file'), text: translatable('Text'), table: translatable('Table'), bytes: translatable('Bytes') },
    default: 'auto',
    usual: 'detected',
    label: translatable('Format'),
    placeholder: 'F',
    refusal: ['unknown-format', 'There is no format "{0}". Choose {1} or {2}.'],
  },
  encoding: {
    kind: 'choice',
    choices: { auto, 'utf-8': 'UTF-8', 'utf-16le': 'UTF-16 LE', 'utf-16be': 'UTF-16 BE', 'windows-1252': 'Windows-1252' },
    respell: (value: unknown) => ENCODING_ALIASES.get(String(value).toLowerCase()) ?? String(value).toLowerCase(),
    default: 'auto',
    usual: 'detected',
    needsFile: true,
    label: translatable('Encoding'),
    placeholder: 'E',
    refusal: ['unknown-encoding', 'There is no encoding "{0}". Choose {1} or {2}.'],
  },
  column: {
    kind: 'text',
    accepts: (value: unknown): value is string | number => typeof value === 'string' || Number.isSafeInteger(value),
    usual: 'the one named as counts, or else the first',
    label: translatable('Column of counts'),
    placeholder: 'NAME',
    help: "a table's column of counts, by its heading or its number from 1",
    refusal: ['bad-option', 'The option "{0}" must be a heading or a whole number.'],
  },
} as const satisfies Options;

export const METHOD_CHOICE = {
  method: {
    kind: 'choice',
    choices: { auto, ...titlesOf(METHODS) },
    default: 'auto',
    label: translatable('Method'),
    placeholder: 'M',
    refusal: ['unknown-method', 'There is no method "{0}". Choose {1} or {2}.'],
  },
} as const satisfies Options;

/** Numbers that reach the methods under their names, in `SolveOptions` of core/solve/solve.h. Without a default they are 0 there. */
export const METHOD_OPTIONS = {
  cutOff: {
    kind: 'number',
    least: 0,
    most: 1,
    default: 0.05,
    for: ['chunks'],
    label: translatable('Cut-off'),
    placeholder: 'P',
    help: 'symbols with a smaller probability are rare',
    refusal: ['bad-cut-off', 'The cut-off must be a probability from 0 to 1.'],
  },
  chunkSize: {
    kind: 'whole',
    least: 1,
    usual: translatable('the best'),
    for: ['chunks'],
    label: translatable('Chunk size'),
    help: 'symbols in a chunk',
    refusal: ['bad-chunk-size', 'The chunk size must be a whole number above zero.'],
  },
} as const satisfies Options;

export const BLOCK_OPTIONS = {
  block: {
    kind: 'whole',
    least: 1,
    most: 20,
    default: 1,
    label: translatable('Symbols per block'),
    help: 'code blocks of N independent symbols, if they make at most 1,048,576 blocks',
    refusal: ['bad-block', 'A block must have a whole number of symbols, from {0} to {1}.'],
  },
} as const satisfies Options;

export const LIMITS = {
  maxLength: {
    kind: 'number',
    least: Number.MIN_VALUE,
    usual: translatable('no limit'),
    label: translatable('Longest codeword'),
    placeholder: 'L',
    help: 'allow no codeword longer than L',
    refusal: ['bad-max-length', 'The maximum length must be a number above zero with at most six decimal places.'],
  },
  timeLimit: {
    kind: 'number',
    least: 0,
    default: 10,
    label: translatable('Time limit in s'),
    placeholder: 'SECONDS',
    help: 'for each search, which then settles for the best code so far',
    refusal: ['bad-time-limit', 'The time limit must be a number of seconds, not negative.'],
  },
} as const satisfies Options;

/** docs/tree-and-steps.md explains each rule. */
export const HUFFMAN_RULES = {
  ties: {
    kind: 'choice',
    choices: ['oldest', 'newest', 'alphabetical'],
    default: 'oldest',
    for: ['huffman'],
    placeholder: 'RULE',
    help: 'which of two equally heavy entries goes first',
  },
  symbolOrder: {
    kind: 'choice',
    choices: ['ascending', 'descending'],
    default: 'ascending',
    for: ['huffman'],
    placeholder: 'ORDER',
    help: 'the order of symbols in a tie',
  },
  branches: {
    kind: 'choice',
    choices: ['lighter', 'heavier', 'cheaper'],
    usual: 'lighter for equal costs, else cheaper',
    for: ['huffman'],
    placeholder: 'RULE',
    help: 'which entry gets 0, or the heavier gets the cheaper letter',
  },
} as const satisfies Options;

export const FANO_RULES = {
  cutTies: {
    kind: 'choice',
    choices: ['earlier', 'later'],
    default: 'earlier',
    for: ['shannon-fano'],
    placeholder: 'RULE',
    help: 'which of two equally even cuts is taken',
  },
} as const satisfies Options;

/** With any of them, `solve` gives the very code that the method's steps build. */
export const METHOD_RULES = { ...HUFFMAN_RULES, ...FANO_RULES };

const costs = {
  kind: 'text',
  accepts: (value: unknown): value is ArrayLike<number> | string => typeof value === 'string' || Array.isArray(value) || ArrayBuffer.isView(value),
  usual: "the file's, or else 1,1",
  placeholder: 'LIST',
  help: "the letters' costs, such as 1,2,3",
  refusal: ['bad-option', 'The option "{0}" must be a list of numbers.'],
} as const satisfies Option;

/** The ways to hand over the symbols, which have no flag. */
export const SOURCES = ['weights', 'text', 'bytes', 'symbols'];
export const DEFAULT_COSTS = [1, 1];

export const INPUT_OPTIONS = { ...READ_OPTIONS, costs, ...BLOCK_OPTIONS };
export const PROBLEM_OPTIONS = { ...INPUT_OPTIONS, maxLength: LIMITS.maxLength };
/** For a call that searches for the optimum on its way. */
export const SEARCH_OPTIONS = { ...INPUT_OPTIONS, ...LIMITS };
export const COMPARE_OPTIONS = { ...SEARCH_OPTIONS, ...METHOD_OPTIONS, ...METHOD_RULES };

/** Of `compare` and `check`, without a flag. */
export const WITH_BEST = { withBest: { kind: 'switch' } } as const satisfies Options;

export const COMPARE_BLOCKS_OPTIONS = { ...COMPARE_OPTIONS, ...METHOD_CHOICE };

export const SOLVE_OPTIONS = {
  ...PROBLEM_OPTIONS,
  ...METHOD_CHOICE,
  ...COMPARE_OPTIONS,
  canonical: { kind: 'switch', help: 'give the canonical codewords; needs equal costs' },
} as const satisfies Options;

export const CHECK_OPTIONS = {
  content: {
    kind: 'choice',
    choices: ['auto', 'codewords', 'lengths'],
    usual: 'detected',
    placeholder: 'C',
    refusal: ['bad-option', 'A table cannot hold "{0}". Choose {1} or {2}.'],
  },
  ...SEARCH_OPTIONS,
} as const satisfies Options;

export const FOLD_OPTIONS = {
  maxLeaves: {
    kind: 'whole',
    least: 1,
    most: 100_000,
    default: 2000,
    help: 'fold the lightest subtrees until the tree has this many ends',
    refusal: ['bad-option', 'The number of leaves to show must be a whole number from {0} to {1}.'],
  },
} as const satisfies Options;

export const TREE_FORMAT = { kind: 'choice', choices: ['svg', 'dot'], default: 'svg', placeholder: 'FORMAT' } as const satisfies Option;

export const TABLE_FORMAT = {
  kind: 'choice',
  choices: ['text', 'csv', 'json', 'markdown', 'latex', 'slip'],
  placeholder: 'F',
  help: 'print only the table (a slip is an SVG to print)',
  refusal: ['bad-option', 'There is no table format "{0}". Choose {1} or {2}.'],
} as const satisfies Option;

export const MESSAGE_OPTIONS = {
  separator: { kind: 'text', usual: 'a space for words, or else nothing', placeholder: 'S', help: 'between symbols; \\n and \\t work' },
} as const satisfies Options;

export const ENCODE_OPTIONS = {
  ...MESSAGE_OPTIONS,
  arithmetic: { kind: 'switch', help: "use arithmetic coding with the code's counts and costs, not its codewords" },
} as const satisfies Options;

export const DECODE_OPTIONS = {
  ...ENCODE_OPTIONS,
  messageLength: {
    kind: 'whole',
    least: 0,
    most: 100_000_000,
    usual: "the label's, or the sum of the counts",
    help: 'the symbols in an arithmetic chain',
  },
  canonical: { kind: 'switch', help: 'use the canonical codewords, and find them by subtraction' },
  steps: { kind: 'switch', help: 'explain the first 2,000 steps' },
} as const satisfies Options;
