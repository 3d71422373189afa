// Ties the session to the browser's tab: its address, its history and its storage.
import { framed } from './dom';
import type { Host } from './host';
import type { Session } from './session';
import { StoredWork } from './stored-work';

/** Typing and playing change the work many times a second. */
const STORING_PAUSE_MS = 400;

const fragment = () => location.hash.slice(1);

/** A frame shares its history with the page around it, and so leaves it alone. */
const visitedView = (): string | undefined => (framed ? undefined : history.state?.beadcodeView);

/** Frames share the tab's storage too, so each is known by its place in the page and by its link. */
function storageKey(): string {
  const places = [];
  for (let frame: Window = window; frame !== frame.parent; frame = frame.parent) {
    let place = frame.parent.length - 1;
    while (place >= 0 && frame.parent[place] !== frame) place--;
    places.push(place);
  }
  return `beadcode ${location.pathname}${location.search}${framed ? ` ${places} #${fragment()}` : ''}`;
}

/** With `waitsForPage`, the embedding page gives the parameters and owns the work, so nothing is stored. */
export function followTab(session: Session, host: Host, waitsForPage: boolean): void {
  const storage = waitsForPage ? undefined : new StoredWork(storageKey());
  const stored = storage?.read();
  const shownView = () => (host.wantsPlainView ? 'plain' : session.view);
  let link = stored?.link;
  let isArriving = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function markEntry(change: 'pushState' | 'replaceState'): void {
    try {
      if (!framed && visitedView() !== shownView()) history[change]({ beadcodeView: shownView() }, '');
    } catch {
      // Safari refuses more than 100 changes in ten seconds.
    }
  }

  /** An entry of the history that has no mark is a link that has just been opened. */
  function arrive(isLoading: boolean): void {
    const view = visitedView();
    isArriving = true;
    host.collectEdits();
    if (link !== fragment() || (!framed && view === undefined)) {
      link = fragment();
      if (isLoading && stored) session.leaveView();
      session.applyParameters(new URLSearchParams(link), true);
    }
    if (view !== undefined) {
      host.showPlainView(view === 'plain');
      session.setView(view);
    }
    isArriving = false;
    markEntry('replaceState');
  }

  function store(): void {
    clearTimeout(timer);
    timer = undefined;
    storage?.write(link ?? '', session.work(), session.workFiles());
  }

  if (stored) session.restoreWork(stored.work, stored.files);
  if (waitsForPage) link = fragment();
  else arrive(true);
  for (const type of ['popstate', 'hashchange']) addEventListener(type, () => arrive(false));
  addEventListener('pagehide', () => {
    host.collectEdits();
    store();
  });
  host.subscribe(() => {
    if (!isArriving && visitedView() !== undefined) markEntry('pushState');
    if (storage) timer ??= setTimeout(store, STORING_PAUSE_MS);
  });
}
