// What the user sets, as it was typed, and how it becomes options of the API.
import { fail } from '../api/error';
import type { Method, SolveOptions } from '../api/types';
import { language } from '../i18n/index';

export const DEFAULT_SETTINGS = {
  text: '',
  costs: '',
  unit: '',
  format: 'auto',
  encoding: 'auto',
  method: 'auto',
  maxLength: '',
  timeLimit: '',
  cutOff: '',
  chunkSize: '',
};

export type Settings = typeof DEFAULT_SETTINGS;
export type SolverOptions = Pick<SolveOptions, 'method' | 'maxLength' | 'timeLimit' | 'cutOff' | 'chunkSize'>;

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

/** The API refuses what is no number, with a message that names the setting. */
export function solverOptions(settings: Settings): SolverOptions {
  const options: SolverOptions = { method: settings.method as Method };
  const names = ['maxLength', 'timeLimit', 'cutOff', 'chunkSize'] as const;
  for (const name of settings.method === 'chunks' ? names : names.slice(0, 2)) {
    if (settings[name].trim() !== '') options[name] = typedNumber(settings[name]);
  }
  return options;
}
