import { checkOptionNames, packedCode, type AnyCode } from './code';
import type { Native } from './native';
import { solveApi } from './solve';
import type { PackedCode, SolveResult } from './types';

/** The figures of `solve` for a code that came from elsewhere. */
export interface CodeDescription extends Omit<SolveResult, 'method'> {
  method: 'given';
  code: PackedCode;
}

function solutionVector(lengths: Float64Array): SolveResult['solutionVector'] {
  const levels: SolveResult['solutionVector'] = [];
  for (const length of lengths.slice().sort()) {
    if (levels.at(-1)?.length !== length) levels.push({ length, codewords: 0 });
    levels[levels.length - 1].codewords++;
  }
  return levels;
}

export function describeApi(native: Native) {
  /** Gives a code's total and solution vector, and solves its symbols to say how far it is from the optimum. */
  function describeCode(options: { code: AnyCode; timeLimit?: number }): CodeDescription {
    checkOptionNames(options, ['code', 'timeLimit']);
    const code = packedCode(native, options.code);
    const { counts } = code.symbols;
    const best = solveApi(native).solve({ weights: counts, costs: code.costs, timeLimit: options.timeLimit, table: false });
    const exactTotal = native.call<string>('codeTotal', { code });
    const total = Number(exactTotal);
    const optimal = best.optimal && best.exactTotal === exactTotal;
    return {
      ...best,
      method: 'given',
      total,
      exactTotal,
      optimal,
      gap: optimal ? 0 : (total - best.lowerBound) / total,
      meanLength: total > 0 ? total / counts.reduce((sum, count) => sum + count) : 0,
      solutionVector: solutionVector(code.lengths),
      statistics: {},
      notices: [],
      symbolKind: code.symbols.kind,
      code,
    };
  }

  return { describeCode };
}
