// launch.js of a SCORM package: frames the app, and passes its marks to the platform. core/write/scorm.cpp has the page.
import { FRAME_NAME, isFrameMessage, PROTOCOL_VERSION, type SetMessage } from '../protocol';
import { Platform } from './platform';
import type { LaunchSettings } from './settings';

/** FNV-1a. Keep it: with another, learners would lose their marks when a package is renewed. */
function learnersSeed(seed: number, learner: string): number {
  const bytes = new TextEncoder().encode(`${seed}:${learner}`);
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5) % 1_000_000_000;
}

const settings = JSON.parse(document.body.dataset.settings as string) as LaunchSettings;
const warning = document.getElementById('warning') as HTMLElement;
const platform = Platform.connect(settings.passMark);
const seed = platform ? learnersSeed(settings.seed, platform.learner) : settings.seed;
let marks = platform?.storedMarks ?? '';
if (!platform) warning.textContent = settings.noPlatform;

// Without a sandbox, since a platform serves the file only with the learner's cookie.
const frame = Object.assign(document.createElement('iframe'), { name: FRAME_NAME, title: document.title, src: document.body.dataset.page });
frame.addEventListener('load', () => {
  const parameters = { ...settings.parameters, view: 'practice', views: 'practice', seed: String(seed), marks };
  frame.contentWindow?.postMessage({ beadcode: PROTOCOL_VERSION, type: 'set', parameters } satisfies SetMessage, '*');
});
document.body.append(frame);

addEventListener('message', ({ source, data }: MessageEvent<unknown>) => {
  if (source !== frame.contentWindow || !isFrameMessage(data) || data.type !== 'grade') return;
  marks = data.grade.marks;
  if (platform) warning.textContent = platform.report(data.grade) ? '' : settings.notSaved;
});
addEventListener('pagehide', () => platform?.finish(), { once: true });
