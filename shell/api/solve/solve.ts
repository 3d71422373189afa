// The other half of web/api/solve/solve.cpp, which says why the numbers pass through a buffer.
import { fail, message } from '../base/error';
import type { Native } from '../base/native';
import { unpackTable } from '../base/packed';
import { certify } from '../write/certificate';
import { lowerBoundNumber } from './lower-bound';
import { problemRequest, type ProblemRequest } from './problem';
import type { Message, PackedCode, PackedSymbols, SolveOptions, SolveResult, TableRow } from '../types';
import { checkOptions, type Options, type Values } from '../base/option';
import { LIMITS, METHOD_OPTIONS, METHOD_RULES, SOLVE_OPTIONS, SOURCES } from '../options';

export const RESULT_VERSION = 1;
/** How many numbers `Setting` in the binding names. */
const SETTINGS = 7;
const MOST_LEVELS_AT_ONCE = 50_000;
const OTHER_OPTIONS = [...SOURCES, 'table', 'certificate', 'onProgress'];

interface SolverModule {
  HEAPU8: Uint8Array;
  HEAPF64: Float64Array;
  reserveNumbers(count: number): number;
  /** The core's own orders, by which the buffer goes. */
  solverNames(): { methods: string[]; options: (keyof typeof METHOD_OPTIONS)[] };
}

/** The binding reads the first two fields and sets the others. */
interface Call {
  symbols?: PackedSymbols;
  rules?: Values<typeof METHOD_RULES>;
  exactTotal?: string;
  exactBound?: string;
  notices?: Message[];
  code?: PackedCode;
}

export const timeLimitMs = ({ timeLimit = LIMITS.timeLimit.default }: Values<typeof LIMITS>): number => 1000 * timeLimit;

export const methodOption = (options: Values<typeof METHOD_OPTIONS>, name: keyof typeof METHOD_OPTIONS): number =>
  options[name] ?? Number((METHOD_OPTIONS as Options)[name].default ?? 0);

export const hasRules = ({ ties, symbolOrder, branches, cutTies }: Values<typeof METHOD_RULES>): boolean =>
  (ties ?? symbolOrder ?? branches ?? cutTies) !== undefined;

/** For a plain array, `set` takes several times as long as a loop. */
function copyNumbers(list: ArrayLike<number>, numbers: Float64Array, at: number): void {
  if (!Array.isArray(list)) return numbers.set(list, at);
  for (let index = 0; index < list.length; index++) numbers[at + index] = list[index];
}

function readLevels(numbers: Float64Array, start: number, count: number): SolveResult['solutionVector'] {
  const levels: SolveResult['solutionVector'] = new Array(count);
  for (let level = 0, at = start; level < count; level++, at += 2) {
    // As integers, the numbers need no boxes of their own, which take longer than the rest.
    const length = numbers[at];
    const codewords = numbers[at + 1] | 0;
    levels[level] = (length | 0) === length ? { length: length | 0, codewords } : { length, codewords };
  }
  return levels;
}

/** With one letter far cheaper than the rest, each of a million symbols has a level. Their objects would overrun the time limit. */
function readLevelsOnDemand(result: SolveResult, numbers: Float64Array): void {
  const set = (value: unknown) => Reflect.defineProperty(result, 'solutionVector', { value, writable: true });
  const get = () => {
    const levels = readLevels(numbers, 0, numbers.length / 2);
    set(levels);
    return levels;
  };
  Object.defineProperty(result, 'solutionVector', { get, set });
}

function checkOutputOptions({ table = true, certificate = false, canonical }: SolveOptions, { costs }: ProblemRequest): void {
  if (typeof table !== 'boolean' && table !== 'packed') fail('bad-option', 'The option "{0}" must be true or false.', 'table');
  if (typeof certificate !== 'boolean') fail('bad-option', 'The option "{0}" must be true or false.', 'certificate');
  if (canonical && Array.from(costs).some((cost) => cost !== costs[0])) {
    fail('unequal-costs', 'A canonical code needs letters of equal cost, such as 1,1.');
  }
}

