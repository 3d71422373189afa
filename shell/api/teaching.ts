// The options of what a teacher hands out; see docs/teaching.md.
import { fail } from './base/error';
import { checkOption, checkOptions, type Options } from './base/option';
import { EXERCISE_KINDS, EXERCISE_OPTIONS, type ExerciseKind } from './exercises';

const MOST_TITLE_CHARACTERS = 100;

const HANDOUT_OPTIONS = {
  level: EXERCISE_OPTIONS.level,
  seed: { kind: 'whole', least: 0, most: 999_999_999, default: 1, help: 'another seed gives other exercises' },
  count: { kind: 'whole', least: 1, most: 100, usual: 'one of each kind', help: 'how many exercises a student gets' },
  title: { kind: 'text', placeholder: 'TEXT', help: 'the heading' },
  language: EXERCISE_OPTIONS.language,
} as const satisfies Options;

export const WORKSHEET_OPTIONS = {
  ...HANDOUT_OPTIONS,
  variants: { kind: 'whole', least: 1, most: 100, default: 1, help: 'how many different sheets' },
  format: { kind: 'choice', choices: ['html', 'latex'], default: 'html', placeholder: 'FORMAT' },
  steps: { kind: 'switch', help: 'put the worked solutions into the key' },
} as const satisfies Options;

export const SCORM_OPTIONS = {
  ...HANDOUT_OPTIONS,
  passMark: { kind: 'whole', least: 0, most: 100, placeholder: 'PERCENT', usual: 'none', help: 'the score that passes' },
} as const satisfies Options;

export interface HandoutOptions {
  /** They take turns. Default: all. */
  kinds?: ExerciseKind[];
  /** 1, 2 or 3. Default: 1. */
  level?: number;
  /** Default: 1. */
  seed?: number;
  /** How many exercises a student gets. Default: one of each kind. */
  count?: number;
  title?: string;
  /** Default: en. */
  language?: 'en' | 'de';
}

/** On paper, these get a row of codewords to fill in. */
export const asksForCode = (kind: ExerciseKind): boolean => kind === 'huffman' || kind === 'beads' || kind === 'canonical';

/** With the defaults filled in, but for the title's. */
export function checkedHandout(options: HandoutOptions, records: Options, others: string[] = []): Required<HandoutOptions> {
  checkOptions(options, records, ['kinds', ...others]);
  const { kinds = Object.keys(EXERCISE_KINDS) as ExerciseKind[], level = 1, seed = HANDOUT_OPTIONS.seed.default, language = 'en' } = options;
  if (!Array.isArray(kinds)) fail('bad-option', 'Give "kinds" as a list.');
  if (kinds.length === 0) fail('bad-option', 'Choose at least one kind of exercise.');
  for (const kind of kinds) checkOption('kinds', EXERCISE_OPTIONS.kind, kind);
  const { count = kinds.length } = options;
  checkOption('count', HANDOUT_OPTIONS.count, count);
  const title = (options.title ?? '').replace(/\s+/g, ' ').replace(/\p{Surrogate}/gu, '\uFFFD').trim();
  if ([...title].length > MOST_TITLE_CHARACTERS) fail('long-title', 'The title may have at most {0} characters.', MOST_TITLE_CHARACTERS);
  return { kinds, level, seed, count, title, language };
}
