import type { Native } from '../base/native';
import { checkOptions, pick, type Values } from '../base/option';
import { COMPARE_BLOCKS_OPTIONS, LIMITS, METHOD_CHOICE, METHOD_OPTIONS, METHOD_RULES, SOURCES } from '../options';
import type { Message, ProblemOptions } from '../types';
import { namedSymbols, problemRequest } from './problem';
import { solveApi } from './solve';

/** The block lengths share `timeLimit`. They go up to `block`, and further while the blocks are few. */
export interface CompareBlocksOptions extends ProblemOptions, Values<typeof COMPARE_BLOCKS_OPTIONS> {
  /** Called after each block length. */
  onProgress?: (soFar: BlockComparison) => void;
}

export interface BlockOutcome {
  /** The symbols in a block. */
  block: number;
  /** How many different blocks there are. */
  blocks: number;
  meanLengthPerSymbol: number;
  efficiency: number;
  /** True only when proven. */
  optimal: boolean;
  /** Whether the weights of the blocks were rounded. */
  rounded: boolean;
}

export interface BlockComparison {
  /** The version of this JSON format. */
  version: number;
  costs: number[];
  unit?: string;
  /** In bits per symbol. */
  entropy: number;
  /** What the mean length per symbol tends to; for the costs 1,1 the entropy. */
  entropyBoundPerSymbol: number;
  /** From one symbol in a block upwards. */
  outcomes: BlockOutcome[];
  notices: Message[];
}

const BLOCK_COMPARISON_VERSION = 1;
/** So many are solved in passing. */
const FEW_BLOCKS = 1024;

export function blocksApi(native: Native) {
  const { solve } = solveApi(native);

  /** Solves the source in blocks of 1, 2, 3, … symbols, to show the mean length per symbol nearing the entropy. */
  function compareBlocks(options: CompareBlocksOptions): BlockComparison {
    checkOptions(options, COMPARE_BLOCKS_OPTIONS, [...SOURCES, 'onProgress']);
    const { block: wanted = 1, timeLimit = LIMITS.timeLimit.default } = options;
    const source = problemRequest(native, { ...options, block: 1 });
    const { costs, unit, notices, maxLength, counts } = source;
    const cheap = native.call<number>('longestBlock', { symbols: counts.length, mostBlocks: FEW_BLOCKS });
    // A length limit that suits the wanted blocks may leave no room for longer ones.
    const longest = maxLength === undefined ? Math.max(wanted, cheap) : wanted;
    const problem = { symbols: namedSymbols(source), costs, maxLength, ...pick({ ...METHOD_CHOICE, ...METHOD_OPTIONS, ...METHOD_RULES }, options) };
    const solveBlocks = (block: number) => solve({ ...problem, block, timeLimit: timeLimit / longest, table: false });
    const single = solveBlocks(1);
    const comparison: BlockComparison = {
      version: BLOCK_COMPARISON_VERSION,
      costs: single.costs,
      ...(unit && { unit }),
      entropy: single.entropy,
      entropyBoundPerSymbol: single.meanLength * single.efficiency,
      outcomes: [],
      notices,
    };
    for (let block = 1; block <= longest; block++) {
      const { meanLengthPerSymbol, efficiency, optimal, notices: own } = block === 1 ? single : solveBlocks(block);
      const rounded = own.some(({ code }) => code === 'block-weights-rounded');
      comparison.outcomes.push({ block, blocks: counts.length ** block, meanLengthPerSymbol, efficiency, optimal, rounded });
      options.onProgress?.({ ...comparison, outcomes: comparison.outcomes.slice() });
    }
    return comparison;
  }

  return { compareBlocks };
}
