// The messages between a page and the Beadcode frame inside it, as docs/embedding.md describes them.
import type { Message, SolveResult } from '../api/types';

/** Every message has it in its field `beadcode`. */
export const PROTOCOL_VERSION = 1;

/** A frame of this name waits for its parameters, where any other starts on the example. */
export const FRAME_NAME = 'beadcode-app';

/** The link parameters of shell/page/session-link.ts, which are also the attributes of `<beadcode-app>`. */
export const PARAMETERS = [
  ...['text', 'example', 'format', 'costs', 'unit', 'names', 'colors'],
  ...['method', 'max-length', 'time-limit', 'cut-off', 'chunk-size'],
  ...['view', 'views', 'lang', 'theme'],
];

export interface SetMessage {
  beadcode: typeof PROTOCOL_VERSION;
  type: 'set';
  parameters: Record<string, string>;
}

export type FrameMessage = { beadcode: typeof PROTOCOL_VERSION } & (
  | { type: 'result'; result: SolveResult }
  | { type: 'error'; error: Message }
);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function isSetMessage(data: unknown): data is SetMessage {
  if (!isRecord(data) || data.beadcode !== PROTOCOL_VERSION || data.type !== 'set') return false;
  return isRecord(data.parameters) && Object.values(data.parameters).every((value) => typeof value === 'string');
}

export function isFrameMessage(data: unknown): data is FrameMessage {
  if (!isRecord(data) || data.beadcode !== PROTOCOL_VERSION) return false;
  const { type, result, error } = data;
  if (type === 'error') return isRecord(error) && typeof error.code === 'string' && typeof error.message === 'string';
  if (type !== 'result' || !isRecord(result)) return false;
  const hasLists = Array.isArray(result.costs) && Array.isArray(result.solutionVector);
  return hasLists && typeof result.total === 'number' && typeof result.optimal === 'boolean';
}
