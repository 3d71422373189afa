// Chooses and words the exercises of a worksheet and its key; core/write/handout.h writes the files.
import german from '../../../assets/translations/de/handouts.json';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { seriesEntry, type ExerciseChoice } from '../exercises';
import { practiceApi, type Exercise } from '../teach/practice';
import { asksForCode, checkedHandout, WORKSHEET_OPTIONS, type HandoutOptions } from '../teaching';

export interface ExportWorksheetOptions extends HandoutOptions {
  /** Default: 1. */
  variants?: number;
  /** Default: html. */
  format?: 'html' | 'latex';
  /** Puts the worked solutions into the key. */
  steps?: boolean;
}

export interface WorksheetFiles {
  sheet: string;
  key: string;
  /** The exercises of each variant, for `exercise` and `grade`. */
  variants: ExerciseChoice[][];
}

const MOST_EXERCISES = 1000;
/** A small kind can run out of exercises, so the search for an unused one must end. */
const MOST_REDRAWS = 40;

/** @internal */
export const handoutWording =
  (language: string) =>
  (pattern: keyof typeof german, ...values: number[]): string =>
    (language === 'de' ? german[pattern] : pattern).replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));

type Wording = ReturnType<typeof handoutWording>;

/** The answer is a line such as "A 01" for each symbol. */
const codewordsOf = ({ answer }: Exercise): string[] => answer.trim().split('\n').map((line) => line.split(' ')[1]);

function totalOf(exercise: Exercise): number {
  const { counts = [], costs = [] } = exercise.data;
  return codewordsOf(exercise).reduce((total, word, at) => [...word].reduce((sum, bead) => sum + counts[at] * costs[Number(bead)], total), 0);
}

function answerLines({ kind, answer }: Exercise, word: Wording) {
  if (kind !== 'figures') return [{ label: word(kind === 'lzw-encode' ? 'Codes:' : 'Text:'), value: answer }];
  return answer.split('; ').map((figure) => ({ label: figure.slice(0, 3), value: figure.slice(4) }));
}

/** What sheet and key have in common. `shown` gives what stands in the place of an answer. */
function itemOf(exercise: Exercise, index: number, word: Wording, shown: (answer: string) => string) {
  const { title, table, given } = exercise;
  const isCode = asksForCode(exercise.kind);
  return {
    heading: `${index + 1}. ${title}`,
    table: isCode ? [...table, [word('Codeword'), ...codewordsOf(exercise).map(shown)]] : table,
    given: given && [{ label: `${given.label}:`, value: given.text }],
    answers: isCode ? [] : answerLines(exercise, word).map(({ label, value }) => ({ label, value: shown(value) })),
  };
}

function sheetItem(exercise: Exercise, index: number, word: Wording) {
  const { kind, level, task } = exercise;
  const workingSpaceMm = kind === 'decode' ? 0 : kind === 'canonical' ? 10 : kind === 'figures' ? 25 : 35 + 10 * level;
  return { ...itemOf(exercise, index, word, () => ''), text: task, workingSpaceMm };
}

function keyItem(exercise: Exercise, index: number, word: Wording, steps = false) {
  const { kind, level, seed, joins, solution } = exercise;
  return {
    ...itemOf(exercise, index, word, (answer) => answer),
    aside: `${kind}, ${word('level {0}, seed {1}', level, seed)}`,
    text: joins.length > 0 ? word('This is one of several right codes. Any prefix code with the total {0} is right.', totalOf(exercise)) : '',
    steps: steps ? solution : [],
  };
}

export function worksheetApi(native: Native) {
  const practice = practiceApi(native);

  function drawVariants({ count, language, ...series }: Required<HandoutOptions>, variants: number): Exercise[][] {
    const used = new Set<string>();
    function draw({ seed, ...choice }: ExerciseChoice, redraws = 0): Exercise {
      const exercise = practice.exercise({ ...choice, seed: seed + redraws * MOST_EXERCISES, language });
      if (used.has(exercise.question) && redraws < MOST_REDRAWS) return draw({ seed, ...choice }, redraws + 1);
      used.add(exercise.question);
      return exercise;
    }
    return Array.from({ length: variants }, (_, variant) =>
      Array.from({ length: count }, (_, index) => draw(seriesEntry({ ...series, seed: series.seed + variant * count }, index))),
    );
  }

  return {
    /** A worksheet in several variants, and its answer key as a file of its own. */
    exportWorksheet(options: ExportWorksheetOptions = {}): WorksheetFiles {
      const handout = checkedHandout(options, WORKSHEET_OPTIONS);
      const { variants = 1, format = 'html', steps } = options;
      const { count, language } = handout;
      if (variants * count > MOST_EXERCISES) {
        fail('too-many-exercises', '{0} variants of {1} exercises are too many. A worksheet holds at most {2} in all.', variants, count, MOST_EXERCISES);
      }
      const word = handoutWording(language);
      const title = handout.title || word('Exercises on coding');
      const drawn = drawVariants(handout, variants);
      // Each exercise names its variant, as a variant may take several pages.
      const partsOf = (itemFor: (exercise: Exercise, index: number) => { heading: string; aside?: string }) =>
        drawn.map((exercises, variant) => {
          const heading = variants > 1 ? word('Variant {0}', variant + 1) : '';
          return { heading, items: exercises.map(itemFor).map((item) => ({ ...item, aside: [heading, item.aside].filter(Boolean).join(' · ') })) };
        });
      const rules = Array.from(new Map(drawn[0].map(({ title, marking }) => [title, marking])), ([heading, text]) => ({ heading, text }));
      const write = (request: object) => native.call<string>('handout', { format, language, ...request });
      return {
        sheet: write({ title, nameLabel: word('Name:'), parts: partsOf((exercise, index) => sheetItem(exercise, index, word)) }),
        key: write({
          title: `${word('Answer key')}: ${title}`,
          parts: [...partsOf((exercise, index) => keyItem(exercise, index, word, steps)), { heading: word('Marking'), items: rules }],
        }),
        variants: drawn.map((exercises) => exercises.map(({ kind, level, seed }) => ({ kind, level, seed }))),
      };
    },
  };
}
