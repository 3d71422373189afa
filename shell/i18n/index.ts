// Text and numbers in the reader's language. web/platform/i18n.h is the same for the canvas.
import german from 'page:german';
import type { Message, MessageValue } from '../api/types';

export type Language = 'en' | 'de';

const GERMAN = new Map(Object.entries(german));

let chosen: Language | 'auto' = 'auto';

/** The chosen language, or else the first of the browser's that we have. */
export function language(): Language {
  if (chosen !== 'auto') return chosen;
  const known = navigator.languages.find((tag) => /^(de|en)\b/i.test(tag));
  return known?.toLowerCase().startsWith('de') ? 'de' : 'en';
}

/** For the host, whose `setLanguage` also redraws the page. */
export function chooseLanguage(choice: Language | 'auto'): void {
  chosen = choice;
}

export const translatePattern = (pattern: string): string => (language() === 'de' && GERMAN.get(pattern)) || pattern;

/** `pattern` is English with {0}, {1}, … for the values. */
export function t(pattern: string, ...values: (MessageValue | number)[]): string {
  return translatePattern(pattern).replace(/\{(\d)\}/g, (slot, index: string) => {
    const value = values[Number(index)] ?? slot;
    if (typeof value === 'string') return value;
    return typeof value === 'number' ? formatNumber(value) : formatDigits(value.number);
  });
}

export const tMessage = ({ pattern, values }: Message): string => t(pattern, ...values);

/** "-1234.5" becomes -1,234.5 or -1.234,5. */
export function formatDigits(digits: string): string {
  const [group, point] = language() === 'de' ? '.,' : ',.';
  return digits.replace('.', point).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, group));
}

/** The number's shortest decimal form, rounded half up, times 10^places. Intl would cost the page's start 20 ms. */
function scaledDigits(number: number, places: number): bigint {
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const shift = Number(exponent) + 1 - digits.length + places;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? BigInt(digits) * power : (BigInt(digits) + power / 2n) / power;
}

/** With exactly so many places, or else rounded to six without trailing zeros. */
export function formatNumber(number: number, places?: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? '–' : '∞';
  const shown = places ?? 6;
  const scaled = scaledDigits(number, shown);
  const digits = String(scaled).padStart(shown + 1, '0');
  const whole = digits.slice(0, digits.length - shown);
  const fraction = places === undefined ? digits.slice(whole.length).replace(/0+$/, '') : digits.slice(whole.length);
  return formatDigits((number < 0 && scaled > 0n ? '-' : '') + whole + (fraction && `.${fraction}`));
}

/** 0.125 becomes 12.5 % or 12,5 %. */
export const formatPercent = (share: number, places = 1): string => `${formatNumber(100 * share, places)} %`;
