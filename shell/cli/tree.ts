import { BeadcodeError, fail } from '../api/error';
import type { Method } from '../api/types';
import type { Command, Flag, Invocation } from './command';
import { printNotices } from './files';
import { problemFlags, problemOptions } from './problem-flags';

const solvingFlags: Record<string, Flag> = {
  ...problemFlags,
  method: { value: 'M', help: 'auto (default), ilp, huffman, dp or chunks' },
  'time-limit': { value: 'SECONDS', help: 'then settle for the best code so far (default: 10)' },
  canonical: { help: 'draw the canonical code; needs equal costs' },
};

/** The code that FILE holds, if it is a saved one, and otherwise the code that solving it gives. */
export async function codeOfFile(invocation: Invocation) {
  const { beadcode, operands, option, number, has } = invocation;
  const problem = await problemOptions(invocation, operands[0]);
  try {
    const result = beadcode.solve({
      ...problem,
      method: option('method') as Method | undefined,
      timeLimit: number('time-limit'),
      canonical: has('canonical'),
      table: 'packed',
    });
    printNotices(result.notices);
    if (!result.optimal) {
      console.error(`beadcode: note: The total ${result.exactTotal} is not proven; the lower bound is ${result.lowerBound}.`);
    }
    return result;
  } catch (error) {
    if (!(error instanceof BeadcodeError && error.code === 'is-saved-code')) throw error;
  }
  const unfit = Object.keys(solvingFlags).find(has);
  if (unfit) fail('usage', '--{0} does not apply to a saved code.', unfit);
  const saved = beadcode.readCode({ bytes: problem.bytes });
  printNotices(saved.notices);
  return saved;
}

export const treeCommand: Command = {
  name: 'tree',
  summary: 'Print the code tree for a file or a saved code as SVG or Graphviz DOT.',
  operands: ['FILE'],
  flags: {
    as: { value: 'FORMAT', help: 'svg (default) or dot' },
    'max-leaves': { value: 'N', help: 'fold the lightest subtrees of a larger tree (default: 2000)' },
    ...solvingFlags,
  },
  async run(invocation) {
    const { beadcode, option, number } = invocation;
    const format = option('as') ?? 'svg';
    if (format !== 'svg' && format !== 'dot') fail('usage', '--as must be svg or dot, not "{0}".', format);
    const code = await codeOfFile(invocation);
    process.stdout.write(beadcode.exportTree({ code, format, maxLeaves: number('max-leaves') }));
  },
};
