// The kinds of exercise, and the options that choose one; see docs/practice.md.
import { translatable, type Options } from './base/option';

/** As in core/teach/practice/exercise.cpp. A series without `kinds` goes through them in this order, so keep it. */
export const EXERCISE_KINDS = {
  huffman: translatable('Huffman code'),
  beads: translatable('Unequal costs'),
  canonical: translatable('Canonical code'),
  decode: translatable('Read a chain'),
  figures: translatable('Entropy and efficiency'),
  'lzw-encode': translatable('Encode with LZW'),
  'lzw-decode': translatable('Decode with LZW'),
} as const;

export type ExerciseKind = keyof typeof EXERCISE_KINDS;

export const EXERCISE_OPTIONS = {
  kind: { kind: 'choice', choices: EXERCISE_KINDS, placeholder: 'K' },
  level: { kind: 'whole', least: 1, most: 3, default: 1, placeholder: 'L', help: 'how hard it is' },
  seed: { kind: 'whole', least: 0, most: Number.MAX_SAFE_INTEGER, help: 'which exercise of that kind and level' },
  language: { kind: 'choice', choices: ['en', 'de'], default: 'en', placeholder: 'LANG' },
} as const satisfies Options;

export interface ExerciseChoice {
  kind: ExerciseKind;
  level: number;
  seed: number;
}

export interface ExerciseSeries {
  kinds: readonly ExerciseKind[];
  level: number;
  seed: number;
}

/** `index` counts from 0. */
export const seriesEntry = ({ kinds, level, seed }: ExerciseSeries, index: number): ExerciseChoice => ({
  kind: kinds[index % kinds.length],
  level,
  seed: seed + index,
});
