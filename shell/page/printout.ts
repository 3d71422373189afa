// What is printed in place of the controls: the open view as a picture, the result and the code table.
import { formatDigits, t, tMessage } from '../i18n';
import { element } from '../plain/elements';
import { tableHead, tableRows } from '../plain/table-rows';
import { byId } from './dom';
import { printedExercise } from './printed-exercise';
import type { Session } from './session';
import { costList } from './session/settings';

/** About 25 sheets. */
const MOST_ROWS = 1000;
const MOST_CHARACTERS = 300;
const VIEWS_WITHOUT_RESULT = ['compress', 'practice'];

function printedResult(session: Session): HTMLElement[] {
  const { result, error, unit, figures, resultExcerpt } = session;
  if (error) return [element('p', {}, tMessage(error))];
  if (!result) return [];
  const symbols = result.code.leaves.length;
  const characters = [...resultExcerpt];
  const message = characters.slice(0, MOST_CHARACTERS).join('') + (characters.length > MOST_CHARACTERS ? '…' : '');
  const facts = [
    [t('Message'), message],
    [t('Costs of the beads'), `${costList([...result.code.costs])} ${unit}`],
    ...figures.map((figure) => [figure.label, `${figure.value} ${figure.unit}`]),
  ].filter(([, value]) => value !== '');
  const verdict = result.optimal ? t('proven optimal') : t('not proven, gap {0}', session.gapText);
  const rows = Math.min(symbols, MOST_ROWS);
  return [
    element('h2', {}, `${t('Total length')}: ${`${formatDigits(result.exactTotal)} ${unit}`.trim()}, ${verdict}`),
    ...session.notices.map((notice) => element('p', {}, tMessage(notice))),
    element('dl', {}, ...facts.flatMap(([label, value]) => [element('dt', {}, label), element('dd', { dir: 'auto' }, value)])),
    element('h2', {}, t('Code table')),
    element('p', {}, t('A codeword lists its beads by their place in the costs, counted from 0.')),
    ...(rows < symbols ? [element('p', {}, t('Symbols {0} to {1} of {2}, the most frequent first.', 1, rows, symbols))] : []),
    element('table', {}, element('thead', {}, tableHead()), element('tbody', {}, ...tableRows(result.code, 0, rows))),
  ];
}

/** `picture` gives the open view without the controls round it, if the canvas runs. */
export function preparePrintouts(session: Session, picture: () => HTMLElement | undefined): void {
  addEventListener('beforeprint', () => {
    const { exercise } = session.practice;
    if (session.view === 'practice' && exercise) return byId('printout').replaceChildren(printedExercise(exercise));
    const drawing = session.view === 'solve' ? undefined : picture();
    const hasResult = !VIEWS_WITHOUT_RESULT.includes(session.view);
    byId('printout').replaceChildren(element('h1', {}, 'Beadcode'), drawing ?? '', ...(hasResult ? printedResult(session) : []));
  });
  addEventListener('afterprint', () => byId('printout').replaceChildren());
}
