import { BeadcodeError, fail } from '../api/base/error';
import type { Command, Invocation } from './command';
import { printNotices, readBytes } from './files';
import { flagOf, flagsOf } from './flags';
import { FOLD_OPTIONS, LIMITS, METHOD_CHOICE, METHOD_RULES, PROBLEM_OPTIONS, SOLVE_OPTIONS, TREE_FORMAT } from '../api/options';

const SOLVING = { ...PROBLEM_OPTIONS, ...METHOD_CHOICE, ...LIMITS, ...METHOD_RULES, canonical: SOLVE_OPTIONS.canonical };
const solvingFlags = flagsOf(SOLVING);

/** The code that FILE holds, if it is a saved one, and otherwise the code that solving it gives. */
export async function codeOfFile(invocation: Invocation, bytes?: Uint8Array) {
  const { beadcode, has, values, operands } = invocation;
  const problem = { ...values(SOLVING), bytes: bytes ?? (await readBytes(operands[0])) };
  try {
    const result = beadcode.solve({ ...problem, table: 'packed' });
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
  flags: { as: flagOf(TREE_FORMAT), ...flagsOf(FOLD_OPTIONS), ...solvingFlags },
  async run(invocation) {
    const { beadcode, option, values } = invocation;
    const format = option('as') ?? TREE_FORMAT.default;
    if (format !== 'svg' && format !== 'dot') fail('usage', '--as must be svg or dot, not "{0}".', format);
    const code = await codeOfFile(invocation);
    process.stdout.write(beadcode.exportTree({ code, format, ...values(FOLD_OPTIONS) }));
  },
};
