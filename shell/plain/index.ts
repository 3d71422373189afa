// The main job in plain HTML, for browsers without WebGL 2.
import { language, t, type Language } from '../i18n';
import type { Host, Theme } from '../page/host';
import type { Session } from '../page/session';
import { element, Live } from './elements';
import { choiceField } from './fields';
import { inputCard } from './input-card';
import { practiceCard } from './practice-card';
import { resultCard } from './result-card';
import { tableCard } from './table-card';

function pageHeader(live: Live, host: Host): HTMLElement {
  const tagline = live.text(() => t('The shortest prefix code for beads of unequal cost, with proof.'));
  const languages = choiceField(
    live,
    { id: 'plain-language', label: () => t('Language'), value: language, onChange: (code) => host.setLanguage(code as Language) },
    () => ({ en: 'English', de: 'Deutsch' }),
  );
  for (const option of languages.querySelectorAll('option')) option.lang = option.value;
  const themes = choiceField(
    live,
    { id: 'plain-theme', label: () => t('Theme'), value: () => host.theme, onChange: (theme) => host.setTheme(theme as Theme) },
    () => ({ auto: t('As the browser'), light: t('Light theme'), dark: t('Dark theme') }),
  );
  const title = element('div', {}, element('h1', {}, 'Beadcode'), element('p', { class: 'hint' }, tagline));
  return element('header', {}, title, element('div', { class: 'row' }, languages, themes));
}

export function mountPlainView(container: HTMLElement, session: Session, host: Host): void {
  const live = new Live();
  const isPractice = () => session.view === 'practice';
  container.append(
    pageHeader(live, host),
    live.shownIf(isPractice, practiceCard(live, session)),
    live.shownIf(() => !isPractice(), element('div', { class: 'columns' }, inputCard(live, session, host), resultCard(live, session, host))),
    live.shownIf(() => !isPractice(), element('div', {}, tableCard(live, session, host))),
  );
  const refresh = () => {
    if (!container.closest('[hidden]')) live.refresh();
  };
  host.subscribe(refresh);
  live.refresh();
}
