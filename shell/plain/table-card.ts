import { language, t, tMessage } from '../i18n';
import type { Host } from '../page/host';
import type { Session } from '../page/session';
import { element, type Live } from './elements';
import { tableHead, tableRows } from './table-rows';

const ROWS_PER_PAGE = 100;

/** Spreadsheets take a CSV file for UTF-8 only after a byte-order mark. */
const DOWNLOADS = [
  { format: 'text', label: () => t('Text'), name: 'beadcode.txt', type: 'text/plain', prefix: '' },
  { format: 'csv', label: () => 'CSV', name: 'beadcode.csv', type: 'text/csv', prefix: '\uFEFF' },
  { format: 'json', label: () => 'JSON', name: 'beadcode.json', type: 'application/json', prefix: '' },
];

function exportButtons(live: Live, session: Session, host: Host): HTMLElement[] {
  let deliver: ((content: string) => void) | undefined;
  const job = host.createJob<string>(({ state, result, error }) => {
    if (state === 'done' && result !== undefined) deliver?.(result);
    if (error) host.announce(tMessage(error));
  });
  const start = (format: string, receiver?: typeof deliver) => () => {
    deliver = receiver;
    job.start('exportTable', { code: session.result, format, unit: session.unit || undefined, language: language() });
    if (!receiver) host.copyText(job.answer());
  };
  const downloads = DOWNLOADS.map(({ format, label, name, type, prefix }) =>
    live.button(() => t('Download as {0}', label()), start(format, (content) => host.download(name, type, prefix + content))),
  );
  return [
    element('div', { class: 'row exports' }, live.button(() => t('Copy the table'), start('text')), ...downloads),
    live.paragraph({ class: 'message error' }, () => (job.error ? tMessage(job.error) : '')),
  ];
}

class Pager {
  #page = 0;

  constructor(private readonly rows: () => number) {}

  get pages(): number {
    return Math.max(1, Math.ceil(this.rows() / ROWS_PER_PAGE));
  }
  get page(): number {
    return Math.min(this.#page, this.pages - 1);
  }
  set page(page: number) {
    this.#page = Math.max(0, Math.min(page, this.pages - 1));
  }
  get first(): number {
    return this.page * ROWS_PER_PAGE;
  }
  get end(): number {
    return Math.min(this.rows(), this.first + ROWS_PER_PAGE);
  }
  get sentence(): string {
    return t('Symbols {0} to {1} of {2}, the most frequent first.', this.first + 1, this.end, this.rows());
  }
}

function pageControls(live: Live, pager: Pager, host: Host): HTMLElement {
  const turnTo = (page: number) => {
    pager.page = page;
    live.refresh();
    number.value = String(pager.page + 1);
    host.announce(pager.sentence);
  };
  const number = element('input', { id: 'plain-page', type: 'number', min: '1', 'aria-describedby': 'plain-pages' });
  number.onchange = () => turnTo(Number.isInteger(number.valueAsNumber) ? number.valueAsNumber - 1 : pager.page);
  const previous = live.button(() => t('Previous page'), () => turnTo(pager.page - 1));
  const next = live.button(() => t('Next page'), () => turnTo(pager.page + 1));
  live.watch(
    () => [pager.page, pager.pages],
    ([page, pages]) => {
      number.value = String(page + 1);
      number.max = String(pages);
      // A button that is really disabled would drop the focus.
      previous.setAttribute('aria-disabled', String(page === 0));
      next.setAttribute('aria-disabled', String(page === pages - 1));
    },
  );
  const position = element(
    'span',
    { class: 'position' },
    element('label', { for: number.id }, live.text(() => t('Page'))),
    number,
    element('span', { id: 'plain-pages' }, live.text(() => t('of {0}', pager.pages))),
  );
  return live.shownIf(() => pager.pages > 1, element('div', { class: 'row pager' }, previous, next, position));
}

export function tableCard(live: Live, session: Session, host: Host): HTMLElement {
  const pager = new Pager(() => session.result?.code.leaves.length ?? 0);
  const body = element('tbody');
  live.watch(
    () => [session.input],
    () => (pager.page = 0),
  );
  live.watch(
    () => [session.result, pager.page, language()],
    () => body.replaceChildren(...(session.result ? tableRows(session.result.code, pager.first, pager.end) : [])),
  );
  const head = element('thead');
  live.watch(language, () => head.replaceChildren(tableHead()));
  const caption = element('caption', { id: 'plain-caption' }, live.text(() => pager.sentence));
  const table = element('table', {}, caption, head, body);
  const card = live.card(
    'plain-table',
    () => (session.old && session.error ? t('Code table of the old result') : t('Code table')),
    element('p', { class: 'hint' }, live.text(() => t('A codeword lists its beads by their place in the costs, counted from 0.'))),
    ...exportButtons(live, session, host),
    pageControls(live, pager, host),
    element('div', { class: 'scroller', role: 'group', tabindex: '0', 'aria-labelledby': caption.id }, table),
  );
  return live.shownIf(() => session.result, card);
}
