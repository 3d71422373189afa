// What the page shows only for a code of blocks.
import { symbolNames } from '../../api/base/packed';
import type { BlockComparison, BlockOutcome } from '../../api/solve/blocks';
import type { Input } from '../../api/types';
import { formatNumber, t } from '../../i18n/index';
import type { Job } from '../host';
import { formatEfficiency, formatMean } from './figures';
import type { Solver } from './solver';

const EXCERPT_BLOCKS = 200;

/** The start of the message as Encode reads it: whole blocks, and spaces between them unless a space is a symbol. */
export function excerptInBlocks(input: Input | undefined, block: number | undefined): string {
  if (!input?.excerpt || !block) return input?.excerpt ?? '';
  const blocks = input.excerpt.match(new RegExp(`.{${block}}`, 'gsu')) ?? [];
  const hasSpaces = symbolNames(input.symbols).some((name) => ' \t\r\n'.includes(name));
  return blocks.slice(0, EXCERPT_BLOCKS).join(hasSpaces ? '' : ' ');
}

export interface BlockRow extends BlockOutcome {
  /** Under `BlockSeries.heads`. */
  cells: string[];
}

/** The mean length per symbol against the block length, for the current result. */
export class BlockSeries {
  heads: string[] = [];
  /** Empty unless the result is in blocks. It grows while the work goes on. */
  rows: BlockRow[] = [];
  entropyBound = 0;
  /** Explains the marks in the cells. */
  footnote = '';

  private readonly job: Job<BlockComparison>;
  private problemRevision?: number;

  constructor(private readonly solver: Solver) {
    this.job = solver.host.createJob(() => {
      this.describe();
      solver.host.changed();
    });
  }

  /** Call it after each change of the solver or the language. */
  follow(): void {
    const { result, resultOptions, input, old, problemRevision } = this.solver;
    if (!old && problemRevision !== this.problemRevision) {
      this.problemRevision = problemRevision;
      if (result?.block && input) {
        this.job.start('compareBlocks', { ...resultOptions, symbols: input.symbols, costs: result.costs, block: result.block, onProgress: true });
      } else if (this.job.state !== 'idle') {
        this.job.reset();
      }
    }
    this.describe();
  }

  private describe(): void {
    // The last comparison stays until the new one reports, so that the page does not jump.
    const { state, progress, result } = this.job;
    const shown = state === 'done' ? result : state === 'running' ? (progress ?? result) : progress;
    const { outcomes = [], entropyBoundPerSymbol = 0 } = shown ?? {};
    this.heads = ['N', t('Blocks'), t('Per symbol'), t('Efficiency')];
    this.entropyBound = entropyBoundPerSymbol;
    this.rows = outcomes.map((outcome) => {
      const { block, blocks, meanLengthPerSymbol, efficiency, optimal, rounded } = outcome;
      const mean = `${rounded ? '≈ ' : ''}${formatMean(meanLengthPerSymbol)}${optimal ? '' : ' *'}`;
      return { ...outcome, cells: [formatNumber(block), formatNumber(blocks), mean, formatEfficiency(efficiency)] };
    });
    this.footnote = [
      outcomes.some(({ optimal }) => !optimal) ? t('* not proven optimal') : '',
      outcomes.some(({ rounded }) => rounded) ? t('≈ with rounded weights') : '',
    ].filter(Boolean).join(', ');
  }
}
