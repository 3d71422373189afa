import type { Command } from './command';

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const synopsis = ({ name, operands }: Command) => [name, ...operands].join(' ');

export function commandHelp(command: Command): string {
  const flags = Object.entries(command.flags).map(([name, { short, value, help }]): [string, string] => [
    `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`,
    help,
  ]);
  return `Usage: beadcode ${synopsis(command)} [options]\n\n${command.summary}\n\n${columns(flags)}`;
}

export function overview(commands: Command[]): string {
  return [
    'Beadcode finds the shortest prefix code for letters of unequal cost, and proves it.',
    `Commands:\n${columns(commands.map((command) => [synopsis(command), command.summary]))}`,
    ...commands.slice(0, 1).map(commandHelp),
    'Use - as FILE for standard input, and "beadcode COMMAND --help" for the options of a command.',
  ].join('\n\n');
}
