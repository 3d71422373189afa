import createModule from 'built:api.js';
import { BeadcodeError } from './error';
import type { Message } from '../types';

/** The Embind module. */
export interface Native {
  /** Calls a binding of web/api, and throws its refusal. */
  call<Answer>(name: string, request: object): Answer;
  /** The same for a binding that calls `request.report`. What `report` throws ends the call and is thrown again. */
  callReporting<Answer, News>(name: string, request: object, report: ((news: News) => void) | undefined): Answer;
  /** The module itself, for bindings that do not take a request object. */
  module: Record<string, unknown>;
}

export async function loadNative(wasmBinary: Uint8Array): Promise<Native> {
  const module = await createModule({ wasmBinary });

  function call<Answer>(name: string, request: object): Answer {
    const answer = (module[name] as (request: object) => { refusal?: Message } | undefined)(request);
    if (answer?.refusal) throw new BeadcodeError(answer.refusal);
    return answer as Answer;
  }

  // An exception must not unwind the module's stack, so it waits until the binding has returned.
  function callReporting<Answer, News>(name: string, request: object, report?: (news: News) => void): Answer {
    if (!report) return call(name, request);
    const thrown: unknown[] = [];
    const goesOn = (news: News) => {
      try {
        report(news);
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    try {
      return call(name, Object.assign(request, { report: goesOn }));
    } catch (error) {
      throw thrown.length > 0 ? thrown[0] : error;
    }
  }

  return { module, call, callReporting };
}
