// The Practice view's state. The settings hold all that the student has done, and the rest follows from them.
import { EXERCISE_KINDS, seriesEntry, type ExerciseChoice } from '../../api/exercises';
import type { Exercise, Forest, Grade } from '../../api/teach/practice';
import { formatPercent, language, t, tMessage } from '../../i18n/index';
import type { Host, Job } from '../host';
import type { Field } from './fields';
import {
  areMarks, exerciseName, NO_MARK, readProgress, readWork, seedOfMarks, writeProgress, writeWork,
  type PracticeMark, type PracticeWork, type Progress,
} from './practice-progress';
import { ALL_KINDS, listedKinds, readSeries, type PracticeSeries, type PracticeSettings } from './practice-series';
import type { ViewSettings } from './settings';

interface PracticeSession {
  readonly host: Host;
  readonly view: string;
  viewSettings: ViewSettings;
  updateView(changes: Partial<ViewSettings>): void;
}

const FIGURE_LABELS = ['H', 'L', 'E'];

const randomSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

export class Practice {
  /** The last that was made. It stays on the screen until the next is there. */
  exercise?: Exercise;
  /** The student's trees. */
  forest?: Forest;
  /** The roots chosen for the next join, by bead. */
  chosen: number[] = [];
  /** Of `work.checked`. */
  grade?: Grade;
  /** Rises with each press of Check. */
  checks = 0;
  showsSolution = false;
  /** By the number of joins that are done. */
  solutionForests: Forest[] = [];

  private usualSeed = randomSeed();
  private readonly job: Job<unknown>;
  /** The calls run one after the other, so that no press is lost to the next. */
  private tasks = Promise.resolve();
  private wanted = '';
  /** The options of the calls behind `exercise`, `forest` and `grade`. */
  private loaded: Record<string, string> = {};

  constructor(private readonly session: PracticeSession) {
    this.job = session.host.createJob();
  }

  get series(): PracticeSeries {
    const settings = this.session.viewSettings;
    return readSeries(settings, seedOfMarks(settings.marks) ?? this.usualSeed);
  }

  get exerciseName(): string {
    return exerciseName(this.exercise ?? this.choice);
  }

  get index(): number {
    return this.progress.index;
  }

  /** One for each exercise of the series, or for each so far of an endless one. */
  get marks(): PracticeMark[] {
    const { index, marks } = this.progress;
    return Array.from({ length: this.series.count ?? Math.max(index + 1, marks.length) }, (_, at) => marks[at] ?? NO_MARK);
  }

  get mark(): PracticeMark {
    return this.progress.marks[this.index] ?? NO_MARK;
  }

  /** In an endless series, of the exercises that were tried. */
  get meanPercent(): number {
    const marks = this.series.count ? this.marks : this.progress.marks.filter(({ attempts }) => attempts > 0);
    return marks.reduce((sum, { percent }) => sum + percent, 0) / (marks.length || 1);
  }

  get finished(): boolean {
    return this.series.count !== undefined && this.marks.every(({ attempts }) => attempts > 0);
  }

  get hasNext(): boolean {
    return this.nextIndex >= 0;
  }

  /** Empty until the series is finished. */
  get summary(): string {
    const { finished, meanPercent, series } = this;
    return finished && series.count !== 1 ? t('You have tried all {0} exercises, and reached {1} % overall.', this.marks.length, Math.floor(meanPercent)) : '';
  }

  /** What the solution costs, where marks add up. */
  get solutionNote(): string {
    const { series, mark } = this;
    if (!series.count || !series.solutions || mark.percent === 100) return '';
    return mark.isFixed ? t('You have seen the solution, so your mark stays.') : t('Once you open the solution, your mark stays as it is.');
  }

  /** The feedback, with the mark before it unless that is full. */
  get verdict(): string {
    const { readable, correct, score = 0, feedback = '' } = this.grade ?? {};
    return readable && !correct ? `${formatPercent(score, 0)}: ${feedback}` : feedback;
  }

  get work(): PracticeWork {
    return readWork(this.session.viewSettings.answers, this.exercise ?? this.choice);
  }

  /** Whether the answer has changed since it was marked. */
  get isGradeOld(): boolean {
    return this.answer !== this.work.checked;
  }

  /** Of the link, or of the worker. */
  get problems(): string[] {
    const { kinds, marks } = this.session.viewSettings;
    const unknown = listedKinds(kinds).find((kind) => !Object.hasOwn(EXERCISE_KINDS, kind))?.slice(0, 40);
    return [
      unknown && t('The link parameter "{0}" cannot be "{1}". Choose from: {2}.', 'kinds', unknown, ALL_KINDS.join(', ')),
      marks && !areMarks(marks) && t('The stored marks cannot be read, so the exercises start afresh.'),
      this.job.error && tMessage(this.job.error),
    ].filter((problem): problem is string => Boolean(problem));
  }

