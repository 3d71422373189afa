// The state that the canvas, the plain view and the embed element share. `Solver` holds the result and `InputEditor`
// the input; this adds what is shown, follows links and the language, and tells everyone of each change.
import { choicesOf } from '../../api/base/option';
import type { TraceResult } from '../../api/compress/trace';
import type { SolveResult } from '../../api/types';
import { language, t, tMessage } from '../../i18n/index';
import type { Host, PageSession, ReceivedFile } from '../host';
import { showNotice } from '../notice-bar';
import type { Work, WorkFile } from '../stored-work';
import { BlockSeries, excerptInBlocks } from './blocks';
import { examples } from './examples';
import { settingFields, type SettingField } from './fields';
import { resultFigures, type ResultFigure } from './figures';
import { editableText, MAX_EDITABLE_LENGTH } from './file-text';
import { fileNotKept, InputEditor } from './input-editor';
import { readLink, writeLink, type Link } from './link';
import { VIEW_SETTINGS, VIEWS } from './parameters';
import { Practice } from './practice';
import { seriesReplacedBy } from './practice-series';
import { otherReading, tableForms, type OtherReading, type TableForm } from './reading';
import { differInRules } from './rules';
import { DEFAULT_SETTINGS, DEFAULT_VIEW_SETTINGS, settingsOfView, type ViewSettings } from './settings';
import { ProofDownload } from './proof';
import { share, type Shared } from './share';
import { formatGap, resultSentence } from './status';
import { TABLES } from './tables';
import { Teaching } from './teaching';
import { traceForm, type TraceForm } from './trace';
import { ReplacedTexts, textExpectedBy } from './view-texts';

/** A link with no other parameters leaves all work alone. */
const LOOK = ['view', 'views', 'present', 'lang', 'theme'];

export class Session extends InputEditor implements PageSession {
  readonly tables = TABLES;
  readonly proof = new ProofDownload(this);
  /** Rises with every change. */
  revision = 0;
  /** Rises when `viewSettings` are set from outside, so that the views take them anew, equal ones too. */
  linkRevision = 0;
  views = VIEWS;
  fields: SettingField[] = settingFields(this);
  figures: ResultFigure[] = [];
  readonly blockSeries = new BlockSeries(this);
  readonly practice: Practice = new Practice(this);
  readonly teaching: Teaching = new Teaching(this, this.host);
  otherReading?: OtherReading;
  canEditFile = false;
  /** The start of the message behind `result`. */
  resultExcerpt = '';
  /** The user's files in the Compress view. */
  compressFiles: ReceivedFile[] = [];

  private resultUnit = '';
  private switchedFormat = '';
  private linkedInput?: string;
  /** Restored work is solved before the embedding page listens. */
  private owesReport = false;
  private readonly replacedTexts = new ReplacedTexts();
  private archives: ReceivedFile[] = [];
  private shownLanguage = language();

  constructor(host: Host) {
    super(host);
    host.subscribe(() => this.followLanguage());
  }

  get view(): string {
    return this.viewSettings.view;
  }

  get examples() {
    return examples();
  }

  get tableForms(): TableForm[] {
    return tableForms();
  }

  get gapText(): string {
    return formatGap(this.result?.gap ?? 0);
  }

  get unit(): string {
    return this.old ? this.resultUnit : this.settings.unit ? this.settings.unit.trim() : this.defaultUnit;
  }

  downloadProof(): void {
    this.proof.start();
  }

  switchReading(): void {
    if (!this.otherReading) return;
    const { format, isDoubt } = this.otherReading;
    this.switchedFormat = isDoubt ? format : '';
    this.update({ format });
  }

  updateView(changes: Partial<ViewSettings>): void {
    const before = this.viewSettings;
    this.viewSettings = { ...before, ...changes };
    if (differInRules(before, this.viewSettings)) this.followRules();
    else this.publish(false);
  }

  /** As `updateView`, but so that it can be undone. */
  replaceInView(changes: Partial<ViewSettings>): void {
    this.replacedTexts.note(this.viewSettings, { ...this.viewSettings, ...changes });
    this.updateView(changes);
  }

  get canUndoInView(): boolean {
    return this.replacedTexts.offered(this.viewSettings) !== undefined;
  }

  undoInView(): void {
    this.updateView(this.replacedTexts.undo(this.viewSettings));
  }

