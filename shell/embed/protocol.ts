// The messages between a page and the Beadcode frame inside it, as docs/embedding.md describes them.
import type { ExerciseChoice } from '../api/exercises';
import type { Message, SolveResult } from '../api/types';

/** Every message has it in its field `beadcode`. */
export const PROTOCOL_VERSION = 1;

/** A frame of this name waits for its parameters, where any other starts on the example. */
export const FRAME_NAME = 'beadcode-app';

export interface SetMessage {
  beadcode: typeof PROTOCOL_VERSION;
  type: 'set';
  parameters: Record<string, string>;
}

/** One attempt at an exercise; see docs/practice.md. */
export interface GradeReport extends ExerciseChoice {
  /** Its place in the series, from 0. */
  index: number;
  count?: number;
  attempt: number;
  score: number;
  correct: boolean;
  feedback: string;
  /** For the parameter `marks`, to resume. */
  marks: string;
  meanScore: number;
  finished: boolean;
}

export type FrameMessage = { beadcode: typeof PROTOCOL_VERSION } & (
  | { type: 'result'; result: SolveResult }
  | { type: 'error'; error: Message }
  | { type: 'grade'; grade: GradeReport }
);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function isSetMessage(data: unknown): data is SetMessage {
  if (!isRecord(data) || data.beadcode !== PROTOCOL_VERSION || data.type !== 'set') return false;
  return isRecord(data.parameters) && Object.values(data.parameters).every((value) => typeof value === 'string');
}

export function isFrameMessage(data: unknown): data is FrameMessage {
  if (!isRecord(data) || data.beadcode !== PROTOCOL_VERSION) return false;
  const { type, result, error, grade } = data;
  if (type === 'grade') return isRecord(grade) && typeof grade.score === 'number' && typeof grade.marks === 'string';
  if (type === 'error') return isRecord(error) && typeof error.code === 'string' && typeof error.message === 'string';
  if (type !== 'result' || !isRecord(result)) return false;
  const hasLists = Array.isArray(result.costs) && Array.isArray(result.solutionVector);
  return hasLists && typeof result.total === 'number' && typeof result.optimal === 'boolean';
}
