import createModule from 'built:api.js';
import { BeadcodeError } from './error';
import type { Message } from './types';

/** The Embind module. */
export interface Native {
  /** Calls a binding of web/api, and throws its refusal. */
  call<Answer>(name: string, request: object): Answer;
  /** The module itself, for bindings that do not take a request object. */
  module: Record<string, unknown>;
}

export async function loadNative(wasmBinary: Uint8Array): Promise<Native> {
  const module = await createModule({ wasmBinary });
  return {
    module,
    call<Answer>(name: string, request: object): Answer {
      const answer = (module[name] as (request: object) => { refusal?: Message } | undefined)(request);
      if (answer?.refusal) throw new BeadcodeError(answer.refusal);
      return answer as Answer;
    },
  };
}
