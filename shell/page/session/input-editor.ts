// The user's input and its edits: typed text, a file or an example, the costs and where they came from, and the beads.
import type { Bead } from '../../api/code/code';
import { BeadcodeError, fail, message } from '../../api/base/error';
import { pick } from '../../api/base/option';
import { READ_OPTIONS } from '../../api/options';
import type { Input } from '../../api/types';
import { t } from '../../i18n/index';
import type { ReceivedFile } from '../host';
import { examples, type Example } from './examples';
import { editableText, MAX_EDITABLE_LENGTH } from './file-text';
import type { Link } from './link';
import { costList, DEFAULT_SETTINGS, typedNumber, type Settings } from './settings';
import { Solver } from './solver';

const DEFAULT_READING = pick(READ_OPTIONS, DEFAULT_SETTINGS as object) as Partial<Settings>;

const MAX_EARLIER_INPUTS = 10;

export const fileNotKept = (name: string) => message('unreadable-file', '{0} could not be kept over the reload. Open it again.', name);

/** All that it takes to bring an input back. */
export interface InputState {
  settings: Settings;
  file?: InputEditor['file'];
  beads: Bead[];
  example?: Example;
  costsAreTheUsers: boolean;
  costsArePinned: boolean;
  statedCosts: string;
  isEdited: boolean;
  code: string;
}

export abstract class InputEditor extends Solver {
  /** While there is one, it is the input, and the typed text waits. */
  file?: { name: string; bytes?: Uint8Array | File };
  /** By letter. Replaced, never changed in place. */
  beads: Bead[] = [];
  /** The example that the costs, the unit and the bead names come from. */
  example?: Example;

  protected costsAreTheUsers = false;
  /** Whether the input is the user's own, and no longer as an example or a link has set it. */
  protected isEdited = false;
  /** Whether it was edited since it came, so that bringing an earlier one back must not lose it. */
  private isTyped = false;
  /** The inputs that were replaced, the last one first. */
  private earlier: InputState[] = [];
  /** Whether the costs came with the input or before it was read, so that they win over those in it. */
  private costsArePinned = false;
  private statedCosts = '';

  /** An example's unit goes with its costs. */
  get exampleUnit(): string {
    return this.example?.costs === this.costs.join(', ') ? this.example.unit : '';
  }

  get defaultUnit(): string {
    const countsBits = String(this.costs) === '1,1';
    const fileUnit = this.input?.unit || (this.input?.format === 'task' ? 'mm' : '');
    return this.costList?.unit || (countsBits && this.overriddenCosts ? '' : fileUnit) || this.exampleUnit || (countsBits ? t('bits') : '');
  }

  /** The costs that the input states, if others are in use. */
  get overriddenCosts(): string {
    return this.input?.costs && String(this.input.costs) !== String(this.costs) ? costList(this.input.costs) : '';
  }

  /** The example whose text is still untouched. */
  get exampleId(): string {
    return !this.file && this.example?.text === this.settings.text ? this.example.id : '';
  }

  /** The open file's content, if the message field can take it. */
  get fileText(): string | undefined {
    const isBinary = this.input?.format === 'bytes' || ['not-text', 'bad-encoding'].includes(this.error?.code ?? '');
    if (!(this.file?.bytes instanceof Uint8Array) || isBinary || this.busy === 'reading') return undefined;
    return editableText(this.file.bytes, this.input?.encoding ?? this.settings.encoding);
  }

  get canRestoreInput(): boolean {
    return this.earlier.length > 0;
  }

  update(changes: Partial<Settings>): void {
    const before = this.settings;
    this.settings = { ...before, ...changes };
    const changed = (name: string) => this.settings[name as keyof Settings] !== before[name as keyof Settings];
    const leavesFile = changes.text !== undefined && this.file !== undefined;
    this.linkProblems = [];
    this.noteEdit();
    if (changed('text')) this.costsArePinned = false;
    if (leavesFile) this.file = undefined;
    if (leavesFile || changed('text') || Object.keys(READ_OPTIONS).some(changed)) this.readSource();
    if (changes.costs !== undefined) {
      this.noteCostEdit(changes.costs.trim() !== '');
      this.setCostText(changes.costs);
    }
    if (Object.keys(changes).every((name) => name === 'unit')) this.publish(this.busy === '');
    else this.solve();
  }

  openFile({ name, content, error }: ReceivedFile): void {
    this.keepInput();
    this.beginInput();
    this.isEdited = true;
    this.file = { name, bytes: content };
    if (error) this.refuse('input', error);
    else this.readSource();
    this.solve();
  }

  pasteText(text: string): void {
    if (text.length > MAX_EDITABLE_LENGTH) {
      const content = new TextEncoder().encode(text);
      return this.openFile({ name: t('Pasted text'), size: content.length, content });
    }
    this.keepInput();
    this.settings = { ...this.settings, text };
    this.useTypedText();
  }

  /** Returns to the typed text. */
  closeFile(): void {
    this.keepInput();
    this.useTypedText();
  }

  editFile(): void {
    const text = this.fileText;
    if (text !== undefined) this.update({ text, encoding: 'auto' });
  }

  /** An input that was edited since changes places with the earlier one. */
  restoreInput(): void {
    const state = this.earlier.shift();
    if (!state) return;
    if (this.isTyped) this.keepInput();
    this.restoreState(state);
  }

  loadExample(id: string): void {
    this.keepInput();
    this.preset({ settings: {}, example: id });
    this.solve();
  }

