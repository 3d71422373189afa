import type { PackedCode } from '../api/types';
import { formatNumber, formatPercent, t } from '../i18n';
import { element } from './elements';

const MOST_LETTERS_SHOWN = 200;
const UNSEEN = /([\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]|^\p{M})/u;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** In words, since screen readers pass over signs such as ␣ as they do over the characters themselves. */
function spokenName(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return { ' ': t('space'), '\t': t('tab'), '\n': t('line break') }[character] ?? number;
}

function symbolCell({ symbols: { names, nameEnds } }: PackedCode, symbol: number): HTMLElement {
  const pieces = decoder.decode(names.subarray(nameEnds[symbol - 1] ?? 0, nameEnds[symbol])).split(UNSEEN);
  const shown = pieces.map((piece, index) => (index % 2 === 0 ? piece : element('span', { class: 'spelled' }, spokenName(piece))));
  return element('th', { scope: 'row' }, element('bdi', {}, ...shown));
}

/** With spaces, or a screen reader would say "one hundred and ten". */
function codewordText({ parents, letters, leaves }: PackedCode, symbol: number): string {
  const word: number[] = [];
  for (let node = leaves[symbol]; node > 0; node = parents[node]) word.push(letters[node]);
  return word.slice(-MOST_LETTERS_SHOWN).reverse().join(' ') + (word.length > MOST_LETTERS_SHOWN ? ' …' : '');
}

export function tableHead(): HTMLElement {
  const heading = (label: string, className = '') => element('th', { scope: 'col', class: className }, label);
  return element(
    'tr',
    {},
    heading(t('Symbol')),
    heading(t('Count'), 'number'),
    heading(t('Share of all'), 'number share'),
    heading(t('Codeword'), 'codeword'),
    heading(t('Length'), 'number'),
  );
}

export function tableRows(code: PackedCode, first: number, end: number): HTMLElement[] {
  const { counts } = code.symbols;
  const sum = counts.reduce((total, count) => total + count, 0);
  const number = (text: string) => element('td', { class: 'number' }, text);
  return Array.from({ length: end - first }, (_, row) => {
    const symbol = first + row;
    return element(
      'tr',
      {},
      symbolCell(code, symbol),
      number(formatNumber(counts[symbol])),
      element('td', { class: 'number share' }, sum > 0 ? formatPercent(counts[symbol] / sum, 2) : '–'),
      element('td', { class: 'codeword' }, codewordText(code, symbol)),
      number(formatNumber(code.lengths[symbol])),
    );
  });
}
