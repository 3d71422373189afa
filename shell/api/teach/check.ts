import { beadRequest, packedCode, type AnyCode, type Bead, type CodeTable } from '../code/code';
import { fail, message } from '../base/error';
import type { Native } from '../base/native';
import { checkOptions, type Values } from '../base/option';
import { CHECK_OPTIONS, SOURCES, WITH_BEST } from '../options';
import { packSymbols, symbolNames, unpackTable } from '../base/packed';
import { problemRequest, type ProblemRequest } from '../solve/problem';
import { fileRequest } from '../read/read';
import { RESULT_VERSION, solveApi } from '../solve/solve';
import type { BestCode, Message, PackedCode, PackedSymbols, ProblemOptions, ReadOptions, SolveResult, TableRow } from '../types';

/** The message is given as for `solve`. */
export interface CheckOptions extends ProblemOptions, Values<typeof CHECK_OPTIONS> {
  /** A table of codewords or of lengths as someone typed it, the bytes of such a file, or any code. */
  code: string | Uint8Array | AnyCode;
  /** Their names may stand for the indices. */
  beads?: Bead[];
  /** Also gives the code that the search for the optimum has found. */
  withBest?: boolean;
  /** Called during a long search with the verdict so far. */
  onProgress?: (report: CheckResult) => void;
}

export interface CheckResult {
  version: number;
  /** `undecided`: the search ended with neither a proof nor a shorter code. */
  verdict: 'optimal' | 'not-optimal' | 'undecided' | 'invalid';
  /** True only when proven. */
  optimal: boolean;
  /** The verdict as a sentence. */
  summary: Message;
  /** How the table was read. */
  content: 'codewords' | 'lengths';
  /** For lengths: whether a prefix code has them. */
  prefixFree: boolean;
  /** The codeword of the symbol `prefix` starts, or equals, that of `symbol`. */
  clashes: { prefix: string; symbol: string }[];
  /** Whether no chain has two readings. Absent for lengths that no prefix code has, and if the test was too large. */
  uniquelyDecodable?: boolean;
  /** If it is false: a chain with the fewest beads that reads as two different lists of symbols. */
  ambiguity?: { chain: number[]; readings: string[][] };
  /** For codewords that are not prefix-free: both as a sentence. */
  decodability?: Message;
  missing: string[];
  /** Not in the message; they count 0. */
  extra: string[];
  /** Why the code is invalid. */
  problems: Message[];
  /** Single changes that would make it shorter. */
  hints: Message[];
  notices: Message[];
  costs: number[];
  unit?: string;
  /** Absent when a symbol is missing or repeated. */
  total?: number;
  exactTotal?: string;
  /** For equal costs. */
  kraftSum?: number;
  /** For a valid code: the shortest total known, a proven bound, and `total` − `bestTotal`. */
  bestTotal?: number;
  lowerBound?: number;
  excess?: number;
  symbolKind: PackedSymbols['kind'];
  /** In the given order. Lengths get codewords where a code has them. */
  table: (TableRow & { faulty?: true })[];
  /** For a valid code. */
  code?: PackedCode;
  /** For a valid code, with `withBest`. */
  best?: BestCode;
}

interface Columns {
  symbols: PackedSymbols;
  letters: Uint16Array;
  ends: Uint32Array;
  lengths: Float64Array;
  faulty: Uint8Array;
}

type Answer = Omit<CheckResult, 'version' | 'verdict' | 'optimal' | 'summary' | 'clashes' | 'symbolKind' | 'table'> & {
  columns: Columns;
  clashingRows: Uint32Array;
};

/** A table goes as JSON and not packed, since packing would refuse the faults that are to be listed. */
function tableFile(native: Native, code: CheckOptions['code']): ReadOptions {
  if (typeof code === 'string') return { text: code };
  if (ArrayBuffer.isView(code)) return { bytes: code };
  const packed = Array.isArray((code as CodeTable | undefined)?.table) ? undefined : packedCode(native, code);
  const { costs, table } = packed ? { costs: packed.costs, table: unpackTable(packed) } : (code as CodeTable);
  const plain = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Uint16Array) : value);
  if (table.length === 0) fail('empty-code', 'The code has no symbols.');
  return { text: JSON.stringify({ costs, table }, plain) };
}

