// The texts that views have of their own: which of them takes a paste, and how a replaced one comes back.
import type { Option } from '../../api/base/option';
import { VIEW_SETTINGS } from './parameters';
import type { ViewSettings } from './settings';

const OWN_TEXTS = ['checkTable', 'encodeText', 'decodeChain', 'canonicalChain', 'arithmeticText', 'traceText', 'traceAnswer', 'answers'] as const;
type OwnText = (typeof OWN_TEXTS)[number];

const MAX_UNDONE = 20;

function isTaskFile(text: string): boolean {
  const [, count, costs] = /^\s*(\d+)[ \t]*\n([\d \t.,]+)\n\s*\S/.exec(text) ?? [];
  return Number(count) > 1 && costs.trim().split(/\s+/).length === Number(count);
}

/** Where text goes that is pasted or dropped outside any field; nothing stands for the main input. */
export function textExpectedBy(settings: ViewSettings, text: string, isFile: boolean): OwnText | undefined {
  const { view } = settings;
  if (view === 'compress' && settings.compressPart === 'steps' && !isFile) return settings.traceDirection === 'decode' ? 'traceAnswer' : 'traceText';
  if (view === 'practice') return 'answers';
  // No view has a use for a whole task, and only Check for a saved code.
  if (isTaskFile(text)) return undefined;
  if (view === 'check') return 'checkTable';
  if (/^\s*\{[^]*"table"/.test(text)) return undefined;
  if (view === 'encode') return settings.encodeDirection === 'decode' ? 'decodeChain' : 'encodeText';
  if (view === 'canonical' && /^[\d\s]+$/.test(text)) return 'canonicalChain';
  return view === 'steps' && settings.lesson === 'arithmetic' && !isFile ? 'arithmeticText' : undefined;
}

export class ReplacedTexts {
  private entries: { name: OwnText; before: string; after: string }[] = [];

  note(before: ViewSettings, after: ViewSettings): void {
    const replaced = OWN_TEXTS.filter((name) => before[name] !== '' && before[name] !== after[name]);
    this.entries = [...replaced.map((name) => ({ name, before: before[name], after: after[name] })), ...this.entries].slice(0, MAX_UNDONE);
  }

  /** The open view's last replacement, until the new text is edited. */
  offered(settings: ViewSettings) {
    return this.entries.find(({ name, after }) => (VIEW_SETTINGS[name] as Option).view === settings.view && settings[name] === after);
  }

  undo(settings: ViewSettings): Partial<ViewSettings> {
    const entry = this.offered(settings);
    this.entries = this.entries.filter((other) => other !== entry);
    return entry ? { [entry.name]: entry.before } : {};
  }
}
