// What the Practice view offers teachers; see docs/teaching.md.
import { EXERCISE_KINDS, type ExerciseKind } from '../../api/exercises';
import { WORKSHEET_OPTIONS } from '../../api/teaching';
import type { WorksheetFiles } from '../../api/write/worksheet';
import { language, t, tMessage } from '../../i18n/index';
import type { Host, Job } from '../host';
import { pageSource } from '../page-source';
import { writeLink } from './link';
import { ALL_KINDS, type PracticeSeries } from './practice-series';
import { iframeSnippet } from './share';

/** The teacher's choices. They are apart from the series on the screen, whose marks they would otherwise discard. */
export interface TeachingPlan {
  level: number;
  seed: number;
  count: number;
  hints: boolean;
  solutions: boolean;
  /** For the link. */
  isEndless: boolean;
  isRandom: boolean;
  /** For the files. */
  title: string;
  variants: number;
  isLatex: boolean;
  steps: boolean;
  /** 0 for none. */
  passMark: number;
}

export interface OfferedKind {
  name: ExerciseKind;
  title: string;
  isChosen: boolean;
}

export type TeachingFile = 'sheet' | 'key' | 'scorm';

export class Teaching {
  /** The panel changes it in place. */
  readonly plan: TeachingPlan = {
    level: 1, seed: 1, count: 4, hints: true, solutions: true, isEndless: false, isRandom: false,
    title: '', variants: 2, isLatex: false, steps: false, passMark: 0,
  };

  private chosen: ExerciseKind[] = [];
  private hasOwnCount = false;
  private readonly job: Job<unknown>;

  constructor(private readonly session: { practice: { series: PracticeSeries } }, private readonly host: Host) {
    this.job = host.createJob(({ error }) => error && host.announce(this.problem));
  }

  get kinds(): OfferedKind[] {
    return ALL_KINDS.map((name) => ({ name, title: t(EXERCISE_KINDS[name]), isChosen: this.chosen.includes(name) }));
  }

  get chosenKinds(): number {
    return this.chosen.length;
  }

  get link(): string {
    const { level, seed, count, hints, solutions, isEndless, isRandom } = this.plan;
    const viewSettings = {
      view: 'practice',
      kinds: this.chosen.join(),
      level: String(level),
      seed: isRandom ? '' : String(seed),
      count: isEndless ? '' : String(count),
      hints: hints ? 'on' : 'off',
      solutions: solutions ? 'on' : 'off',
    };
    return `${this.host.pageUrl()}#${writeLink({ settings: {}, viewSettings, views: ['practice'] })}`;
  }

  get snippet(): string {
    return iframeSnippet(this.link);
  }

  get running(): boolean {
    return this.job.state === 'running';
  }

  get problem(): string {
    return this.job.error ? tMessage(this.job.error) : '';
  }

  /** When the panel is first opened. */
  startFromSeries(): void {
    const { kinds, level, seed, count, hints } = this.session.practice.series;
    this.chosen = [...new Set(kinds)];
    this.hasOwnCount = count !== undefined;
    Object.assign(this.plan, { level, seed: seed % (WORKSHEET_OPTIONS.seed.most + 1), count: count ?? this.chosen.length, hints });
  }

  /** The number of exercises follows the kinds, until the teacher sets it. */
  toggleKind(kind: ExerciseKind): void {
    this.chosen = ALL_KINDS.filter((each) => this.chosen.includes(each) !== (each === kind));
    if (!this.hasOwnCount) this.plan.count = Math.max(1, this.chosen.length);
  }

  keepCount(): void {
    this.hasOwnCount = true;
  }

  download(file: TeachingFile): void {
    const { level, seed, count, title, hints, solutions, variants, isLatex, steps, passMark } = this.plan;
    const handout = { kinds: this.chosen, level, seed, count, title, language: language() };
    if (file === 'scorm') {
      this.job.start('exportScorm', { ...handout, hints, solutions, passMark: passMark || undefined, page: pageSource() });
    } else {
      this.job.start('exportWorksheet', { ...handout, variants, steps, format: isLatex ? 'latex' : 'html' });
    }
    // The seed in the name tells which key goes with which sheet.
    const save = (made: unknown) =>
      file === 'scorm'
        ? this.host.download(`beadcode-scorm-${seed}.zip`, 'application/zip', made as Uint8Array)
        : this.host.download(
            `${file === 'key' ? t('worksheet-{0}-key', String(seed)) : t('worksheet-{0}', String(seed))}.${isLatex ? 'tex' : 'html'}`,
            isLatex ? 'application/x-tex' : 'text/html',
            (made as WorksheetFiles)[file],
          );
    // A failure shows in `problem`.
    this.job.answer().then(save, () => {});
  }

  stop(): void {
    this.job.reset();
  }
}