  giveToView(content: string | ReceivedFile): boolean {
    const isFile = typeof content !== 'string';
    const whole = isFile ? content.bytes && editableText(content.bytes, 'auto') : content.replace(/\r\n?/g, '\n');
    const before = this.viewSettings;
    const name = isFile && (content.isArchive || content.error) ? undefined : textExpectedBy(before, whole ?? '', isFile);
    if (!name) return false;
    const text = whole?.replace(/\n$/, '');
    if (text === undefined || text.length > MAX_EDITABLE_LENGTH) {
      showNotice(t('This view takes only text of up to {0} kB. Use "Open file" for a new message.', MAX_EDITABLE_LENGTH / 1000), { takesFocus: false });
    } else if (name === 'answers') {
      this.practice.setTyping(true);
      this.practice.type(text);
      this.replacedTexts.note(before, this.viewSettings);
    } else {
      this.replaceInView({ [name]: text, ...(this.view === 'compress' && { traceStep: '' }) });
    }
    return true;
  }

  viewChoices(name: keyof ViewSettings): string[] {
    return choicesOf(VIEW_SETTINGS[name]);
  }

  traceForm(shown: TraceResult | undefined): TraceForm {
    return traceForm(this.viewSettings, shown);
  }

  setView(view: string): void {
    this.updateView(this.views.includes(view) ? { view } : {});
  }

  override openFile(file: ReceivedFile): void {
    if (!file.isArchive || !this.views.includes('compress')) return super.openFile(file);
    this.archives.push(file);
    this.host.showPlainView(false);
    this.setView('compress');
  }

  keepCompressFiles(files: ReceivedFile[]): void {
    this.compressFiles = files;
    this.publish(false);
  }

  /** The .bead files that were opened outside the Compress view. */
  takeArchives(): ReceivedFile[] {
    return this.archives.splice(0);
  }

  /**
   * The embedding page sends only the view settings that it changes, and its input counts only if that has changed.
   * A link (`isOpened`) says all about its view and its input, and what it replaces can be brought back.
   */
  applyParameters(parameters: URLSearchParams, isOpened = false): void {
    const { link, problems } = readLink(parameters);
    const input = JSON.stringify([link.settings, link.example, link.beads, link.code]);
    const setsInput = Boolean(Object.keys(link.settings).length > 0 || link.example || link.beads || link.code);
    const isNewInput = this.linkedInput === undefined || (setsInput && (isOpened || input !== this.linkedInput));
    const before = this.viewSettings;
    const linkedView = link.viewSettings?.view;
    // Practice keeps its marks, which name their series.
    const isWhole = isOpened && linkedView && linkedView !== 'practice' && [...parameters.keys()].some((name) => !LOOK.includes(name));
    this.show(link, {
      ...before,
      ...(isOpened && setsInput && { ...settingsOfView(DEFAULT_VIEW_SETTINGS, undefined), view: before.view }),
      ...(isWhole && settingsOfView(DEFAULT_VIEW_SETTINGS, linkedView)),
      ...seriesReplacedBy(link.viewSettings),
    });
    if (isOpened) this.replacedTexts.note(before, this.viewSettings);
    if (isNewInput) {
      this.linkedInput = input;
      if (this.isEdited) this.keepInput();
      this.preset(link);
    }
    const changesStatus = problems.length + this.linkProblems.length > 0 || this.owesReport;
    this.owesReport &&= isOpened;
    this.linkProblems = problems;
    if (isNewInput) this.solveAndAdopt(link.code);
    else if (differInRules(before, this.viewSettings)) this.followRules();
    else this.publish(changesStatus && this.busy === '');
  }

  /** Before a link is applied to restored work, which starts in the first view unless it says otherwise. */
  leaveView(): void {
    const { view, present } = DEFAULT_VIEW_SETTINGS;
    this.host.showPlainView(false);
    this.viewSettings = { ...this.viewSettings, view, present };
  }

  work(): Work {
    const { settings, beads, example, code, costsAreTheUsers, costsArePinned, statedCosts, isEdited } = this.state;
    const { viewSettings, views, linkedInput = '', host } = this;
    const look = { views: views === VIEWS ? undefined : views, lang: host.chosenLanguage, theme: host.theme };
    const parameters = writeLink({ settings, viewSettings: { ...viewSettings, ...(host.wantsPlainView && { view: 'plain' }) }, beads, code, ...look });
    return { parameters, example: example?.id ?? '', encoding: settings.encoding, costsAreTheUsers, costsArePinned, statedCosts, isEdited, linkedInput };
  }

