// The other half of web/api/solve.cpp, which says why the numbers pass through a buffer.
import { fail, message } from './error';
import type { Native } from './native';
import { unpackTable } from './packed';
import { problemRequest, type ProblemRequest } from './problem';
import { searchSettings } from './search-settings';
import type { Message, Method, PackedCode, PackedSymbols, SolveOptions, SolveResult, TableRow } from './types';

export const RESULT_VERSION = 1;
/** In the order of the core's `Method`. */
const METHODS: Method[] = ['auto', 'ilp', 'huffman', 'dp', 'chunks'];
const SETTINGS = 8;
const OPTIONS = new Set<string>([
  ...['weights', 'text', 'bytes', 'symbols', 'format', 'encoding', 'costs', 'maxLength'],
  ...['method', 'timeLimit', 'table', 'canonical', 'cutOff', 'chunkSize', 'onProgress'],
]);

interface SolverModule {
  HEAPU8: Uint8Array;
  HEAPF64: Float64Array;
  reserveNumbers(count: number): number;
}

/** The binding reads the first two fields and sets the others. */
interface Call {
  symbols?: PackedSymbols;
  report?(address: number): boolean;
  exactTotal?: string;
  exactBound?: string;
  notices?: Message[];
  code?: PackedCode;
}

function checkOptions(options: SolveOptions, { costs }: ProblemRequest): void {
  for (const name in options) {
    if (!OPTIONS.has(name)) fail('bad-option', 'There is no option "{0}".', name);
  }
  const { method = 'auto', table = true, canonical = false } = options;
  if (!METHODS.includes(method)) {
    fail('unknown-method', 'There is no method "{0}". Choose auto, ilp, huffman, dp or chunks.', String(method));
  }
  if (typeof table !== 'boolean' && table !== 'packed') fail('bad-option', 'The option "{0}" must be true or false.', 'table');
  if (typeof canonical !== 'boolean') fail('bad-option', 'The option "{0}" must be true or false.', 'canonical');
  if (canonical && Array.from(costs).some((cost) => cost !== costs[0])) {
    fail('unequal-costs', 'A canonical code needs letters of equal cost, such as 1,1.');
  }
}

export function solveApi(native: Native) {
  const module = native.module as unknown as SolverModule;
  const namesByAddress = new Map<number, string>();

  function literalAt(address: number): string {
    let name = namesByAddress.get(address);
    if (name === undefined) {
      name = String.fromCharCode(...module.HEAPU8.subarray(address, module.HEAPU8.indexOf(0, address)));
      namesByAddress.set(address, name);
    }
    return name;
  }

  function writeRequest({ counts, costs, maxLength }: ProblemRequest, options: SolveOptions): void {
    const { timeLimitMs, cutOff, chunkSize } = searchSettings(options);
    const start = module.reserveNumbers(SETTINGS + costs.length + counts.length) / 8;
    const numbers = module.HEAPF64;
    numbers[start] = METHODS.indexOf(options.method ?? 'auto');
    numbers[start + 1] = timeLimitMs;
    numbers[start + 2] = maxLength ?? Infinity;
    numbers[start + 3] = cutOff;
    numbers[start + 4] = chunkSize;
    numbers[start + 5] = costs.length;
    numbers[start + 6] = Number(options.table !== false || options.canonical === true);
    numbers[start + 7] = Number(typeof options.onProgress === 'function');
    numbers.set(costs, start + SETTINGS);
    numbers.set(counts, start + SETTINGS + costs.length);
  }

  function readSummary(address: number, call: Call, problem: ProblemRequest): SolveResult {
    const numbers = module.HEAPF64;
    let at = address / 8;
    const result: SolveResult = {
      version: RESULT_VERSION,
      method: METHODS[numbers[at]] as SolveResult['method'],
      costs: Array.isArray(problem.costs) ? problem.costs.slice() : Array.from(problem.costs),
      total: call.exactTotal ? Number(call.exactTotal) : numbers[at + 1],
      exactTotal: call.exactTotal ?? String(numbers[at + 1]),
      optimal: numbers[at + 3] === 0,
      lowerBound: call.exactBound ? Number(call.exactBound) : numbers[at + 2],
      gap: numbers[at + 3],
      entropyBound: numbers[at + 4],
      meanLength: numbers[at + 5],
      solveMs: numbers[at + 6],
      solutionVector: [],
      statistics: {},
      notices: call.notices ? [...problem.notices, ...call.notices] : problem.notices.slice(),
    };
    const levels = numbers[at + 7];
    const statistics = numbers[at + 8];
    at += 9;
    for (let level = 0; level < levels; level++, at += 2) {
      result.solutionVector.push({ length: numbers[at], codewords: numbers[at + 1] });
    }
    for (let index = 0; index < statistics; index++, at += 2) result.statistics[literalAt(numbers[at])] = numbers[at + 1];
    return result;
  }

  function readResult(address: number, call: Call, problem: ProblemRequest, options: SolveOptions): SolveResult {
    const result = readSummary(address, call, problem);
    if (call.exactTotal && result.total >= 1e-6 && String(result.total) !== call.exactTotal) {
      const pattern = message(
        'total-rounded',
        'The total has more digits than a JSON number holds. Its exact value is {0}.',
        call.exactTotal,
      );
      result.notices.push({ ...pattern, values: [{ number: call.exactTotal }] });
    }
    if (problem.input) result.format = problem.input.format;
    if (problem.input?.encoding) result.encoding = problem.input.encoding;
    if (problem.unit) result.unit = problem.unit;
    if (call.code) {
      const code = options.canonical ? native.call<{ code: PackedCode }>('canonical', { code: call.code }).code : call.code;
      if (options.table !== false) result.symbolKind = code.symbols.kind;
      if (options.table === 'packed') result.code = code;
      else if (options.table !== false) result.table = unpackTable(code);
    }
    return result;
  }

  /** Finds the prefix code with the least total, and proves it if the time allows. */
  function solve(options: SolveOptions & { table: 'packed' }): SolveResult & { code: PackedCode };
  function solve(options: SolveOptions & { table?: true }): SolveResult & { table: TableRow[] };
  function solve(options: SolveOptions): SolveResult;
  function solve(options: SolveOptions): SolveResult {
    const problem = problemRequest(native, options);
    checkOptions(options, problem);
    const call: Call = { symbols: problem.symbols };
    const thrown: unknown[] = [];
    if (options.onProgress) {
      // An exception must not unwind the module's stack, so it waits until the search has ended.
      call.report = (address) => {
        try {
          options.onProgress?.(readResult(address, call, problem, options));
        } catch (error) {
          thrown.push(error);
        }
        return thrown.length === 0;
      };
    }
    writeRequest(problem, options);
    try {
      return readResult(native.call<number>('solve', call), call, problem, options);
    } catch (error) {
      throw thrown.length > 0 ? thrown[0] : error;
    }
  }

  return { solve };
}
