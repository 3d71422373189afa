import type { Native } from '../base/native';
import { lowerBoundNumber } from './lower-bound';
import { namedSymbols, problemRequest } from './problem';
import { hasRules, methodOption, timeLimitMs } from './solve';
import type { BestCode, Message, ProblemOptions, SolveResult, Statistics } from '../types';
import { checkOptions, mapRecords, type Values } from '../base/option';
import { COMPARED_METHODS } from '../methods';
import { COMPARE_OPTIONS, METHOD_OPTIONS, SEARCH_OPTIONS, SOURCES, WITH_BEST } from '../options';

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
  statistics: Statistics;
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
  /** The exact methods first, then heuristics, then baselines. A method that does not cover the costs is left out. */
  methods: (MethodOutcome | MethodRefusal)[];
  /** With `withBest`. */
  best?: BestCode;
  notices: Message[];
}

/** `timeLimit` is for each method. */
export interface CompareOptions extends ProblemOptions, Values<typeof COMPARE_OPTIONS> {
  /** Also gives the code with the least total. */
  withBest?: boolean;
  /** Called between two methods, with those that have finished. */
  onProgress?: (soFar: Comparison) => void;
}

/** `timeLimit` is for the search that proves the depth. */
export interface ExportLpOptions extends ProblemOptions, Values<typeof SEARCH_OPTIONS> {}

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

/** Each `lowerBound` comes as an exact decimal, in a string. */
type Findings = Pick<Comparison, 'lowerBound' | 'entropyBound' | 'methods'> & { best?: Pick<BestCode, 'method' | 'code'> };

const withNumericBound = <Row extends object>(row: Row): Row =>
  'lowerBound' in row ? { ...row, lowerBound: lowerBoundNumber(String(row.lowerBound)) } : row;

function bestOf({ best, methods, lowerBound }: Findings): Pick<Comparison, 'best'> {
  const row = methods.find(({ method }) => method === best?.method);
  if (!best || !row || row.error) return {};
  const { total, exactTotal, optimal, solveMs, statistics } = row;
  return { best: { ...best, total, exactTotal, optimal, lowerBound: lowerBoundNumber(String(lowerBound)), solveMs, statistics } };
}

const COMPARISON_VERSION = 1;

export function compareApi(native: Native) {
  return {
    /** Runs every method on one problem, beside a fixed-length code. */
    compare(options: CompareOptions): Comparison {
      checkOptions(options, { ...COMPARE_OPTIONS, ...WITH_BEST }, [...SOURCES, 'onProgress']);
      const problem = problemRequest(native, options);
      const { costs, unit, notices } = problem;
      const comparison = ({ best, ...findings }: Findings): Comparison => ({
        version: COMPARISON_VERSION,
        costs: Array.from(costs),
        ...(unit && { unit }),
        ...withNumericBound(findings),
        methods: COMPARED_METHODS.flatMap(({ name }) => findings.methods.filter(({ method }) => method === name)).map(withNumericBound),
        ...bestOf({ ...findings, best }),
        notices,
      });
      const settings = mapRecords(METHOD_OPTIONS, (_, name) => methodOption(options, name as keyof typeof METHOD_OPTIONS));
      const report = (findings: Findings) => options.onProgress?.(comparison(findings));
      const { withBest } = options;
      const rules = hasRules(options) ? options : undefined;
      const symbols = rules || withBest ? namedSymbols(problem) : undefined;
      const request = { ...problem, ...settings, symbols, rules, withBest, timeLimitMs: timeLimitMs(options) };
      return comparison(native.callReporting('compare', request, report));
    },

    /** Writes Karp's integer program for another solver. */
    exportLp(options: ExportLpOptions): LpExport {
      checkOptions(options, SEARCH_OPTIONS, SOURCES);
      const problem = problemRequest(native, options);
      const model = native.call<LpExport>('exportLp', { ...problem, timeLimitMs: timeLimitMs(options) });
      return { ...model, notices: [...problem.notices, ...model.notices] };
    },
  };
}