  workFiles(): WorkFile[] {
    const files = this.compressFiles.map(({ name, content }): WorkFile => ({ name, content, use: 'compress' }));
    return this.file ? [{ name: this.file.name, content: this.file.bytes, use: 'input' }, ...files] : files;
  }

  restoreWork({ parameters, example, encoding, costsAreTheUsers, costsArePinned, statedCosts, isEdited, linkedInput }: Work, files: WorkFile[]): void {
    const { link } = readLink(new URLSearchParams(parameters));
    const file = files.find(({ use }) => use === 'input');
    this.show(link, DEFAULT_VIEW_SETTINGS);
    this.linkedInput = linkedInput;
    this.owesReport = true;
    this.compressFiles = files.flatMap(({ name, content, use }) => {
      if (use !== 'compress') return [];
      return content ? { name, content, size: (content as Uint8Array).length } : { name, size: 0, error: fileNotKept(name) };
    });
    this.restoreState({
      settings: { ...DEFAULT_SETTINGS, ...link.settings, encoding },
      file: file && { name: file.name, bytes: file.content },
      beads: link.beads ?? [],
      example: examples().find(({ id }) => id === example),
      code: link.code ?? '',
      costsAreTheUsers,
      costsArePinned,
      statedCosts,
      isEdited,
    });
  }

  share(onlyThisView: boolean): Shared {
    const viewSettings = { ...this.viewSettings, ...this.practice.shared() };
    return share(this, viewSettings, onlyThisView ? [this.view] : this.views === VIEWS ? undefined : this.views, this.compressFiles.length > 0);
  }

  /** Lays what a link says of the look and the views over `base`. */
  private show(link: Link, base: ViewSettings): void {
    if (link.lang) this.host.setLanguage(link.lang);
    if (link.theme) this.host.setTheme(link.theme);
    this.views = link.views ?? VIEWS;
    this.linkRevision++;
    const { view, ...others } = { ...base, ...link.viewSettings };
    this.viewSettings = { ...others, view: this.views.includes(view) ? view : this.views[0] };
    if (link.viewSettings?.view) this.host.showPlainView(view === 'plain');
  }

  private followLanguage(): void {
    if (language() === this.shownLanguage) return;
    this.shownLanguage = language();
    if (this.exampleId && !this.costsAreTheUsers && this.result?.method !== 'given') {
      this.preset({ settings: this.settingsWithoutInput(), example: this.exampleId });
      this.solve();
    } else {
      this.announce();
      this.publish(false);
    }
  }

  /** Puts the result, or the error, into the status. */
  announce(): void {
    const { error, result } = this;
    // In Practice, the total of the hidden input would pass for the answer.
    if (this.view === 'practice' && this.linkProblems.length === 0) return;
    const outcome = this.view === 'practice' ? '' : error ? tMessage(error) : result && resultSentence(result, this.unit, this.resultOptions.maxLength);
    const doubt = this.otherReading?.isDoubt ? [this.otherReading.sentence] : [];
    this.host.announce([outcome, ...doubt, ...this.linkProblems.map(tMessage)].join(' '));
  }

  protected publish(final: boolean): void {
    this.resultUnit = this.unit;
    this.canEditFile = this.fileText !== undefined;
    if (this.switchedFormat !== this.settings.format) this.switchedFormat = '';
    // While the input is read again, the button keeps its place and the focus.
    if (this.busy !== 'reading') this.otherReading = otherReading(this.input, this.switchedFormat);
    this.fields = settingFields(this);
    this.figures = this.result ? resultFigures(this.result, this.unit) : [];
    this.blockSeries.follow();
    this.practice.follow();
    if (!this.old) this.resultExcerpt = excerptInBlocks(this.input, this.result?.block);
    if (this.busy !== '') this.proof.stop();
    this.revision++;
    if (final) {
      this.announce();
      const { error, result } = this;
      if (error) this.host.report({ error: { ...error, message: error.message } });
      else if (result) this.host.report({ result: { ...result, unit: this.unit || undefined } as SolveResult });
    }
    this.host.changed();
  }
}
