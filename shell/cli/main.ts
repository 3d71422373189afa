#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { fail } from '../api/base/error';
import { dashed, mapRecords, type Options, type Values } from '../api/base/option';
import type { Command } from './command';
import { commands } from './commands';
import { commandHelp, overview } from './help';
import { loadQuickly } from './load';

function parse(command: Command, args: string[]) {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // Strict parsing would hide `--costs -1,2` behind a message about dashes.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(command.flags, token.name)) {
      fail('usage', 'Unknown option {0}. See "beadcode {1} --help".', token.rawName, command.name);
    }
    const takesValue = command.flags[token.name].value !== undefined;
    if (takesValue && (token.value === undefined || token.value.startsWith('--'))) {
      fail('usage', '{0} needs a value.', token.rawName);
    }
    if (!takesValue && token.value !== undefined) fail('usage', '{0} takes no value.', token.rawName);
  }
  const missing = command.operands[positionals.length];
  if (missing) fail('usage', '{0} is missing. See "beadcode {1} --help".', missing, command.name);
  const surplus = positionals[command.operands.length];
  if (surplus !== undefined) fail('usage', 'Unexpected argument "{0}". See "beadcode {1} --help".', surplus, command.name);

  const option = (name: string) => values[name] as string | undefined;
  const has = (name: string) => values[name] !== undefined;
  function typed(name: string, kind: string) {
    if (kind === 'switch') return has(name);
    const text = option(name);
    if (text === undefined || (kind !== 'number' && kind !== 'whole')) return text;
    if (!/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) fail('usage', '--{0} needs a number such as 12 or 0.5, not "{1}".', name, text);
    return Number(text);
  }
  const valuesOf = <Records extends Options>(records: Records) =>
    mapRecords(records, ({ kind }, name) => typed(dashed(name), kind)) as Values<Records>;
  return { operands: positionals, option, has, values: valuesOf };
}

async function main([name, ...args]: string[]): Promise<number | void> {
  if (name === undefined) {
    console.error(overview(commands));
    return 2;
  }
  if (['--help', '-h', 'help'].includes(name)) return console.log(overview(commands));
  if (name === '--version') return console.log(version);
  const command = commands.find((candidate) => candidate.name === name);
  if (!command) fail('usage', 'Unknown command "{0}". See "beadcode --help".', name);
  if (args.includes('--help') || args.includes('-h')) return console.log(commandHelp(command));
  return command.run({ ...parse(command, args), beadcode: await loadQuickly() });
}

// A reader such as `head` may close the pipe early; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`beadcode: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  process.exitCode = (await main(process.argv.slice(2))) ?? 0;
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(`beadcode: ${message}`);
  process.exitCode = code === 'usage' ? 2 : 1;
}
