import { checkOptionNames } from './code';
import type { Native } from './native';
import { problemRequest } from './problem';
import { searchSettings, type SearchOptions } from './search-settings';
import type { Message, ProblemOptions, SolveResult } from './types';

/** A method of `solve`, or the fixed-length code. */
export type ComparedMethod = SolveResult['method'] | 'fixed';

export interface MethodOutcome {
  method: ComparedMethod;
  error?: undefined;
  total: number;
  exactTotal: string;
  /** The total equals the comparison's `lowerBound`, whichever method proved that. */
  optimal: boolean;
  /** (total − the comparison's `lowerBound`) / total. */
  gap: number;
  /** What this method proved by itself. */
  lowerBound: number;
  solveMs: number;
  statistics: Record<string, number>;
  notices: Message[];
}

/** A method that has no code for this problem, as when Huffman's passes `maxLength`. */
export interface MethodRefusal {
  method: ComparedMethod;
  error: Message;
}

export interface Comparison {
  /** The version of this JSON format. */
  version: number;
  costs: number[];
  unit?: string;
  /** The best bound that any method proved. */
  lowerBound: number;
  entropyBound: number;
  /** In the order ilp, dp, chunks, huffman, fixed. */
  methods: (MethodOutcome | MethodRefusal)[];
  notices: Message[];
}

/** `timeLimit` is for each method. */
export interface CompareOptions extends ProblemOptions, SearchOptions {
  /** Called between two methods, with those that have finished. */
  onProgress?: (soFar: Comparison) => void;
}

export interface ExportLpOptions extends ProblemOptions {
  /** In seconds, for the search that proves the depth; the default is 10. */
  timeLimit?: number;
}

export interface LpExport {
  /** In CPLEX LP format. Its optimum is the least total. */
  text: string;
  /** The longest codeword that the program allows. */
  depth: number;
  /** Whether an optimal code is known to lie within `depth`. */
  depthProven: boolean;
  variables: number;
  constraints: number;
  notices: Message[];
}

type Findings = Pick<Comparison, 'lowerBound' | 'entropyBound' | 'methods'>;

const COMPARISON_VERSION = 1;
const SHARED_OPTIONS = ['weights', 'text', 'bytes', 'symbols', 'format', 'encoding', 'costs', 'maxLength', 'timeLimit'];

export function methodsApi(native: Native) {
  return {
    /** Runs every method on one problem, beside a fixed-length code. */
    compare(options: CompareOptions): Comparison {
      checkOptionNames(options, [...SHARED_OPTIONS, 'cutOff', 'chunkSize', 'onProgress']);
      const settings = searchSettings(options);
      const problem = problemRequest(native, options);
      const { costs, unit, notices } = problem;
      const comparison = (findings: Findings): Comparison => ({
        version: COMPARISON_VERSION,
        costs: Array.from(costs),
        ...(unit && { unit }),
        ...findings,
        notices,
      });
      // An exception must not unwind the module's stack, so it waits until the binding has returned.
      const thrown: unknown[] = [];
      const report = (findings: Findings) => {
        try {
          options.onProgress?.(comparison(findings));
        } catch (error) {
          thrown.push(error);
        }
        return thrown.length === 0;
      };
      try {
        return comparison(native.call<Findings>('compare', { ...problem, ...settings, report }));
      } catch (error) {
        throw thrown.length > 0 ? thrown[0] : error;
      }
    },

    /** Writes Karp's integer program for another solver. */
    exportLp(options: ExportLpOptions): LpExport {
      checkOptionNames(options, SHARED_OPTIONS);
      const settings = searchSettings(options);
      const problem = problemRequest(native, options);
      const model = native.call<LpExport>('exportLp', { ...problem, ...settings });
      return { ...model, notices: [...problem.notices, ...model.notices] };
    },
  };
}
