import { t } from '../i18n';
import type { Host } from './host';
import type { Session } from './session';

/** Quicker work goes unsaid, or a screen reader would interrupt every key. */
const QUIET_MS = 400;

/** During long work, the status says so in place of the last result. */
export function announceLongWork(session: Session, host: Host): void {
  let announced = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  host.subscribe(() => {
    if (session.busy === announced) return;
    announced = session.busy;
    clearTimeout(timer);
    const sentence = announced === 'reading' ? t('Reading the input…') : t('Solving…');
    if (announced && session.view !== 'practice') timer = setTimeout(() => host.announce(sentence), QUIET_MS);
  });
}
