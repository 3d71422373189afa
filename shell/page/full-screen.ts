import type { Host } from './host';
import type { Session } from './session';

/** Presenting takes the full screen where the browser allows it, and ends when the user leaves that. */
export function presentOnFullScreen(session: Session, host: Host): void {
  const isPresenting = () => session.viewSettings.present === 'on';
  let wasPresenting = false;
  /** The browser reports our own leaving late, when presenting may have begun again. */
  let isLeaving = false;
  host.subscribe(() => {
    if (isPresenting() === wasPresenting) return;
    wasPresenting = isPresenting();
    // A link or a frame may not ask for it, and presents in its window.
    const mayAsk = document.fullscreenEnabled && navigator.userActivation?.isActive;
    if (wasPresenting && mayAsk) document.documentElement.requestFullscreen().catch(() => undefined);
    if (wasPresenting || !document.fullscreenElement) return;
    isLeaving = true;
    void document.exitFullscreen();
  });
  document.addEventListener('fullscreenchange', () => {
    if (document.fullscreenElement) return;
    if (isPresenting() && !isLeaving) session.updateView({ present: 'off' });
    isLeaving = false;
  });
}
