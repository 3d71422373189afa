// The app's side of the embedding: where its parameters come from, and where its results go.
import { unpackTable } from '../api/base/packed';
import type { SolveResult } from '../api/types';
import { framed } from '../page/dom';
import type { Outcome } from '../page/host';
import { FRAME_NAME, isSetMessage, PROTOCOL_VERSION, type FrameMessage } from './protocol';

/** A larger table would hold up both pages while it is copied. */
const MAX_REPORTED_NODES = 20_000;

function withTable({ code, ...result }: SolveResult): SolveResult {
  return code && code.parents.length <= MAX_REPORTED_NODES ? { ...result, table: unpackTable(code) } : result;
}

export class FrameLink {
  /** The origin of the parent, once it has asked. A page that only frames the app hears nothing. */
  #listener?: string;

  /** Whether the first parameters come from the parent, in place of the fragment. */
  readonly waitsForPage = framed && window.name === FRAME_NAME;

  followParameters(apply: (parameters: URLSearchParams) => void): void {
    if (!framed) return;
    addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
      if (source !== parent || !isSetMessage(data)) return;
      // A page from file:// has no origin that could be named.
      this.#listener = origin === 'null' || origin === 'file://' ? '*' : origin;
      apply(new URLSearchParams(data.parameters));
    });
  }

  report(outcome: Outcome): void {
    if (this.#listener === undefined) return;
    const message: FrameMessage =
      'result' in outcome
        ? { beadcode: PROTOCOL_VERSION, type: 'result', result: withTable(outcome.result) }
        : 'grade' in outcome
          ? { beadcode: PROTOCOL_VERSION, type: 'grade', grade: outcome.grade }
          : { beadcode: PROTOCOL_VERSION, type: 'error', error: outcome.error };
    parent.postMessage(message, this.#listener);
  }
}
