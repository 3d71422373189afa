// Runs calls of the API, one after the other, off the page's thread.
import { BeadcodeError, loadBeadcode } from '../api';
import type { Call, WorkerNews } from './worker-protocol';

const send = (news: WorkerNews) => postMessage(news);

/** No event tells a page that the browser has ended its worker, but a lock that comes free does. */
function holdLock(): Promise<string | undefined> {
  const name = `beadcode-worker-${Math.random()}`;
  return new Promise((resolve) => {
    const held = navigator.locks?.request(name, () => new Promise(() => resolve(name)));
    // A sandboxed frame and a page without HTTPS have no locks.
    (held ?? Promise.reject()).catch(() => resolve(undefined));
  });
}

const loading = Promise.all([loadBeadcode(), holdLock()]).then(([api, lock]) => {
  send({ kind: 'ready', lock });
  return api as unknown as Record<string, (options: object) => unknown>;
});

onmessage = async ({ data: { method, options } }: MessageEvent<Call>) => {
  try {
    const api = await loading;
    send({ kind: 'started' });
    const onProgress = (value: unknown) => send({ kind: 'progress', value });
    const wantsProgress = 'onProgress' in options && options.onProgress === true;
    send({ kind: 'result', value: await api[method](wantsProgress ? { ...options, onProgress } : options) });
  } catch (error) {
    if (!(error instanceof BeadcodeError)) return send({ kind: 'crash', reason: String(error) });
    const { code, message, pattern, values } = error;
    send({ kind: 'refusal', error: { code, message, pattern, values } });
  }
};
