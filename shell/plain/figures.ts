import { t } from '../i18n';
import type { Session } from '../page/session';
import { formatMean } from '../page/session/figures';
import { element, type Live } from './elements';

/** No result has more. */
const MOST_FIGURES = 8;

/** Each label unfolds its explanation. */
export function figureList(live: Live, session: Session): HTMLElement {
  const entries = Array.from({ length: MOST_FIGURES }, (_, index) => {
    const part = (name: 'label' | 'value' | 'unit' | 'explanation') => live.text(() => session.figures[index]?.[name] ?? '');
    const label = element('details', {}, element('summary', {}, part('label')), element('p', {}, part('explanation')));
    const value = element('dd', {}, part('value'), ' ', element('span', { class: 'hint' }, part('unit')));
    return live.shownIf(() => session.figures[index], element('div', {}, element('dt', {}, label), value));
  });
  return element('dl', { id: 'plain-figures', class: 'pairs figures' }, ...entries);
}

export function blockSection(live: Live, { blockSeries }: Session): HTMLElement {
  const table = element('table', { id: 'plain-blocks' });
  const line = (tag: 'th' | 'td', cells: string[]) => element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  live.watch(
    () => [...blockSeries.heads, ...blockSeries.rows.flatMap(({ cells }) => cells)],
    () => table.replaceChildren(element('thead', {}, line('th', blockSeries.heads)), element('tbody', {}, ...blockSeries.rows.map(({ cells }) => line('td', cells)))),
  );
  const section = element(
    'div',
    { class: 'outcome' },
    element('h3', {}, live.text(() => t('Longer blocks'))),
    live.paragraph({ class: 'hint' }, () =>
      t('With N symbols in a block, the mean length per symbol nears its entropy bound, {0}, though not at every step.', formatMean(blockSeries.entropyBound)),
    ),
    table,
    live.paragraph({ class: 'hint' }, () => blockSeries.footnote),
  );
  return live.shownIf(() => blockSeries.rows.length, section);
}
