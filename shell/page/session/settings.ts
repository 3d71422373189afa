// What the user sets, as it was typed, and how it becomes options of the API.
import { fail } from '../../api/base/error';
import { appliesTo, mapRecords, type Option, type Options, type Values } from '../../api/base/option';
import type { METHOD_RULES } from '../../api/options';
import { language } from '../../i18n/index';
import { INPUT_SETTINGS, SOLVER_SETTINGS, untouched, VIEW_SETTINGS } from './parameters';

export type Settings = Record<keyof typeof INPUT_SETTINGS, string>;
export type ViewSettings = Record<keyof typeof VIEW_SETTINGS, string>;
export type Rules = Values<typeof METHOD_RULES>;
export type SolverOptions = Values<typeof SOLVER_SETTINGS> & Rules;

export const DEFAULT_SETTINGS = mapRecords<Option, string>(INPUT_SETTINGS, untouched) as Settings;
export const DEFAULT_VIEW_SETTINGS = mapRecords<Option, string>(VIEW_SETTINGS, untouched) as ViewSettings;

/** Those of the settings that belong to one view. With `undefined`, those that all views share. */
export const settingsOfView = (settings: ViewSettings, view: string | undefined): Partial<ViewSettings> =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => (VIEW_SETTINGS as Options)[name].view === view));

/** A number with a decimal point or comma; NaN for anything else. */
export function typedNumber(typed: string): number {
  const text = typed.trim();
  const thousands = language() === 'de' ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/;
  if (thousands.test(text)) {
    fail('ambiguous-number', '"{0}" can be read in two ways. Write it without a thousands separator.', text);
  }
  return /^(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN;
}

/** As the reader would type it: with the language's decimal sign, and without groups. */
export function plainNumber(number: number | string): string {
  return language() === 'de' ? String(number).replace('.', ',') : String(number);
}

export function costList(costs: number[]): string {
  return costs.map(plainNumber).join(costs.every(Number.isInteger) ? ', ' : '; ');
}

/** Those of the records that are set and that the chosen method reads. The API refuses what is no number, by the setting's name. */
export function optionsFrom<Records extends Options>(records: Records, settings: Settings): Values<Records> {
  const entries = Object.entries(records).flatMap(([name, option]) => {
    const typed = settings[name as keyof Settings];
    if (typed.trim() === '' || !appliesTo(option, settings.method)) return [];
    return [[name, option.kind === 'number' || option.kind === 'whole' ? typedNumber(typed) : typed]];
  });
  return Object.fromEntries(entries);
}
