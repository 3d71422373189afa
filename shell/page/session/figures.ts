// The figures that the canvas and the plain view show beside the total, in the reader's language.
import { formatNumber, formatPercent, t } from '../../i18n/index';
import type { SessionResult } from './solver';

export interface ResultFigure {
  about: 'total' | 'symbol';
  label: string;
  value: string;
  unit: string;
  explanation: string;
}

/** Short for a figure that is only an estimate or a mean, yet never rounded to nothing. */
function rounded(number: number, places: number): string {
  return formatNumber(Number(number.toFixed(number >= 1e5 ? 0 : number >= 100 ? 1 : number >= 0.01 ? places : 6)));
}

/** A share below 1 never reads as 1. */
const belowOne = (share: number): number => (share < 1 ? Math.min(share, 0.9999) : share);

export const formatMean = (mean: number): string => rounded(mean, 4);
export const formatEfficiency = (efficiency: number): string => formatPercent(belowOne(efficiency), 2);

export function resultFigures(result: SessionResult, unit: string): ResultFigure[] {
  const { block, kraftSum, variance } = result;
  const perSymbol = unit ? t('{0} per symbol', unit) : t('per symbol');
  const figures: (ResultFigure | false)[] = [
    !result.optimal && {
      about: 'total',
      label: t('Lower bound'),
      value: formatNumber(result.lowerBound),
      unit,
      explanation: t('It is proven that no prefix code has a smaller total.'),
    },
    {
      about: 'total',
      label: t('Entropy bound'),
      value: rounded(result.entropyBound, 2),
      unit,
      explanation: t('The information in the message, measured in these beads. No prefix code gets below it.'),
    },
    {
      about: 'symbol',
      label: t('Mean length'),
      value: formatMean(result.meanLengthPerSymbol),
      unit: perSymbol,
      explanation: block
        ? t('The mean length of a codeword, {0}, shared among the {1} symbols of its block.', formatMean(result.meanLength), block)
        : t('Σ p · length, where p is the probability of a symbol: the total over the sum of the counts.'),
    },
    {
      about: 'symbol',
      label: t('Entropy'),
      value: formatMean(result.entropy),
      unit: t('bits per symbol'),
      explanation: t('Σ p · log₂ 1/p: the mean information in a symbol. With two beads of cost 1, no mean length is smaller.'),
    },
    {
      about: 'symbol',
      label: t('Efficiency'),
      value: formatEfficiency(result.efficiency),
      unit: '',
      explanation: t('The entropy bound over the total. At 100 % the code wastes nothing.'),
    },
    {
      about: 'symbol',
      label: t('Redundancy'),
      value: formatMean(result.redundancy),
      unit: perSymbol,
      explanation: t('The mean length less its entropy bound: what the code wastes on each symbol.'),
    },
    kraftSum !== undefined && {
      about: 'symbol',
      label: t('Kraft sum'),
      value: formatMean(belowOne(kraftSum)),
      unit: '',
      explanation: t('Σ 1/{0}ⁿ over the codewords, where n counts the beads. A prefix code has at most 1, and exactly 1 if no branch of its tree is unused.', result.costs.length),
    },
    variance !== undefined && {
      about: 'symbol',
      label: t('Variance'),
      value: formatMean(variance),
      unit: '',
      explanation: t('Σ p · (length − mean length)²: how much the lengths of the codewords scatter. Equally short codes can differ in it.'),
    },
  ];
  return figures.filter((figure): figure is ResultFigure => figure !== false);
}