function rowsOf({ symbols, letters, ends, lengths, faulty }: Columns): CheckResult['table'] {
  return symbolNames(symbols).map((symbol, row) => ({
    symbol,
    count: symbols.counts[row],
    codeword: Array.from(letters.subarray(row > 0 ? ends[row - 1] : 0, ends[row])),
    length: lengths[row],
    ...(faulty[row] > 0 && { faulty: true as const }),
  }));
}

/** All that is known before the search. */
function firstReport({ columns, clashingRows, ...answer }: Answer, problem: ProblemRequest, kind: PackedSymbols['kind']): CheckResult {
  const table = rowsOf(columns);
  const notices = [...problem.notices, ...answer.notices];
  const fileCosts = problem.input?.costs?.join(', ');
  if (fileCosts === Array.from(problem.costs).join(', ') && fileCosts !== answer.costs.join(', ')) {
    const used = answer.costs.join(', ');
    notices.push(message('saved-costs', 'The costs of the saved code were used ({0}), not those of the file ({1}).', used, fileCosts));
  }
  return {
    version: RESULT_VERSION,
    verdict: 'invalid',
    optimal: false,
    summary: message('invalid', 'This is not a valid prefix code for the message.'),
    ...answer,
    clashes: Array.from({ length: clashingRows.length / 2 }, (_, pair) => ({
      prefix: table[clashingRows[2 * pair]].symbol,
      symbol: table[clashingRows[2 * pair + 1]].symbol,
    })),
    notices,
    ...(problem.unit && { unit: problem.unit }),
    ...(answer.exactTotal && { total: Number(answer.exactTotal) }),
    symbolKind: answer.code?.symbols.kind ?? kind,
    table,
  };
}

export function checkApi(native: Native) {
  const { solve } = solveApi(native);

  function judged(report: CheckResult, best: SolveResult, counts: ProblemRequest['counts']): CheckResult {
    const judgement = native.call<Pick<CheckResult, 'verdict' | 'summary' | 'bestTotal' | 'excess'>>('judgeTotal', {
      total: report.exactTotal,
      best: best.exactTotal,
      bestIsOptimal: best.optimal,
      lowerBound: best.lowerBound,
      counts,
      costs: Float64Array.from(report.costs),
    });
    const { method, total, exactTotal, optimal, lowerBound, solveMs, statistics, code } = best;
    const found = code && { best: { method, total, exactTotal, optimal, lowerBound, solveMs, statistics, code } };
    return { ...report, ...judgement, optimal: judgement.verdict === 'optimal', lowerBound, ...found };
  }

  /** Says whether a table is a prefix code for the message, and whether it is optimal or by how much it misses. */
  function check(options: CheckOptions): CheckResult {
    checkOptions(options, { ...CHECK_OPTIONS, ...WITH_BEST }, [...SOURCES, 'code', 'beads', 'onProgress']);
    const { content = 'auto', timeLimit, onProgress } = options;
    const problem = problemRequest(native, options);
    const { counts, maxLength } = problem;
    const symbols = problem.symbols ?? packSymbols(Array.from(counts, (_, index) => String(index)), counts);
    const answer = native.call<Answer>('checkTable', {
      symbols,
      costs: problem.costs,
      prefersSavedCosts: options.costs === undefined,
      maxLength,
      table: fileRequest(tableFile(native, options.code)),
      content,
      beads: beadRequest(options.beads),
    });
    const report = firstReport(answer, problem, symbols.kind);
    if (!report.code) return report;
    const best = solve({
      ...(options.withBest ? { symbols, table: 'packed' } : { weights: counts, table: false }),
      costs: report.costs,
      maxLength,
      timeLimit,
      onProgress: onProgress && ((soFar) => onProgress(judged(report, soFar, counts))),
    });
    return judged(report, best, counts);
  }

  return { check };
}
