// The settings of the Practice view, and the series of exercises that they describe; see docs/practice.md.
import { EXERCISE_KINDS, EXERCISE_OPTIONS, type ExerciseKind, type ExerciseSeries } from '../../api/exercises';

const offered = { kind: 'choice', choices: ['off', 'on'], default: 'on' } as const;

/** What a teacher sets. A link that has any of them replaces them all. */
export const SERIES_SETTINGS = {
  kinds: { kind: 'text' },
  level: EXERCISE_OPTIONS.level,
  seed: EXERCISE_OPTIONS.seed,
  count: { kind: 'whole', least: 1, most: 100 },
  hints: offered,
  solutions: offered,
} as const;

/** The last two are the student's; see practice-progress.ts. */
export const PRACTICE_SETTINGS = { ...SERIES_SETTINGS, marks: { kind: 'text' }, answers: { kind: 'text' } } as const;

export type PracticeSettings = Record<keyof typeof PRACTICE_SETTINGS, string>;

export interface PracticeSeries extends ExerciseSeries {
  kinds: ExerciseKind[];
  /** Absent for an endless series. */
  count?: number;
  hints: boolean;
  solutions: boolean;
}

export const ALL_KINDS = Object.keys(EXERCISE_KINDS) as ExerciseKind[];

/** To lay under a link's view settings. */
export function seriesReplacedBy(linked: object = {}): Partial<PracticeSettings> {
  const isReplaced = Object.keys(linked).some((name) => Object.hasOwn(SERIES_SETTINGS, name));
  return isReplaced ? { kinds: '', level: '', seed: '', count: '', hints: 'on', solutions: 'on' } : {};
}

export const listedKinds = (kinds: string): string[] => kinds.split(',').map((kind) => kind.trim()).filter(Boolean);

/** What cannot be used counts as not given. */
export function readSeries(settings: PracticeSettings, usualSeed: number): PracticeSeries {
  function whole(name: 'level' | 'seed' | 'count'): number | undefined {
    const { least, most } = SERIES_SETTINGS[name];
    const number = /^\s*\d+\s*$/.test(settings[name]) ? Number(settings[name]) : NaN;
    return number >= least && number <= most ? number : undefined;
  }
  const kinds = listedKinds(settings.kinds).filter((kind): kind is ExerciseKind => Object.hasOwn(EXERCISE_KINDS, kind));
  return {
    kinds: kinds.length > 0 ? kinds : ALL_KINDS,
    level: whole('level') ?? SERIES_SETTINGS.level.default,
    seed: whole('seed') ?? usualSeed,
    count: whole('count'),
    hints: settings.hints !== 'off',
    solutions: settings.solutions !== 'off',
  };
}
