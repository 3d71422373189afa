// A learner's session with a learning platform, after "The SCORM Run-Time Environment", version 1.2.
import type { GradeReport } from '../protocol';

/** Each call answers with a string. Some platforms give a Boolean in place of "true". */
type ScormApi = Record<'LMSInitialize' | 'LMSGetValue' | 'LMSSetValue' | 'LMSCommit' | 'LMSFinish', (...texts: string[]) => unknown>;

const succeeded = (answer: unknown): boolean => String(answer) === 'true';

function apiAbove(start: Window | null): ScormApi | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: ScormApi };
      if (API?.LMSInitialize) return API;
    } catch {
      // A window of another origin; the platform may still be above it.
    }
  }
  return undefined;
}

/** HHHH:MM:SS */
function timespan(milliseconds: number): string {
  const hours = Math.min(9999, Math.floor(milliseconds / 3_600_000));
  return String(hours).padStart(2, '0') + new Date(milliseconds).toISOString().slice(13, 19);
}

export class Platform {
  /** Undefined if there is none, or if it refuses. */
  static connect(passMark: number | undefined): Platform | undefined {
    const api = apiAbove(window) ?? apiAbove(top?.opener as Window | null);
    return api && succeeded(api.LMSInitialize('')) ? new Platform(api, passMark) : undefined;
  }

  readonly learner: string;
  readonly storedMarks: string;

  /** Not while the learner only looks back at an attempt, or has a preview. */
  readonly #records: boolean;
  readonly #passMark?: number;
  readonly #api: ScormApi;

  private constructor(api: ScormApi, passMark: number | undefined) {
    this.#api = api;
    this.learner = this.#get('core.student_id');
    this.storedMarks = this.#get('suspend_data');
    this.#records = !['review', 'browse'].includes(this.#get('core.lesson_mode'));
    const platformsPassMark = parseFloat(this.#get('student_data.mastery_score'));
    this.#passMark = platformsPassMark > 0 ? platformsPassMark : passMark;
    // A platform takes a status that was never set for "completed".
    const isNew = ['', 'not attempted', 'browsed'].includes(this.#get('core.lesson_status'));
    // Now, since a closing page may not get to say it. Also after the last exercise, or the marks could be dropped.
    this.#save({ 'core.exit': 'suspend', ...(isNew && { 'core.lesson_status': 'incomplete' }) });
  }

  /** Whether the platform has taken it. */
  report(grade: GradeReport): boolean {
    if (this.#records) this.#noteAttempt(grade);
    const percent = Math.round(10_000 * grade.meanScore) / 100;
    const outcome = this.#passMark === undefined ? 'completed' : percent >= this.#passMark ? 'passed' : 'failed';
    return this.#save({
      suspend_data: grade.marks,
      'core.score.min': 0,
      'core.score.max': 100,
      'core.score.raw': percent,
      'core.lesson_status': grade.finished ? outcome : 'incomplete',
    });
  }

  finish(): void {
    this.#save({});
    this.#api.LMSFinish('');
  }

  /** For the teacher's report. A platform need not have interactions, so a refusal is no fault. */
  #noteAttempt({ index, kind, level, seed, score }: GradeReport): void {
    const next = parseInt(this.#get('interactions._count'));
    if (Number.isNaN(next)) return;
    this.#set(`interactions.${next}.id`, `${index + 1}_${kind}_level${level}_seed${seed}`);
    this.#set(`interactions.${next}.type`, 'performance');
    this.#set(`interactions.${next}.result`, score);
  }

  #save(values: Record<string, string | number>): boolean {
    if (!this.#records) return true;
    const all = Object.entries({ ...values, 'core.session_time': timespan(performance.now()) });
    const taken = all.map(([name, value]) => this.#set(name, value));
    return succeeded(this.#api.LMSCommit('')) && taken.every(Boolean);
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(`cmi.${name}`) ?? '');
  }

  #set(name: string, value: string | number): boolean {
    return succeeded(this.#api.LMSSetValue(`cmi.${name}`, String(value)));
  }
}