  get kindMenu(): Field {
    const { kinds } = this.series;
    const value = kinds.join();
    const choices = [{ value: ALL_KINDS.join(), title: t('All kinds in turn') }, ...ALL_KINDS.map((kind) => ({ value: kind, title: t(EXERCISE_KINDS[kind]) }))];
    if (!choices.some((choice) => choice.value === value)) choices.push({ value, title: t('{0} kinds in turn', new Set(kinds).size) });
    return { id: 'practice.kinds', label: t('Kind'), value, hint: '', choices };
  }

  /** For Share: without the student's work. An endless series starts at the exercise on the screen. */
  shared(): Partial<PracticeSettings> {
    if (this.session.view !== 'practice') return { marks: '', answers: '' };
    const { kinds, seed, count } = this.series;
    const skipped = count ? 0 : this.index;
    const turned = kinds.map((_, at) => kinds[(at + skipped) % kinds.length]).join();
    return { kinds: turned === ALL_KINDS.join() ? '' : turned, seed: String(seed + skipped), marks: '', answers: '' };
  }

  chooseKinds(kinds: string): void {
    this.choose({ kinds: kinds === ALL_KINDS.join() ? '' : kinds });
  }

  chooseLevel(level: number): void {
    this.choose({ level: String(level) });
  }

  goTo(index: number): void {
    this.saveProgress({ ...this.progress, index });
  }

  next(): void {
    if (this.hasNext) this.goTo(this.nextIndex);
  }

  type(typed: string): void {
    this.saveWork({ typed });
  }

  figure(at: number): string {
    return this.work.typed.split('\n')[at] ?? '';
  }

  typeFigure(at: number, typed: string): void {
    this.type(FIGURE_LABELS.map((_, other) => (other === at ? typed : this.figure(other))).join('\n'));
  }

  setTyping(isTyping: boolean): void {
    this.saveWork({ isTyping });
  }

  toggleHint(): void {
    if (!this.series.hints || !this.exercise) return;
    this.saveWork({ showsHint: !this.work.showsHint });
    if (this.work.showsHint) this.session.host.announce(this.exercise.hint);
  }

  /** Chooses a root or lets it go. The join is made once each bead has a tree. */
  pick(node: number): void {
    this.enqueue(async () => {
      const roots = this.forest?.roots ?? [];
      if (roots.length < 2 || !roots.some((root) => root.node === node)) return;
      this.chosen = this.chosen.includes(node) ? this.chosen.filter((other) => other !== node) : [...this.chosen, node];
      if (this.chosen.length === Math.min(roots.length, this.exercise?.data.costs?.length ?? 2)) await this.joinChosen();
    });
  }

  /** With fewer trees than there are beads. */
  join(): void {
    this.enqueue(() => this.joinChosen());
  }

  undo(): void {
    this.enqueue(async () => {
      if (this.chosen.pop() === undefined) await this.setJoins(this.work.joins.slice(0, -1));
    });
  }

  check(): void {
    const { exercise, index } = this;
    if (!exercise) return;
    this.enqueue(async () => {
      const { answer } = this;
      const isRepeated = !this.isGradeOld;
      const grade = await this.call<Grade>('grade', { ...this.optionsOf(exercise), answer });
      if (this.buildsTree && !answer) grade.feedback = t('Join the trees until only one is left.');
      this.grade = grade;
      this.checks++;
      this.loaded.grade = JSON.stringify({ ...this.optionsOf(exercise), answer });
      if (answer) this.saveWork({ checked: answer });
      if (grade.readable && !(isRepeated && this.marks[index]?.attempts)) this.record(exercise, index, grade, false);
      this.session.host.announce([this.verdict, ...grade.notices, this.summary].join(' ').trim());
    });
  }

  /** Looking at it before the answer is right counts as a last attempt, without marks. */
  toggleSolution(): void {
    const { exercise, index } = this;
    if (!exercise || !this.series.solutions) return;
    this.enqueue(async () => {
      const forests = [];
      for (let done = 0; done <= exercise.joins.length && exercise.joins.length > 0 && !this.showsSolution; done++) {
        forests.push(await this.call<Forest>('joinTrees', { ...this.optionsOf(exercise), joins: exercise.joins.slice(0, done) }));
      }
      this.solutionForests = forests;
      this.showsSolution = !this.showsSolution;
      if (this.showsSolution) this.session.host.announce(exercise.solution[0]);
      if (this.marks[index]?.percent < 100) this.record(exercise, index, { score: 0, correct: false, feedback: t('The solution was shown.') }, true);
    });
  }

  /** Call it after each change of the settings or the language. */
  follow(): void {
    const { session } = this;
    if (session.view !== 'practice') return;
    // A reload, too, must bring the same exercise.
    if (session.viewSettings.seed === '') session.viewSettings = { ...session.viewSettings, seed: String((this.usualSeed = this.series.seed)) };
    this.showsSolution &&= this.series.solutions;
    const { joins, checked } = readWork(session.viewSettings.answers, this.choice);
    const wanted = JSON.stringify([this.optionsOf(this.choice), joins, checked]);
    if (wanted !== this.wanted) this.enqueue(() => this.load());
    this.wanted = wanted;
  }

  private get progress(): Progress {
    return readProgress(this.session.viewSettings.marks, this.series);
  }

