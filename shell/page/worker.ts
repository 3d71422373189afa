// Runs calls of the API, one after the other, off the page's thread.
import { BeadcodeError, loadBeadcode, type Beadcode } from '../api';
import { unreadableFile, type Call, type WorkerNews } from './worker-protocol';

const send = (news: WorkerNews, transfer: ArrayBuffer[] = []) => postMessage(news, { transfer });

/** The API copies what it gives out of the module's memory, so the page can have these buffers themselves. */
function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value !== null) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

/** A large file comes as a File, so that its bytes are only ever in this worker's memory. */
async function withBytes(options: object): Promise<object> {
  if (!('bytes' in options && options.bytes instanceof File)) return options;
  const file = options.bytes;
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new BeadcodeError(unreadableFile(file.name))));
  return { ...options, bytes: new Uint8Array(buffer) };
}

let hasSolved = false;

/** An engine compiles each function at its first call. A tiny solve keeps that out of the time that the page shows. */
function compileSolver(api: Beadcode): void {
  if (!hasSolved) api.solve({ weights: [144, 21, 13, 8, 5, 3, 2, 1, 1], costs: [2, 3, 3], table: 'packed', onProgress() {} });
  hasSolved = true;
}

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
  return api as Beadcode & Record<string, (options: object) => unknown>;
});

onmessage = async ({ data: { method, options } }: MessageEvent<Call>) => {
  try {
    const api = await loading;
    send({ kind: 'started' });
    if (method === 'solve') compileSolver(api);
    const onProgress = (value: unknown) => send({ kind: 'progress', value });
    const wantsProgress = 'onProgress' in options && options.onProgress === true;
    const value = await api[method]({ ...(await withBytes(options)), ...(wantsProgress && { onProgress }) });
    send({ kind: 'result', value }, [...buffersIn(value)]);
  } catch (error) {
    if (!(error instanceof BeadcodeError)) return send({ kind: 'crash', reason: String(error) });
    const { code, message, pattern, values } = error;
    send({ kind: 'refusal', error: { code, message, pattern, values } });
  }
};