  /** For a view that brings an example of its own. */
  setInput(text: string, costs: string): void {
    this.keepInput();
    this.preset({ settings: { text, costs } });
    this.costsAreTheUsers = false;
    this.solve();
  }

  /** Sets one bead's cost from what was typed. */
  setCost(letter: number, typed: string): void {
    try {
      const cost = typedNumber(typed);
      if (!(cost > 0)) fail('bad-cost', 'The cost of bead {0} must be a number above zero.', letter);
      this.setCosts(this.costs.map((other, index) => (index === letter ? cost : other)));
    } catch (error) {
      if (!(error instanceof BeadcodeError)) throw error;
      this.refuse('costs', error);
      this.solve();
    }
  }

  addBead(): void {
    this.setCosts([...this.costs, this.costs[this.costs.length - 1]]);
  }

  removeBead(letter: number): void {
    this.beads = this.beads.filter((_, index) => index !== letter);
    this.setCosts(this.costs.filter((_, index) => index !== letter));
  }

  styleBead(letter: number, look: Bead): void {
    this.noteEdit();
    this.beads = Array.from({ length: Math.max(letter + 1, this.beads.length) }, (_, index) => ({
      ...this.beads[index],
      ...(index === letter && look),
    }));
    this.publish(false);
  }

  searchLonger(): void {
    this.update({ timeLimit: String(this.longerTimeLimit) });
  }

  /** The settings that still make sense for another input. */
  settingsWithoutInput(): Partial<Settings> {
    const kept: Partial<Settings> = { ...this.settings, ...DEFAULT_READING };
    delete kept.text;
    if (!this.costsAreTheUsers) delete kept.costs;
    return kept;
  }

  protected get state(): InputState {
    const { settings, file, beads, example, costsAreTheUsers, costsArePinned, statedCosts, isEdited, adoptedWords: code } = this;
    return { settings, file, beads, example, costsAreTheUsers, costsArePinned, statedCosts, isEdited, code };
  }

  protected restoreState({ code, ...state }: InputState): void {
    this.beginInput();
    Object.assign(this, state);
    const { file } = this;
    if (file && !file.bytes) this.refuse('input', fileNotKept(file.name));
    this.readSource();
    this.setCostText(this.settings.costs);
    this.solveAndAdopt(code);
  }

  /** Notes the input before one click or key replaces it. The menu has the untouched examples. */
  protected keepInput(): void {
    const file = this.file?.bytes && this.file;
    if (this.exampleId ? !this.isEdited && !this.costsAreTheUsers : !file && this.settings.text === '') return;
    this.earlier = [{ ...this.state, file }, ...this.earlier].slice(0, MAX_EARLIER_INPUTS);
  }

  private noteEdit(): void {
    this.isEdited = this.isTyped = true;
  }

  private useTypedText(): void {
    this.beginInput();
    this.isEdited = true;
    this.readSource();
    this.solve();
  }

  private readSource(): void {
    if (!this.file) this.setSource({ text: this.settings.text });
    else if (this.file.bytes) this.setSource({ bytes: this.file.bytes });
  }

  /** Forgets what belonged to the input before. Costs that the user typed stay, unless the new input has its own. */
  private beginInput(): void {
    if (this.example && !this.costsAreTheUsers) this.beads = [];
    this.example = this.file = undefined;
    this.settings = { ...this.settings, ...DEFAULT_READING };
    this.statedCosts = '';
    this.costsArePinned = this.isEdited = this.isTyped = false;
    this.linkProblems = [];
    if (!this.costsAreTheUsers) this.showCosts(undefined);
  }

  protected preset({ settings, example: id, beads }: Link): void {
    const all = examples();
    const example = settings.text === undefined ? (all.find((each) => each.id === id) ?? all[0]) : undefined;
    this.beginInput();
    // Beside a text and costs, an example only lends its unit.
    this.example = example ?? all.find((each) => each.id === id && settings.costs);
    this.settings = { ...DEFAULT_SETTINGS, ...(example && { text: example.text, costs: example.costs }), ...settings };
    this.beads = beads ?? example?.beadNames.map((name) => ({ name })) ?? [];
    this.costsAreTheUsers = this.costsArePinned = Boolean(settings.costs);
    this.readSource();
    this.setCostText(this.settings.costs);
  }

  /** The costs in a task file go into the cost field when they are new. */
  protected onInput({ costs }: Input): void {
    const stated = String(costs ?? '');
    const isNew = stated !== this.statedCosts && (!this.costsArePinned || this.isSavedCode);
    this.statedCosts = stated;
    this.costsArePinned = false;
    if (!isNew || (!costs && this.costsAreTheUsers)) return;
    this.costsAreTheUsers = false;
    if (this.example) this.beads = [];
    this.example = undefined;
    this.showCosts(costs);
  }

  private showCosts(costs: number[] | undefined, unit?: string): void {
    this.settings = { ...this.settings, costs: costs ? `${costList(costs)} ${unit ?? ''}`.trim() : '' };
    this.setCostList(costs && { costs, unit, notices: [] });
  }

  private noteCostEdit(hasCosts: boolean): void {
    this.costsAreTheUsers = hasCosts;
    this.costsArePinned = hasCosts && this.isInputUnread;
  }

  private setCosts(costs: number[]): void {
    this.noteEdit();
    this.noteCostEdit(true);
    this.showCosts(costs, this.costList?.unit);
    this.solve();
  }
}