  private get choice(): ExerciseChoice {
    return seriesEntry(this.series, this.index);
  }

  /** After the last exercise comes the first that has not been tried; −1 if there is none. */
  private get nextIndex(): number {
    const { index } = this;
    return index + 1 === this.series.count ? this.marks.findIndex(({ attempts }, at) => attempts === 0 && at < index) : index + 1;
  }

  private get buildsTree(): boolean {
    return this.forest !== undefined && !this.work.isTyping;
  }

  /** For `grade`. The three figures have a field each, and so a line each in `typed`. */
  private get answer(): string {
    const { typed } = this.work;
    if (this.buildsTree) return this.forest?.answer ?? '';
    if (this.exercise?.kind !== 'figures') return typed;
    const labelled = (figure: string, at: number) => (/^\s*([\d.,-]|$)/.test(figure) ? figure.trim() && `${FIGURE_LABELS[at] ?? ''} = ${figure}` : figure);
    return typed.split('\n').map(labelled).filter(Boolean).join('; ');
  }

  /** An endless series does not return to its first exercises. */
  private choose(changes: Partial<PracticeSettings>): void {
    const { seed, count } = this.series;
    this.session.updateView({ seed: String(count ? seed : seed + this.index), ...changes });
  }

  private optionsOf({ kind, level, seed }: ExerciseChoice) {
    return { kind, level, seed, language: language() };
  }

  private enqueue(task: () => Promise<void>): void {
    // A failed call shows in `problems`. Only a fault of ours comes with a reason.
    this.tasks = this.tasks.then(task).catch((reason) => reason && reportError(reason)).then(() => this.session.host.changed());
  }

  private call<Result>(method: string, options: object): Promise<Result> {
    this.job.start(method, options);
    return this.job.answer() as Promise<Result>;
  }

  /** Makes only those calls whose options have changed, and shows their answers together. */
  private async load(): Promise<void> {
    const { choice } = this;
    const work = readWork(this.session.viewSettings.answers, choice);
    const loaded = { ...this.loaded };
    const renewed = async <Result>(method: string, shown: Result | undefined, more?: object) => {
      const options = { ...this.optionsOf(choice), ...more };
      const isSame = loaded[method] === JSON.stringify(options);
      loaded[method] = JSON.stringify(options);
      return isSame && shown ? shown : this.call<Result>(method, options);
    };
    const exercise = await renewed('exercise', this.exercise);
    const forest = exercise.joins.length === 0 ? undefined : await renewed('joinTrees', this.forest, { joins: work.joins }).catch(() => {
      // Stored joins that do not fit are dropped, which brings another load.
      if (this.job.error?.code.startsWith('bad-')) this.saveWork({ joins: [] }, choice);
      return Promise.reject();
    });
    const grade = work.checked ? await renewed('grade', this.grade, { answer: work.checked }) : undefined;
    const isNew = !this.exercise || exerciseName(this.exercise) !== exerciseName(exercise);
    if (isNew) this.session.host.announce(`${exercise.title}. ${exercise.task}`);
    if (isNew) this.showsSolution = false;
    if (forest !== this.forest) this.chosen = [];
    Object.assign(this, { exercise, forest, grade, loaded });
  }

  private async joinChosen(): Promise<void> {
    if (this.chosen.length > 1) await this.setJoins([...this.work.joins, this.chosen]);
  }

  private async setJoins(joins: number[][]): Promise<void> {
    this.saveWork({ joins });
    await this.load();
    const { mistake, remark = mistake, roots = [] } = this.forest ?? {};
    const left = t('Trees: {0}.', roots.map(({ name, weight }) => `${name} ${weight}`).join(', '));
    this.session.host.announce(remark ? tMessage(remark) : left);
  }

  private record(exercise: Exercise, index: number, { score, correct, feedback }: Pick<Grade, 'score' | 'correct' | 'feedback'>, isFixed: boolean): void {
    const { series, progress } = this;
    const before = progress.marks[index] ?? NO_MARK;
    if (before.isFixed || exerciseName(seriesEntry(series, index)) !== exerciseName(exercise)) return;
    const attempt = before.attempts + 1;
    progress.marks[index] = { percent: Math.max(before.percent, Math.round(100 * score)), attempts: attempt, isFixed };
    this.saveProgress(progress);
    const { kind, level, seed } = exercise;
    const { finished, session } = this;
    const meanScore = Math.floor(100 * this.meanPercent) / 10_000;
    const { marks } = session.viewSettings;
    session.host.report({ grade: { kind, level, seed, index, count: series.count, attempt, score, correct, feedback, marks, meanScore, finished } });
  }

  private saveProgress(progress: Progress): void {
    this.session.updateView({ marks: writeProgress(progress, this.series) });
  }

  private saveWork(changes: Partial<PracticeWork>, choice: ExerciseChoice = this.exercise ?? this.choice): void {
    const { answers } = this.session.viewSettings;
    this.session.updateView({ answers: writeWork(answers, choice, { ...readWork(answers, choice), ...changes }) });
  }
}
