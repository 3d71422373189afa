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

export interface DescribeCodeOptions {
  code: AnyCode;
  /** In seconds, for the search of the optimum; the default is 10. */
  timeLimit?: number;
  /** Called during a long search, with the gap to the best bound so far. */
  onProgress?: (description: CodeDescription) => void;
}

export function describeApi(native: Native) {
  /** Gives a code's total and solution vector, and solves its symbols to say how far it is from the optimum. */
  function describeCode(options: DescribeCodeOptions): CodeDescription {
    checkOptionNames(options, ['code', 'timeLimit', 'onProgress']);
    const { timeLimit, onProgress } = options;
    const code = packedCode(native, options.code);
    const { counts } = code.symbols;
    const exactTotal = native.call<string>('codeTotal', { code });
    const total = Number(exactTotal);
    const figures = {
      method: 'given' as const,
      total,
      exactTotal,
      meanLength: total > 0 ? total / counts.reduce((sum, count) => sum + count) : 0,
      solutionVector: solutionVector(code.lengths),
      statistics: {},
      notices: [],
      symbolKind: code.symbols.kind,
      code,
    };

    function comparedWith(best: SolveResult): CodeDescription {
      const optimal = best.optimal && best.exactTotal === exactTotal;
      return { ...best, ...figures, optimal, gap: optimal ? 0 : (total - best.lowerBound) / total };
    }

    const report = onProgress && ((best: SolveResult) => onProgress(comparedWith(best)));
    const problem = { weights: counts, costs: code.costs };
    return comparedWith(solveApi(native).solve({ ...problem, timeLimit, table: false, onProgress: report }));
  }

  return { describeCode };
}
