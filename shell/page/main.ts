import { FrameLink } from '../embed/frame-link';
import { mountPlainView } from '../plain';
import { announceLongWork } from './busy-status';
import { startCanvas } from './canvas';
import { loadFonts } from './fonts';
import { Host } from './host';
import { Incoming } from './incoming';
import { Screens } from './screens';
import { Session } from './session';
import { followTab } from './tab';
import { ApiWorker } from './worker-pool';

function start(): void {
  ApiWorker.warmUp();
  const link = new FrameLink();
  const host = new Host((outcome) => link.report(outcome));
  const session = new Session(host);
  announceLongWork(session, host);
  const files = new Incoming(session, host);
  const screens = new Screens(host, (container) => mountPlainView(container, session, host));
  followTab(session, host, link.waitsForPage);
  link.followParameters((parameters) => {
    host.collectEdits();
    session.applyParameters(parameters);
  });
  screens.setCanvasState('loading');

  loadFonts()
    .then(() => startCanvas({ host, session, files, onState: (state) => screens.setCanvasState(state) }))
    .then((focusCanvas) => (screens.focusCanvas = focusCanvas))
    .catch((error: unknown) => {
      screens.setCanvasState('crashed');
      throw error;
    });
}

// Without this mark, index.html says that the browser is too old.
document.body.dataset.started = '';
start();
