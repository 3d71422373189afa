import { packedCode, type AnyCode } from '../code/code';
import type { Native } from '../base/native';
import { solveApi } from './solve';
import type { PackedCode, SolveResult } from '../types';
import { checkOptions, type Values } from '../base/option';
import { BLOCK_OPTIONS, LIMITS } from '../options';

/** The figures of `solve` for a code that came from elsewhere. */
export interface CodeDescription extends Omit<SolveResult, 'method'> {
  method: 'given';
  code: PackedCode;
}

type OwnFigures = Pick<SolveResult, 'exactTotal' | 'meanLength' | 'efficiency' | 'redundancy' | 'kraftSum' | 'variance' | 'solutionVector'>;

const OPTIONS = { timeLimit: LIMITS.timeLimit, ...BLOCK_OPTIONS };

/** `block` says that the code's symbols are blocks of so many already. */
export interface DescribeCodeOptions extends Values<typeof OPTIONS> {
  code: AnyCode;
  /** Called during a long search, with the gap to the best bound so far. */
  onProgress?: (description: CodeDescription) => void;
}

export function describeApi(native: Native) {
  /** Gives a code's total and solution vector, and solves its symbols to say how far it is from the optimum. */
  function describeCode(options: DescribeCodeOptions): CodeDescription {
    checkOptions(options, OPTIONS, ['code', 'onProgress']);
    const { timeLimit, block = 1, onProgress } = options;
    const code = packedCode(native, options.code);
    const own = native.call<OwnFigures>('codeFigures', { code });
    const total = Number(own.exactTotal);
    const figures = { ...own, total, method: 'given' as const, statistics: {}, notices: [], symbolKind: code.symbols.kind, code };

    function comparedWith(best: SolveResult): CodeDescription {
      const optimal = best.optimal && best.exactTotal === own.exactTotal;
      const perSymbol = { meanLengthPerSymbol: own.meanLength / block, entropy: best.entropy / block, redundancy: own.redundancy / block };
      return { ...best, ...figures, ...perSymbol, ...(block > 1 && { block }), optimal, gap: optimal ? 0 : (total - best.lowerBound) / total };
    }

    const report = onProgress && ((best: SolveResult) => onProgress(comparedWith(best)));
    const problem = { weights: code.symbols.counts, costs: code.costs };
    return comparedWith(solveApi(native).solve({ ...problem, timeLimit, table: false, onProgress: report }));
  }

  return { describeCode };
}
