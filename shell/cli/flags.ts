// Flags and their help, from the records of the API's options.
import { message } from '../api/base/error';
import { appliesTo, dashed, listedChoices, type Option, type Options, type Values } from '../api/base/option';
import type { Flag, Invocation } from './command';
import { printNotices, readBytes } from './files';

export function flagOf(option: Option): Flag {
  const { kind, placeholder = 'N', least, most, usual = option.default } = option;
  const range = kind === 'whole' && most !== undefined && `${least} to ${most}`;
  const meaning = [kind === 'choice' && listedChoices(option).join(' or '), option.help, range].filter(Boolean).join('; ');
  return {
    value: kind === 'switch' ? undefined : placeholder,
    help: `${option.for ? `${option.for.join(', ')}: ` : ''}${meaning}${usual === undefined ? '' : ` (default: ${usual})`}`,
  };
}

export const flagsOf = (records: Options): Record<string, Flag> =>
  Object.fromEntries(Object.entries(records).map(([name, option]) => [dashed(name), flagOf(option)]));

/** The values of these records, and the command's file as `bytes`. */
export const withFile = async <Records extends Options>({ values, operands }: Invocation, records: Records) =>
  ({ ...values(records), bytes: await readBytes(operands[0]) }) as Values<Records> & { bytes: Uint8Array };

export function noteUnusedFlags({ has }: Invocation, records: Options, codec: string): void {
  for (const [name, record] of Object.entries(records)) {
    if (!record.for || !has(dashed(name)) || appliesTo(record, codec)) continue;
    printNotices([message('unused-flag', '--{0} has an effect only with --codec {1}.', dashed(name), record.for.join(' or '))]);
  }
}
