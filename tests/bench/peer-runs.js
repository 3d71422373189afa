// Runs the peers on hard cases. Each works in a thread of its own, which is ended when it overstays its time limit.
import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { peers } from './peers.js';
import { duration } from './report.js';
import { timeOnce } from './timing.js';

const WARM_UP_MODEL = 'Minimize\n total: + 1 a\nSubject To\n row: + 1 a = 1\nGeneral\n a\nEnd\n';

if (!isMainThread) {
  const { peer, text, seconds } = workerData;
  const prepare = await peers[peer]();
  prepare(WARM_UP_MODEL, seconds)();
  const solve = prepare(text, seconds);
  parentPort.postMessage('started');
  const { ms, result } = timeOnce(solve);
  parentPort.postMessage({ ms, ...result });
}

async function runPeer(peer, text, seconds) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { peer, text, seconds }, execArgv: [], stderr: true });
  const messages = on(worker, 'message');
  try {
    await messages.next();
    const answer = messages.next().then(({ value: [outcome] }) => outcome);
    return await Promise.race([answer, sleep(1020 * seconds, {}, { ref: false })]);
  } catch (error) {
    return { failure: String(error?.message ?? error).slice(0, 40) };
  } finally {
    await worker.terminate();
  }
}

function exportedModel(beadcode, problem) {
  try {
    return beadcode.exportLp(problem).text;
  } catch (error) {
    if (error.code !== 'model-too-large') throw error;
  }
}

async function runCases(beadcode, peer, cases, seconds) {
  const cells = [];
  let proven = 0;
  for (const { problem, known } of cases) {
    const model = exportedModel(beadcode, problem);
    const { ms, total, optimal, failure } = model ? await runPeer(peer, model, seconds) : { failure: 'too large to export' };
    const isWrong = optimal && total > known + 0.005;
    if (optimal && !isWrong) proven++;
    if (isWrong) cells.push(`wrong: ${Number(total.toFixed(2))}`);
    else cells.push(optimal ? duration(ms) : failure ? `failed: ${failure}` : '–');
  }
  return { peer, cells, proven };
}

/** For each peer `{ peer, cells, proven }`, with a table cell for each case. The peers run side by side. */
export const runPeers = (beadcode, cases, seconds, names) =>
  Promise.all(names.map((peer) => runCases(beadcode, peer, cases, seconds)));
