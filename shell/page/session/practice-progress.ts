// A student's progress as the texts of two settings: `marks`, which a course site stores, and `answers`.
import type { ExerciseChoice } from '../../api/exercises';
import type { PracticeSeries } from './practice-series';

export interface PracticeMark {
  /** Of the best attempt. */
  percent: number;
  attempts: number;
  /** The solution has been shown, so the mark stays. */
  isFixed: boolean;
}

export interface Progress {
  /** The exercise on the screen, from 0. */
  index: number;
  /** By exercise; the list may end early. */
  marks: PracticeMark[];
}

export const NO_MARK: PracticeMark = { percent: 0, attempts: 0, isFixed: false };

/** Version, seed, a digest of kinds and level, index, and a mark such as 75x2 or 0x1s for each exercise. */
const MARKS = /^1-(\d{1,16})-([0-9a-z]+)-(\d{1,5})((?:-(?:(?:100|\d\d?)x\d{1,6}s?)?)*)$/;

function seriesName({ kinds, level, seed }: PracticeSeries): string {
  const digest = [...kinds.join()].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 1_000_003, level);
  return `1-${seed}-${digest.toString(36)}-`;
}

export const areMarks = (text: string): boolean => MARKS.test(text);

export const seedOfMarks = (text: string): number | undefined => (areMarks(text) ? Number(text.split('-')[1]) : undefined);

/** Marks of another series count as none. */
export function readProgress(text: string, series: PracticeSeries): Progress {
  if (!areMarks(text) || !text.startsWith(seriesName(series))) return { index: 0, marks: [] };
  const [index, ...entries] = text.split('-').slice(3);
  const marks = entries.slice(0, series.count).map((entry) => {
    const [percent, attempts = 0] = entry.split(/[xs]/).map(Number);
    return { percent, attempts, isFixed: entry.endsWith('s') };
  });
  return { index: Math.min(Number(index), (series.count ?? Infinity) - 1), marks };
}

export function writeProgress({ index, marks }: Progress, series: PracticeSeries): string {
  const entries = Array.from(marks, (mark) => (mark?.attempts ? `${mark.percent}x${mark.attempts}${mark.isFixed ? 's' : ''}` : ''));
  return seriesName(series) + [index, ...entries].join('-');
}

/** What the student has done on one exercise. */
export interface PracticeWork {
  typed: string;
  joins: number[][];
  /** A table, where a tree could be built. */
  isTyping: boolean;
  showsHint: boolean;
  /** The answer that was marked last. */
  checked: string;
}

const NO_WORK: PracticeWork = { typed: '', joins: [], isTyping: false, showsHint: false, checked: '' };
const MOST_KEPT_ANSWERS = 100;

export const exerciseName = ({ kind, level, seed }: ExerciseChoice): string => `${kind} ${level} ${seed}`;

function keptAnswers(text: string): Record<string, Record<string, unknown> | undefined> {
  try {
    const { version, answers } = JSON.parse(text);
    return version === 1 ? { ...answers } : {};
  } catch {
    return {};
  }
}

export function readWork(text: string, choice: ExerciseChoice): PracticeWork {
  const kept = keptAnswers(text)[exerciseName(choice)];
  const isSound = Object.entries(NO_WORK).every(([name, usual]) => kept?.[name]?.constructor === usual.constructor);
  return isSound ? (kept as unknown as PracticeWork) : NO_WORK;
}

export function writeWork(text: string, choice: ExerciseChoice, work: PracticeWork): string {
  const entries = Object.entries({ ...keptAnswers(text), [exerciseName(choice)]: work });
  return JSON.stringify({ version: 1, answers: Object.fromEntries(entries.slice(-MOST_KEPT_ANSWERS)) });
}