export function solveApi(native: Native) {
  const module = native.module as unknown as SolverModule;
  const core = module.solverNames();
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
    let at = module.reserveNumbers(SETTINGS + core.options.length + costs.length + counts.length) / 8;
    const numbers = module.HEAPF64;
    numbers[at++] = core.methods.indexOf(options.method ?? SOLVE_OPTIONS.method.default);
    numbers[at++] = timeLimitMs(options);
    numbers[at++] = maxLength ?? Infinity;
    numbers[at++] = costs.length;
    numbers[at++] = Number(options.table !== false || options.canonical === true);
    numbers[at++] = Number(typeof options.onProgress === 'function');
    numbers[at++] = Number(hasRules(options));
    for (const name of core.options) numbers[at++] = methodOption(options, name);
    copyNumbers(costs, numbers, at);
    copyNumbers(counts, numbers, at + costs.length);
  }

  function readSummary(address: number, call: Call, problem: ProblemRequest): SolveResult {
    const numbers = module.HEAPF64;
    let at = address / 8;
    const { block } = problem;
    const levels = numbers[at + 12];
    const result: SolveResult = {
      version: RESULT_VERSION,
      method: core.methods[numbers[at]] as SolveResult['method'],
      costs: Array.isArray(problem.costs) ? problem.costs.slice() : Array.from(problem.costs),
      total: call.exactTotal ? Number(call.exactTotal) : numbers[at + 1],
      exactTotal: call.exactTotal ?? String(numbers[at + 1]),
      optimal: numbers[at + 3] === 0,
      lowerBound: call.exactBound ? lowerBoundNumber(call.exactBound) : numbers[at + 2],
      gap: numbers[at + 3],
      entropyBound: numbers[at + 4],
      meanLength: numbers[at + 5],
      meanLengthPerSymbol: numbers[at + 5] / block,
      entropy: numbers[at + 6] / block,
      efficiency: numbers[at + 7],
      redundancy: numbers[at + 8] / block,
      solveMs: numbers[at + 11],
      solutionVector: levels > MOST_LEVELS_AT_ONCE ? [] : readLevels(numbers, at + 14, levels),
      statistics: {},
      notices: call.notices ? [...problem.notices, ...call.notices] : problem.notices.slice(),
    };
    if (!Number.isNaN(numbers[at + 9])) {
      result.kraftSum = numbers[at + 9];
      result.variance = numbers[at + 10];
    }
    if (levels > MOST_LEVELS_AT_ONCE) readLevelsOnDemand(result, numbers.slice(at + 14, at + 14 + 2 * levels));
    if (block > 1) result.block = block;
    const statistics = numbers[at + 13];
    at += 14 + 2 * levels;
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

  /** A proof finds better codes only slowly, so one that a chosen method has not proven is first left to `auto`. */
  function bestCode(result: SolveResult, { counts, costs, maxLength }: ProblemRequest, { method = 'auto', timeLimit }: SolveOptions) {
    return result.optimal || method === 'auto' ? result : solve({ weights: counts, costs, maxLength, timeLimit, table: false });
  }

  /** Finds the prefix code with the least total, and proves it if the time allows. */
  function solve(options: SolveOptions & { table: 'packed' }): SolveResult & { code: PackedCode };
  function solve(options: SolveOptions & { table?: true }): SolveResult & { table: TableRow[] };
  function solve(options: SolveOptions): SolveResult;
  function solve(options: SolveOptions): SolveResult {
    checkOptions(options, SOLVE_OPTIONS, OTHER_OPTIONS);
    const problem = problemRequest(native, options);
    checkOutputOptions(options, problem);
    const call: Call = { symbols: problem.symbols, rules: options };
    const report = options.onProgress && ((address: number) => options.onProgress?.(readResult(address, call, problem, options)));
    writeRequest(problem, options);
    const result = readResult(native.callReporting('solve', call, report), call, problem, options);
    if (options.certificate) certify(native, problem, timeLimitMs(options), result, bestCode(result, problem, options));
    return result;
  }

  return { solve };
}
