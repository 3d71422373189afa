import type { SolveResult } from '../api/types';
import { formatDigits, formatNumber, language, t, tMessage } from '../i18n';
import type { Host } from '../page/host';
import type { Session } from '../page/session';
import type { SessionResult } from '../page/session/solver';
import { plainNumber } from '../page/session/settings';
import { element, type Live } from './elements';
import { blockSection, figureList } from './figures';

/** Beyond this the vector is written as pairs, and beyond as many pairs it is cut short on the page. */
const LONGEST_LISTED_VECTOR = 120;

type Vector = SolveResult['solutionVector'];

const isListable = (vector: Vector) =>
  vector.every(({ length }) => Number.isInteger(length) && length <= LONGEST_LISTED_VECTOR);

function vectorText(vector: Vector): string {
  if (!isListable(vector)) return vector.map(({ length, codewords }) => `${plainNumber(length)}: ${codewords}`).join('; ');
  const counts = new Array<number>((vector.at(-1)?.length ?? 0) + 1).fill(0);
  for (const { length, codewords } of vector) counts[length] = codewords;
  return counts.join(', ');
}

function vectorSection(live: Live, session: Session, host: Host): HTMLElement[] {
  const vector = () => session.result?.solutionVector ?? [];
  const shown = () => {
    const start = vector().slice(0, LONGEST_LISTED_VECTOR);
    return start.length < vector().length ? `${vectorText(start)} …` : vectorText(start);
  };
  const meaning = () =>
    isListable(vector().slice(0, LONGEST_LISTED_VECTOR))
      ? t('How many codewords have each length, from 0 to {0}.', vector().at(-1)?.length ?? 0)
      : t('Each length, followed by how many codewords have it.');
  return [
    element('h3', {}, live.text(() => t('Solution vector'))),
    element('p', { class: 'hint' }, live.text(meaning)),
    element('p', { id: 'plain-vector' }, live.text(shown)),
    element('div', { class: 'row' }, live.button(() => t('Copy the solution vector'), () => host.copyText(vectorText(vector())))),
  ];
}

function proofRow(live: Live, session: Session): HTMLElement {
  const { proof } = session;
  const label = () => (proof.running ? t('Stop finding the proof') : t('Download the proof'));
  const button = live.button(label, () => (proof.running ? proof.stop() : session.downloadProof()));
  return element('div', { class: 'row' }, button, live.paragraph({ class: 'message' }, () => proof.remark));
}

function figures(live: Live, session: Session): HTMLElement[] {
  const from = (read: (result: SessionResult) => string) => () => (session.result ? read(session.result) : '');
  const withUnit = (number: string) => `${number} ${session.unit}`.trim();
  const verdict = (className: string, read: (result: SessionResult) => string) =>
    live.shownIf(from(read), element('span', { class: `verdict ${className}` }, live.text(from(read))));
  return [
    element(
      'p',
      { class: 'headline' },
      element('span', { class: 'hint' }, live.text(() => `${t('Total length')} `)),
      element('strong', { id: 'plain-total' }, live.text(from(({ exactTotal }) => withUnit(formatDigits(exactTotal))))),
      ' ',
      verdict('good', ({ optimal }) => (optimal ? t('proven optimal') : '')),
      verdict('warning', ({ optimal }) => (optimal ? '' : t('not proven, gap {0}', session.gapText))),
    ),
    figureList(live, session),
    live.paragraph({ class: 'hint' }, from(({ solveMs }) => `${t('Time')}: ${solveMs < 0.1 ? `< ${formatNumber(0.1)}` : formatNumber(solveMs, 1)} ms`)),
  ];
}

/** Shown only once work has gone on for a moment, or the page would jump at every key. */
function progressRow(live: Live, session: Session, onStop: () => void): HTMLElement {
  const sentence = live.text(() => (session.busy === 'reading' ? t('Reading the input…') : t('Solving…')));
  const row = element('div', { class: 'row progress', hidden: '' }, element('p', {}, sentence), live.button(() => t('Stop'), onStop));
  let timer: ReturnType<typeof setTimeout> | undefined;
  live.watch(
    () => session.busy !== '',
    (busy) => {
      clearTimeout(timer);
      row.hidden = true;
      if (busy) timer = setTimeout(() => (row.hidden = false), 300);
    },
  );
  return row;
}

function otherReadingRow(live: Live, session: Session): HTMLElement {
  const sentence = element('p', {}, live.text(() => session.otherReading?.sentence ?? ''));
  const button = live.button(() => session.otherReading?.action ?? '', () => session.switchReading());
  const row = element('div', { class: 'row message other-reading' }, sentence, button);
  live.watch(
    () => session.otherReading?.isDoubt,
    (isDoubt) => row.classList.toggle('warning', isDoubt === true),
  );
  return live.shownIf(() => session.otherReading, row);
}

export function resultCard(live: Live, session: Session, host: Host): HTMLElement {
  const notices = element('div', { class: 'notices' });
  live.watch(
    () => [language(), ...session.linkProblems, ...session.notices],
    () => {
      const messages = [...session.linkProblems, ...session.notices];
      notices.replaceChildren(...messages.map((message) => element('p', { class: 'message' }, tMessage(message))));
    },
  );
  const stop = () => {
    session.stop();
    card.querySelector('h2')?.focus();
  };
  const card: HTMLElement = live.card(
    'plain-result',
    () => t('Result'),
    live.paragraph({ class: 'message error' }, () => (session.error && session.errorSource === 'solve' ? tMessage(session.error) : '')),
    live.paragraph({ class: 'message warning' }, () =>
      session.old && session.error ? t('This is an old result. It does not belong to the current input.') : '',
    ),
    progressRow(live, session, stop),
    otherReadingRow(live, session),
    live.shownIf(() => session.result, element('div', { class: 'outcome' }, ...figures(live, session), proofRow(live, session), blockSection(live, session), ...vectorSection(live, session, host))),
    notices,
  );
  return card;
}
