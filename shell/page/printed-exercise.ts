import type { Exercise } from '../api/teach/practice';
import { asksForCode } from '../api/teaching';
import { t } from '../i18n';
import { element } from '../plain/elements';

/** The task with room to answer, and nothing of the answer. */
export function printedExercise(exercise: Exercise): HTMLElement {
  const { kind, task, table, given, data } = exercise;
  const rows = asksForCode(kind) ? [...table, [t('Codeword'), ...data.symbols.map(() => '')]] : table;
  const blanks = kind === 'figures' ? ['H =', 'L =', 'E ='] : asksForCode(kind) ? [] : [`${kind === 'lzw-encode' ? t('Codes') : t('Text')}:`];
  return element(
    'article',
    {},
    element('p', {}, task),
    element('table', {}, ...rows.map(([heading, ...cells]) => element('tr', {}, element('th', {}, heading), ...cells.map((cell) => element('td', {}, cell))))),
    given ? element('p', {}, `${given.label}: `, element('code', {}, given.text)) : '',
    element('footer', {}, ...blanks.flatMap((label) => [label, element('span', {})])),
  );
}
