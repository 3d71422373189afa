// The settings of Compress → Steps, as fields to draw and as options of `trace`.
import { appliesTo, dashed, translatable, type Option } from '../../api/base/option';
import { TRACE_RULES } from '../../api/codecs';
import type { TraceCodec, TraceOptions, TraceResult } from '../../api/compress/trace';
import { t } from '../../i18n/index';
import { fieldFor, type Field } from './fields';
import { TRACE_SETTINGS } from './parameters';
import type { ViewSettings } from './settings';

export interface TraceField extends Field {
  name: keyof typeof TRACE_SETTINGS;
  /** What the setting becomes when the field is emptied. */
  emptied: string;
  isNumber: boolean;
}

export interface TraceForm {
  /** The codec and the direction, what to work on, and the codec's own rules. */
  modes: TraceField[];
  input: TraceField;
  rules: TraceField[];
  options: TraceOptions;
  /** Changes with the options. */
  key: string;
}

/** Small enough to see the window slide. */
const EXAMPLE = { text: 'abracadabra abracadabra hahahaha', window: 16, lookahead: 9 };
const RUNS_EXAMPLE = { text: 'WWWWWWBBBWWWWWWWWWBWWWWW' };

/** The alphabet while its list is empty, and the letters that then stand in. */
const EMPTY_LIST = 'list';
const USUAL_LIST = '␣a-zA-Z';
const ALPHABETS = {
  bytes: translatable('Bytes'),
  latin1: 'Latin-1',
  ascii: 'ASCII',
  text: translatable('Letters of the text'),
  [EMPTY_LIST]: translatable('A list'),
};

const NUMBERS = Object.entries<Option>(TRACE_RULES).flatMap(([rule, { kind }]) =>
  kind === 'whole' ? [[rule, `trace${rule[0].toUpperCase()}${rule.slice(1)}` as TraceField['name']] as const] : [],
);

function traceOptions(settings: ViewSettings): TraceOptions {
  const { traceText, traceAnswer, traceAlphabet, traceCodec } = settings;
  const decode = settings.traceDirection === 'decode' && traceAnswer !== '';
  const typed = NUMBERS.filter(([, name]) => appliesTo(TRACE_SETTINGS[name], traceCodec) && settings[name].trim() !== '');
  return {
    ...(decode ? { text: traceAnswer } : traceText ? { text: traceText } : traceCodec === 'rle' ? RUNS_EXAMPLE : EXAMPLE),
    // The API refuses what is no number, by the option's name.
    ...Object.fromEntries(typed.map(([rule, name]) => [rule, /^\s*\d+\s*$/.test(settings[name]) ? Number(settings[name]) : NaN])),
    codec: traceCodec as TraceCodec,
    alphabet: traceAlphabet === EMPTY_LIST ? USUAL_LIST : traceAlphabet || undefined,
    hex: settings.traceCodes === 'hex',
    ending: settings.traceEnding as TraceOptions['ending'],
    decode,
    partial: true,
  };
}

/** Empty fields show what is in force in `shown`, the last result. */
export function traceForm(settings: ViewSettings, shown?: TraceResult): TraceForm {
  const options = traceOptions(settings);
  const field = (name: TraceField['name'], option: Option = TRACE_SETTINGS[name], value = settings[name]): TraceField => ({
    ...fieldFor(`compress.${dashed(name).slice('trace-'.length)}`, option, value),
    name,
    emptied: '',
    isNumber: option.kind === 'whole',
  });

  function alphabetFields(): TraceField[] {
    const alphabet = settings.traceAlphabet || 'bytes';
    const isNamed = Object.hasOwn(ALPHABETS, alphabet);
    const menu = field('traceAlphabet', { ...TRACE_RULES.alphabet, choices: ALPHABETS }, isNamed ? alphabet : EMPTY_LIST);
    if (menu.value !== EMPTY_LIST) return [menu];
    const list = field('traceAlphabet', undefined, isNamed ? '' : alphabet);
    return [menu, { ...list, id: 'compress.letters', label: t('Letters, in order'), hint: USUAL_LIST, emptied: EMPTY_LIST }];
  }

  const inForce: Record<string, number | undefined> = { ...shown?.parameters };
  const rules = (Object.keys(TRACE_SETTINGS) as TraceField['name'][]).flatMap((name) => {
    if (!(TRACE_SETTINGS[name] as Option).for?.includes(settings.traceCodec)) return [];
    if (name === 'traceAlphabet') return alphabetFields();
    const number = inForce[NUMBERS.find(([, setting]) => setting === name)?.[0] ?? ''];
    return [{ ...field(name), ...(number !== undefined && { hint: String(number) }) }];
  });

  const text = { ...field('traceText'), hint: options.text ?? '' };
  const answer = { ...field('traceAnswer'), hint: shown?.encoder ? shown.answer.slice(0, 200) : '' };
  return {
    modes: [field('traceCodec'), field('traceDirection')],
    input: settings.traceDirection === 'decode' ? answer : text,
    rules,
    options,
    key: JSON.stringify(options),
  };
}
