import unpackWasm from 'built:api.wasm';
import { loadNative } from './base/native';
import { createApi } from './calls';

export { BeadcodeError } from './base/error';
export type { CanonicalResult, CompactRow } from './code/canonical';
export type { CheckOptions, CheckResult } from './teach/check';
export type { AnyCode, Bead, CodeTable } from './code/code';
export type * from './teach/arithmetic-steps';
export type { ArithmeticFigures, Chain, DecodeOptions, DecodeResult, DecodingStep, EncodeOptions, EncodeResult, Fault } from './code/coding';
export type * from './compress/compress-types';
export type { BitField, ExportTraceOptions, StepTable, TraceCodec, TraceEntry, TraceLesson, TraceOptions, TraceResult, TraceToken } from './compress/trace';
export type { CodeDescription, DescribeCodeOptions } from './solve/describe';
export type { CostList, SavedCode } from './read/read';
export type { ExportTableOptions, TableFormat } from './write/export-table';
export type * from './solve/blocks';
export type { ExerciseKind } from './exercises';
export type * from './teach/practice';
export type * from './teach/shannon-steps';
export type * from './teach/steps';
export type { ExportTreeOptions, FoldChange, TreeLayout, TreeOptions } from './write/trees';
export type { CompareOptions, Comparison, ExportLpOptions, LpExport, MethodOutcome, MethodRefusal } from './solve/compare';
export type { HandoutOptions } from './teaching';
export type { ExportScormOptions } from './write/scorm';
export type { ExportWorksheetOptions, WorksheetFiles } from './write/worksheet';
export type * from './types';

export type Beadcode = ReturnType<typeof createApi>;

/** Starts the WebAssembly module. Every call on the result is synchronous, except `compareCodecs`. */
export async function loadBeadcode(): Promise<Beadcode> {
  return createApi(await loadNative(unpackWasm()));
}
