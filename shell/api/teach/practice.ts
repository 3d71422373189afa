// Exercises that mark themselves; see docs/practice.md.
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { checkOption, checkOptions, translatable } from '../base/option';
import { EXERCISE_KINDS, EXERCISE_OPTIONS, type ExerciseChoice, type ExerciseKind } from '../exercises';
import { fileRequest } from '../read/read';
import type { Message } from '../types';
import type { TreeLayout } from '../write/trees';
import { wording } from './wording';

export interface ExerciseOptions {
  kind: ExerciseKind;
  seed: number;
  /** 1, 2 or 3. Default: 1. */
  level?: number;
  /** Of all sentences. Default: en. */
  language?: 'en' | 'de';
}

/** What the student is told. Each kind has only some of it. */
export interface ExerciseData {
  symbols: string[];
  counts?: number[];
  lengths?: number[];
  codewords?: string[];
  costs?: number[];
  chain?: string;
  text?: string;
  codes?: number[];
  /** LZW's code for the first symbol. */
  firstCode?: number;
  decimals?: number;
}

/** The state after a sentence of the solution. */
export interface SolutionState {
  /** What stands on the paper. */
  soFar: string;
  /** How many of the exercise's `joins` are done. */
  joins: number;
}

export interface Exercise extends ExerciseChoice {
  version: 1;
  title: string;
  /** `task`, `table`, `given` and `answerFormat` as one text. */
  question: string;
  task: string;
  /** Each row starts with its heading, and goes on with a cell for each symbol. */
  table: string[][];
  given?: { label: string; text: string };
  answerFormat: string;
  /** The rule for partial marks. */
  marking: string;
  data: ExerciseData;
  /** One right answer, as a student would type it. */
  answer: string;
  hint: string;
  solution: string[];
  states: SolutionState[];
  /** For `joinTrees`: those that build the answer. Empty where no tree is built. */
  joins: number[][];
}

export interface GradeOptions extends ExerciseOptions {
  /** As typed, or the bytes of a text file. */
  answer: string | Uint8Array | ArrayBuffer;
}

export interface Grade extends ExerciseChoice {
  version: 1;
  /** If not, `feedback` says why, and the answer is no attempt. */
  readable: boolean;
  /** From 0 to 1, with two decimal places. */
  score: number;
  correct: boolean;
  feedback: string;
  /** Names the verdict or the mistake. */
  code: string;
  /** How the answer was read, where there was a choice. */
  notices: string[];
}

export interface JoinTreesOptions extends ExerciseOptions {
  /** Each lists the trees that it takes, by letter. The symbols are 0, 1, 2, …, and each join makes the next number. */
  joins: number[][];
}

export interface ForestRoot {
  node: number;
  /** Its symbols. */
  name: string;
  weight: number;
}

export interface Forest {
  roots: ForestRoot[];
  /** What the joins so far add to the total. */
  total: number;
  /** Several trees hang one unit below a common root, which is not meant to be drawn. */
  layout: TreeLayout;
  /** For each number in `layout.nodes`, its number in `joins`; −1 for that root. */
  nodes: number[];
  /** For `grade`, once there is one tree. */
  answer?: string;
  /** For `huffman`: the first join that rules out the least total, or else a word on a harmless last one. */
  mistake?: Message;
  remark?: Message;
}

interface NativeExercise extends Pick<Exercise, 'data' | 'answer' | 'joins'> {
  task: Message[];
  hint: Message[];
  answerFormat: Message;
  marking: Message;
  steps: (SolutionState & { sentence: Message })[];
}

function checkedChoice(options: ExerciseOptions, others?: string[]): ExerciseChoice {
  checkOptions(options, EXERCISE_OPTIONS, others);
  const { kind, seed, level = EXERCISE_OPTIONS.level.default } = options;
  checkOption('kind', EXERCISE_OPTIONS.kind, kind);
  checkOption('seed', EXERCISE_OPTIONS.seed, seed);
  return { kind, level, seed };
}

