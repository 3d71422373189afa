import { fail } from '../base/error';
import type { Native } from '../base/native';
import { packSymbols } from '../base/packed';
import { readApi } from '../read/read';
import type { Input, Message, PackedSymbols, ProblemOptions } from '../types';
import { pick } from '../base/option';
import { DEFAULT_COSTS, READ_OPTIONS } from '../options';

/** What `problem_from_js` in web/api/solve/problem_request.h reads, and where it came from. */
export interface ProblemRequest {
  counts: ArrayLike<number>;
  costs: ArrayLike<number>;
  maxLength?: number;
  /** Above 1, `counts` and `symbols` are those of the blocks. */
  block: number;
  /** Absent when the symbols are named by their index. */
  symbols?: PackedSymbols;
  input?: Input;
  unit?: string;
  notices: Message[];
}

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
  const { weights, symbols, text, bytes } = options;
  const sources = +(weights !== undefined) + +(symbols !== undefined) + +(text !== undefined) + +(bytes !== undefined);
  if (sources !== 1) fail('bad-option', 'Give exactly one of "weights", "text", "bytes" and "symbols".');
  if (symbols !== undefined) return { counts: numberList(symbols?.counts, 'symbols'), symbols };
  if (weights === undefined) {
    const input = readApi(native).read({ text, bytes, ...pick(READ_OPTIONS, options) });
    return { counts: input.symbols.counts, symbols: input.symbols, input };
  }
  if (Array.isArray(weights) || ArrayBuffer.isView(weights) || typeof weights !== 'object' || weights === null) {
    return { counts: numberList(weights, 'weights') };
  }
  const named = namedWeights(weights);
  return { counts: named.counts, symbols: named };
}

export const namedSymbols = ({ symbols, counts }: ProblemRequest): PackedSymbols =>
  symbols ?? { ...packSymbols(Array.from(counts, (_, index) => String(index)), counts), kind: 'word' };

function inBlocks(native: Native, source: ProblemRequest): ProblemRequest {
  const { costs, block } = source;
  const { symbols, notices } = native.call<{ symbols: PackedSymbols; notices: Message[] }>('makeBlocks', { symbols: namedSymbols(source), costs, block });
  return { ...source, symbols, counts: symbols.counts, notices: [...source.notices, ...notices] };
}

/** Reads the problem from options that have passed `checkOptions`. */
export function problemRequest(native: Native, options: ProblemOptions): ProblemRequest {
  const { costs, maxLength, block = 1 } = options;
  const typed = typeof costs === 'string' ? readApi(native).readCosts({ text: costs }) : undefined;
  const { counts, symbols, input } = findSymbols(native, options);
  const request = {
    counts,
    costs: typed?.costs ?? (costs === undefined ? (input?.costs ?? DEFAULT_COSTS) : numberList(costs, 'costs')),
    maxLength: maxLength === Infinity ? undefined : maxLength,
    block,
    symbols,
    input,
    unit: typed?.unit ?? input?.unit,
    notices: input || typed ? [...(input?.notices ?? []), ...(typed?.notices ?? [])] : [],
  };
  return block > 1 ? inBlocks(native, request) : request;
}
