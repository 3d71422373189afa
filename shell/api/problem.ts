import { fail } from './error';
import type { Native } from './native';
import { packSymbols } from './packed';
import { readApi } from './read';
import type { Input, Message, PackedSymbols, ProblemOptions } from './types';

/** What `problem_from_js` in web/api/problem_request.h reads, and where it came from. */
export interface ProblemRequest {
  counts: ArrayLike<number>;
  costs: ArrayLike<number>;
  maxLength?: number;
  /** Absent when the symbols are named by their index. */
  symbols?: PackedSymbols;
  input?: Input;
  unit?: string;
  notices: Message[];
}

const DEFAULT_COSTS = [1, 1];

/** Copying into a typed array would turn null into 0 and "7" into 7 without a word. */
function numberList(list: unknown, option: string): ArrayLike<number> {
  if (ArrayBuffer.isView(list) && typeof (list as Float64Array)[0] === 'number') return list as Float64Array;
  if (!Array.isArray(list)) fail('bad-option', 'The option "{0}" must be a list of numbers.', option);
  for (let index = 0; index < list.length; index++) {
    if (typeof list[index] !== 'number') fail('bad-option', 'Entry {0} of "{1}" is not a number.', index + 1, option);
  }
  return list as number[];
}

function namedWeights(weights: object): PackedSymbols {
  const entries: [unknown, unknown][] = weights instanceof Map ? [...weights] : Object.entries(weights);
  const counts = entries.map(([, count]) => count);
  const names = entries.map(([name]) => String(name));
  return packSymbols(names, numberList(counts, 'weights'));
}

function findSymbols(native: Native, options: ProblemOptions): Pick<ProblemRequest, 'counts' | 'symbols' | 'input'> {
  const { weights, symbols, text, bytes, format, encoding } = options;
  const sources = +(weights !== undefined) + +(symbols !== undefined) + +(text !== undefined) + +(bytes !== undefined);
  if (sources !== 1) fail('bad-option', 'Give exactly one of "weights", "text", "bytes" and "symbols".');
  if (symbols !== undefined) return { counts: numberList(symbols?.counts, 'symbols'), symbols };
  if (weights === undefined) {
    const input = readApi(native).read({ text, bytes, format, encoding });
    return { counts: input.symbols.counts, symbols: input.symbols, input };
  }
  if (Array.isArray(weights) || ArrayBuffer.isView(weights) || typeof weights !== 'object' || weights === null) {
    return { counts: numberList(weights, 'weights') };
  }
  const named = namedWeights(weights);
  return { counts: named.counts, symbols: named };
}

/** Reads and checks the options that state a problem. */
export function problemRequest(native: Native, options: ProblemOptions): ProblemRequest {
  if (typeof options !== 'object' || options === null) fail('bad-option', 'Give the options as an object.');
  const { costs, maxLength } = options;
  if (maxLength !== undefined && !(typeof maxLength === 'number' && maxLength > 0)) {
    fail('bad-max-length', 'The maximum length must be a number above zero with at most six decimal places.');
  }
  const typed = typeof costs === 'string' ? readApi(native).readCosts({ text: costs }) : undefined;
  const { counts, symbols, input } = findSymbols(native, options);
  return {
    counts,
    costs: typed?.costs ?? (costs === undefined ? (input?.costs ?? DEFAULT_COSTS) : numberList(costs, 'costs')),
    maxLength: maxLength === Infinity ? undefined : maxLength,
    symbols,
    input,
    unit: typed?.unit ?? input?.unit,
    notices: input || typed ? [...(input?.notices ?? []), ...(typed?.notices ?? [])] : [],
  };
}
