import { FrameLink } from '../embed/frame-link';
import { mountPlainView } from '../plain';
import { startCanvas } from './canvas';
import { loadFonts } from './fonts';
import { Host } from './host';
import { Incoming } from './incoming';
import { Screens } from './screens';
import { createSession } from './session';
import { ApiWorker } from './worker-pool';

ApiWorker.warmUp();
const link = new FrameLink();
const host = new Host((outcome) => link.report(outcome));
const session = createSession(host);
const files = new Incoming(session, host);
const screens = new Screens(host, (container) => mountPlainView(container, session, host));
link.followParameters((parameters) => session.applyParameters(parameters));
screens.setCanvasState('loading');

loadFonts()
  .then(() => startCanvas({ host, session, files, onState: (state) => screens.setCanvasState(state) }))
  .then((focusCanvas) => (screens.focusCanvas = focusCanvas))
  .catch((error: unknown) => {
    screens.setCanvasState('crashed');
    throw error;
  });
