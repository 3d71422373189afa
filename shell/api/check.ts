import { beadRequest, checkOptionNames, packedCode, type AnyCode, type Bead, type CodeTable } from './code';
import { fail, message } from './error';
import type { Native } from './native';
import { packSymbols, symbolNames, unpackTable } from './packed';
import { problemRequest, type ProblemRequest } from './problem';
import { fileRequest } from './read';
import { RESULT_VERSION, solveApi } from './solve';
import type { Message, PackedCode, PackedSymbols, ProblemOptions, ReadOptions, SolveResult, TableRow } from './types';

/** The message is given as for `solve`. */
export interface CheckOptions extends ProblemOptions {
  /** A table of codewords or of lengths as someone typed it, the bytes of such a file, or any code. */
  code: string | Uint8Array | AnyCode;
  /** What the numbers of a typed table are; the default is to detect it. */
  content?: 'auto' | 'codewords' | 'lengths';
  /** Their names may stand for the indices. */
  beads?: Bead[];
  /** In seconds, for finding the optimum; the default is 10. */
  timeLimit?: number;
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

const OPTIONS = [
  ...['weights', 'text', 'bytes', 'symbols', 'format', 'encoding', 'costs', 'maxLength'],
  ...['code', 'content', 'beads', 'timeLimit', 'onProgress'],
];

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

/** Whole numbers are exact as doubles, so with them a total may meet the bound before the search has. */
function meetsBound({ total = Infinity, costs, table }: CheckResult, lowerBound: number): boolean {
  return total <= lowerBound && costs.every(Number.isInteger) && table.every(({ count }) => Number.isInteger(count));
}

export function checkApi(native: Native) {
  const { solve } = solveApi(native);

  function judged(report: CheckResult, best: SolveResult): CheckResult {
    const judgement = native.call<Pick<CheckResult, 'verdict' | 'summary' | 'bestTotal' | 'excess'>>('judgeTotal', {
      total: report.exactTotal,
      best: best.exactTotal,
      isProven: best.optimal || meetsBound(report, best.lowerBound),
    });
    return { ...report, ...judgement, optimal: judgement.verdict === 'optimal', lowerBound: best.lowerBound };
  }

  /** Says whether a table is a prefix code for the message, and whether it is optimal or by how much it misses. */
  function check(options: CheckOptions): CheckResult {
    checkOptionNames(options, OPTIONS);
    const { content = 'auto', timeLimit, onProgress } = options;
    if (!['auto', 'codewords', 'lengths'].includes(content)) {
      fail('bad-option', 'A table cannot hold "{0}". Choose codewords or lengths.', String(content));
    }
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
      weights: counts,
      costs: report.costs,
      maxLength,
      timeLimit,
      table: false,
      onProgress: onProgress && ((soFar) => onProgress(judged(report, soFar))),
    });
    return judged(report, best);
  }

  return { check };
}
