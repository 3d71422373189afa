import { execFileSync } from 'node:child_process';
import { commandPath } from '../../support/command.js';
import { sharedPath } from '../../support/shared-data.js';
import { duration, printNote, rounded } from '../report.js';
import { median, timeOnce } from '../timing.js';

export const title = 'The start';

export async function run({ quick }) {
  const commands = [['-e', '0'], [commandPath, 'solve', sharedPath('data/bwinf/schmuck9.txt')]];
  const timeOf = (args) => timeOnce(() => execFileSync(process.execPath, args)).ms;
  const rounds = Array.from({ length: quick ? 3 : 41 }, () => commands.map(timeOf));
  const [bare, solve] = commands.map((_, column) => median(rounds.map((round) => round[column])));
  printNote(
    `\`beadcode solve\` on schmuck9 takes ${duration(solve)} as a whole process, ${rounded(solve / bare)} times the ` +
      `${duration(bare)} of \`node -e 0\`. These are medians of ${rounds.length} runs in turns.`,
  );
}
