// The exercise of a link with `view=practice`. All answers are typed.
import { t } from '../i18n';
import type { Session } from '../page/session';
import { element, type Live } from './elements';
import { textField } from './fields';

export function practiceCard(live: Live, session: Session): HTMLElement {
  const { practice } = session;
  const lines = (read: () => string) => {
    const block = element('pre', {}, live.text(read));
    block.style.cssText = 'margin: 0; white-space: pre-wrap; overflow-wrap: anywhere';
    return live.shownIf(read, block);
  };
  const table = element('table');
  live.watch(
    () => practice.exercise,
    (exercise) => {
      const rows = exercise?.table ?? [[]];
      const cells = (at: number) => rows.map((row) => element(at === 0 ? 'th' : 'td', {}, row[at]));
      table.replaceChildren(...rows[0].map((_, at) => element('tr', {}, ...cells(at))));
    },
  );
  function title(): string {
    const { index, series, exercise } = practice;
    return `${series.count ? t('Exercise {0} of {1}', index + 1, series.count) : t('Exercise {0}', index + 1)}: ${exercise?.title ?? ''}`;
  }
  function type(typed: string): void {
    practice.setTyping(true);
    practice.type(typed);
  }
  function check(): void {
    practice.setTyping(true);
    practice.check();
  }
  const answer = { id: 'plain-answer', label: () => t('Your answer'), value: () => practice.work.typed, onChange: type };
  return live.card(
    'plain-practice',
    title,
    live.paragraph({ class: 'message warning' }, () => practice.problems.join(' ')),
    live.paragraph({}, () => practice.exercise?.task ?? ''),
    table,
    lines(() => (practice.exercise?.given ? `${practice.exercise.given.label}: ${practice.exercise.given.text}` : '')),
    textField(live, { ...answer, hint: () => `${practice.exercise?.answerFormat ?? ''} ${practice.exercise?.marking ?? ''}` }, 6),
    element(
      'div',
      { class: 'row' },
      live.button(() => t('Check the answer'), check, 'primary'),
      live.shownIf(() => practice.hasNext, live.button(() => t('Next exercise'), () => practice.next())),
      live.shownIf(() => practice.series.hints, live.button(() => t('Hint'), () => practice.toggleHint())),
      live.shownIf(() => practice.series.solutions, live.button(() => t('Solution'), () => practice.toggleSolution())),
      live.shownIf(() => session.views.includes('solve'), live.button(() => t('Leave Practice'), () => session.setView('solve'))),
    ),
    live.paragraph({ class: 'hint' }, () => practice.solutionNote),
    live.paragraph({ class: 'message' }, () => [practice.verdict, practice.summary].join(' ').trim()),
    live.paragraph({ class: 'message' }, () => (practice.series.hints && practice.work.showsHint && practice.exercise?.hint) || ''),
    lines(() => (practice.showsSolution && practice.exercise ? [...practice.exercise.solution, '', practice.exercise.answer].join('\n') : '')),
  );
}