function tableOf({ symbols, counts, lengths, codewords, firstCode }: ExerciseData, word: (pattern: string) => string): string[][] {
  const rows: [string, (string | number)[] | undefined][] = [
    [translatable('Symbol'), symbols],
    [translatable('Count'), counts],
    [translatable('Length'), lengths],
    [translatable('Codeword'), codewords],
    [translatable('Code'), firstCode === undefined ? undefined : symbols.map((_, at) => firstCode + at)],
  ];
  return rows.flatMap(([heading, cells]) => (cells ? [[word(heading), ...cells.map(String)]] : []));
}

function givenOf({ chain, text, codes }: ExerciseData, word: (pattern: string) => string): Exercise['given'] {
  if (chain) return { label: word(translatable('Chain')), text: chain };
  if (text) return { label: word(translatable('Text')), text };
  return codes && { label: word(translatable('Codes')), text: codes.join(' ') };
}

function aligned(table: string[][]): string {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ').trimEnd()).join('\n');
}

export function practiceApi(native: Native) {
  return {
    /** The same kind, level and seed give the same exercise on every machine and in every release. */
    exercise(options: ExerciseOptions): Exercise {
      const choice = checkedChoice(options);
      const { word, digits, sentence, paragraph } = wording(options.language ?? 'en');
      const made = native.call<NativeExercise>('exercise', choice);
      const task = paragraph(made.task);
      const table = tableOf(made.data, word);
      const given = givenOf(made.data, word);
      const answerFormat = sentence(made.answerFormat);
      return {
        version: 1,
        ...choice,
        title: word(EXERCISE_KINDS[choice.kind]),
        question: [task, aligned(table), ...(given ? [`${given.label}: ${given.text}`] : []), answerFormat].join('\n\n'),
        task,
        table,
        ...(given && { given }),
        answerFormat,
        marking: sentence(made.marking),
        data: made.data,
        answer: digits(made.answer),
        hint: paragraph(made.hint),
        solution: made.steps.map((step) => sentence(step.sentence)),
        states: made.steps.map(({ soFar, joins }) => ({ soFar: digits(soFar), joins })),
        joins: made.joins,
      };
    },

    /** Marks an answer to that exercise. One that cannot be read is not thrown, but comes back as not `readable`. */
    grade(options: GradeOptions): Grade {
      const choice = checkedChoice(options, ['answer']);
      const { answer, language = 'en' } = options;
      if (typeof answer !== 'string' && typeof answer !== 'object') fail('bad-option', 'The option "{0}" must be a string.', 'answer');
      const { sentence, paragraph } = wording(language);
      const { readable, percent, feedback, notices } = native.call<{ readable: boolean; percent: number; feedback: Message[]; notices: Message[] }>(
        'grade',
        { ...choice, answer: fileRequest(typeof answer === 'string' ? { text: answer.replace(/\p{Surrogate}/gu, '\uFFFD') } : { bytes: answer }) },
      );
      return {
        version: 1,
        ...choice,
        readable,
        score: percent / 100,
        correct: percent === 100,
        feedback: paragraph(feedback),
        code: feedback[0].code,
        notices: notices.map(sentence),
      };
    },

    /** The trees that a student has built so far for a `huffman` or `beads` exercise. */
    joinTrees(options: JoinTreesOptions): Forest {
      const choice = checkedChoice(options, ['joins']);
      checkOption('kind', { kind: 'choice', choices: ['huffman', 'beads'] }, choice.kind);
      const { joins } = options;
      const isJoin = (join: unknown) => Array.isArray(join) && join.every((node) => node === (node | 0));
      if (!Array.isArray(joins) || !Array.from(joins).every(isJoin)) fail('bad-option', 'Give "joins" as lists of whole numbers.');
      return native.call<Forest>('joinTrees', { ...choice, joins });
    },
  };
}
