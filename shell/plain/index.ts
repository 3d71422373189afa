import type { Host } from '../page/host';
import type { Session } from '../page/session';

export function mountPlainView(container: HTMLElement, session: Session, host: Host): void {
  const show = () => (container.textContent = session.total);
  host.subscribe(show);
  show();
}
