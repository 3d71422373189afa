import type { SolveResult } from '../../api/types';
import { formatPercent, t } from '../../i18n/index';
import { plainNumber } from './settings';

/** A gap that is not zero never reads as 0 %. */
export function formatGap(gap: number): string {
  return gap < 0.0001 ? `< ${formatPercent(0.0001, 2)}` : formatPercent(gap, 2);
}

/** For the status element. Screen readers stumble over grouped digits, so the numbers have none. */
export function resultSentence(result: Omit<SolveResult, 'method'>, unit: string, maxLength?: number): string {
  const withUnit = (number: number | string) => `${plainNumber(number)} ${unit}`.trim();
  const total = withUnit(result.exactTotal);
  const verdict = result.optimal
    ? t('Total {0}, proven optimal.', total)
    : t('Total {0}, lower bound {1}, gap {2}.', total, withUnit(result.lowerBound), formatGap(result.gap));
  return maxLength === undefined ? verdict : `${verdict} ${t('Codewords are limited to {0}.', withUnit(maxLength))}`;
}
