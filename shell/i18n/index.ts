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

/** Marks a literal that reaches `t` later. */
export const translatable = (pattern: string): string => pattern;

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

/** With exactly so many places, or else rounded to six without trailing zeros. */
export function formatNumber(number: number, places?: number): string {
  if (Number.isNaN(number)) return '–';
  const digits = number.toLocaleString('en-US', {
    useGrouping: false,
    minimumFractionDigits: places ?? 0,
    maximumFractionDigits: places ?? 6,
  });
  return formatDigits(digits.replace(/^-(?=[0.]+$)/, ''));
}

/** 0.125 becomes 12.5 % or 12,5 %. */
export const formatPercent = (share: number, places = 1): string => `${formatNumber(100 * share, places)} %`;
