// Every call of the API. It is apart from index.ts so that the command can bring the module's bytes itself.
import { blocksApi } from './solve/blocks';
import { arithmeticStepsApi } from './teach/arithmetic-steps';
import { canonicalApi } from './code/canonical';
import { checkApi } from './teach/check';
import { codeApi } from './code/code';
import { codingApi } from './code/coding';
import { compressApi } from './compress/compress';
import { describeApi } from './solve/describe';
import { exportTableApi } from './write/export-table';
import { compareApi } from './solve/compare';
import type { Native } from './base/native';
import { practiceApi } from './teach/practice';
import { readApi } from './read/read';
import { scormApi } from './write/scorm';
import { shannonStepsApi } from './teach/shannon-steps';
import { solveApi } from './solve/solve';
import { stepsApi } from './teach/steps';
import { traceApi } from './compress/trace';
import { treesApi } from './write/trees';
import { worksheetApi } from './write/worksheet';

export function createApi(native: Native) {
  return {
    ...readApi(native),
    ...solveApi(native),
    ...compareApi(native),
    ...blocksApi(native),
    ...codeApi(native),
    ...compressApi(native),
    ...traceApi(native),
    ...describeApi(native),
    ...canonicalApi(native),
    ...codingApi(native),
    ...arithmeticStepsApi(native),
    ...checkApi(native),
    ...practiceApi(native),
    ...worksheetApi(native),
    ...scormApi(native),
    ...exportTableApi(native),
    ...treesApi(native),
    ...stepsApi(native),
    ...shannonStepsApi(native),
  };
}
