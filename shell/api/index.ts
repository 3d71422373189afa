import unpackWasm from 'built:api.wasm';
import { canonicalApi } from './canonical';
import { checkApi } from './check';
import { codeApi } from './code';
import { codingApi } from './coding';
import { compressApi } from './compress';
import { describeApi } from './describe';
import { exportTableApi } from './export-table';
import { methodsApi } from './methods';
import { loadNative, type Native } from './native';
import { readApi } from './read';
import { solveApi } from './solve';
import { stepsApi } from './steps';
import { treesApi } from './trees';

export { BeadcodeError } from './error';
export type { CanonicalResult, CompactRow } from './canonical';
export type { CheckOptions, CheckResult } from './check';
export type { AnyCode, Bead, CodeTable } from './code';
export type { Chain, DecodeOptions, DecodeResult, DecodingStep, EncodeOptions, EncodeResult, Fault } from './coding';
export type * from './compress-types';
export type { CodeDescription, DescribeCodeOptions } from './describe';
export type { CostList, SavedCode } from './read';
export type { ExportTableOptions, TableFormat } from './export-table';
export type * from './steps';
export type { ExportTreeOptions, FoldChange, TreeLayout, TreeOptions } from './trees';
export type { CompareOptions, Comparison, ExportLpOptions, LpExport, MethodOutcome, MethodRefusal } from './methods';
export type * from './types';

function createApi(native: Native) {
  return {
    ...readApi(native),
    ...solveApi(native),
    ...methodsApi(native),
    ...codeApi(native),
    ...compressApi(native),
    ...describeApi(native),
    ...canonicalApi(native),
    ...codingApi(native),
    ...checkApi(native),
    ...exportTableApi(native),
    ...treesApi(native),
    ...stepsApi(native),
  };
}

export type Beadcode = ReturnType<typeof createApi>;

/** Starts the WebAssembly module. Every call on the result is synchronous, except `compareCodecs`. */
export async function loadBeadcode(): Promise<Beadcode> {
  return createApi(await loadNative(await unpackWasm()));
}
