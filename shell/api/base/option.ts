// What a record of ../options.ts can say, and the checks and types that follow from it.
import { fail } from './error';

export interface Option {
  kind: 'number' | 'whole' | 'choice' | 'switch' | 'text';
  /** For the command's help, which adds the choices and the default. */
  help?: string;
  /** What stands for the value in that help. */
  placeholder?: string;
  /** Of its field in the page. */
  label?: string;
  /** The range, with both ends. */
  least?: number;
  most?: number;
  /** The names, or a title for each name. */
  choices?: readonly string[] | Readonly<Record<string, string>>;
  /** Turns another spelling into the name of a choice. */
  respell?(value: unknown): string;
  /** Takes the place of the kind's test, and gives the value's type. */
  accepts?(value: unknown): boolean;
  default?: number | string;
  /** What holds without a value, where no default can say it. */
  usual?: string;
  /** The methods or codecs that read it, if not all do. */
  for?: readonly string[];
  /** The error's code and sentence, if not the kind's. It gets the range, or the value, the other choices and the last. */
  refusal?: readonly [code: string, pattern: string];
  /** It has a field only while a file is open, and so no link parameter. */
  needsFile?: boolean;
  /** The page's view whose state it is. */
  view?: string;
  /** The values that `sweepCodec` tries. */
  swept?: readonly number[];
}

export type Options = Readonly<Record<string, Option>>;

type Value<Record> = Record extends { accepts(value: unknown): value is infer Accepted }
  ? Accepted
  : Record extends { choices: infer Choices }
    ? Choices extends readonly (infer Name)[] ? Name : keyof Choices
    : Record extends { kind: 'switch' } ? boolean : Record extends { kind: 'text' } ? string : number;

/** The part of a call's options that these records describe. */
export type Values<Records> = { -readonly [Name in keyof Records]?: Value<Records[Name]> };

/** Marks a literal that the page translates later. */
export const translatable = (pattern: string): string => pattern;

/** The name of an option's flag, link parameter and attribute. */
export const dashed = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const mapRecords = <From, To>(records: Readonly<Record<string, From>>, map: (record: From, name: string) => To) =>
  Object.fromEntries(Object.entries(records).map(([name, record]) => [name, map(record, name)]));

export const titlesOf = <Name extends string>(records: Record<Name, { title: string }>) =>
  mapRecords<{ title: string }, string>(records, ({ title }) => title) as Record<Name, string>;

/** Those of the records that have this field. */
export const having = <Records extends object, Field extends string>(field: Field, records: Records) =>
  Object.fromEntries(Object.entries(records).filter(([, record]) => field in record)) as {
    [Name in keyof Records as Field extends keyof Records[Name] ? Name : never]: Records[Name];
  };

/** The values that `from` has for these records. */
export const pick = <Records extends Options>(records: Records, from: Values<Records>) =>
  mapRecords(records, (_, name) => from[name]) as Values<Records>;

export const choicesOf = ({ choices = [] }: Option): string[] => (Array.isArray(choices) ? choices : Object.keys(choices));

/** For a sentence that ends in "{1} or {2}". Where `usual` tells of "auto", that is left out. */
export function listedChoices(option: Option): [string, string] {
  const names = choicesOf(option).filter((name) => name !== 'auto' || !option.usual);
  return [names.slice(0, -1).join(', '), names[names.length - 1]];
}

export const appliesTo = (option: Option, methodOrCodec: string): boolean => option.for?.includes(methodOrCodec) ?? true;

function isAccepted(option: Option, value: unknown): boolean {
  if (option.accepts) return option.accepts(value);
  const { kind, choices = [], least = -Infinity, most = Infinity } = option;
  if (kind === 'switch') return typeof (value ?? false) === 'boolean';
  if (kind === 'text') return typeof (value ?? '') === 'string';
  if (kind === 'choice') {
    const name = option.respell?.(value) ?? value;
    return typeof name === 'string' && (Array.isArray(choices) ? choices.includes(name) : Object.hasOwn(choices, name));
  }
  return typeof value === 'number' && value >= least && value <= most && (kind === 'number' || Number.isSafeInteger(value));
}

export function checkOption(name: string, option: Option, value: unknown): void {
  if (isAccepted(option, value)) return;
  const { kind, refusal, least = -Infinity, most = Infinity } = option;
  if (refusal) {
    const values = kind === 'choice' ? [String(value), ...listedChoices(option)] : kind === 'text' ? [name] : [least, most];
    fail(...refusal, ...(refusal[1].includes('{') ? values : []));
  }
  if (kind === 'switch') fail('bad-option', 'The option "{0}" must be true or false.', name);
  if (kind === 'text') fail('bad-option', 'The option "{0}" must be a string.', name);
  if (kind === 'choice') fail('bad-option', 'The option "{0}" must be one of: {1}.', name, choicesOf(option).join(', '));
  if (kind === 'whole') fail('bad-option', 'The option "{0}" must be a whole number from {1} to {2}.', name, least, most);
  fail('bad-option', 'The option "{0}" must be a number from {1} to {2}.', name, least, most);
}

/**
 * Refuses options that are no object, that break their record, or that have neither a record nor a place among
 * `others`, which the caller checks. Only what was given is visited, since a small solve takes microseconds.
 */
export function checkOptions(options: unknown, records: Options, others: readonly string[] = []): void {
  if (typeof options !== 'object' || options === null) fail('bad-option', 'Give the options as an object.');
  // Counts that are given are not read, so how to read them does not matter.
  const { weights, symbols } = options as Record<string, unknown>;
  const unread = weights !== undefined || symbols !== undefined ? ['format', 'encoding'] : [];
  for (const name in options) {
    if (others.includes(name)) continue;
    if (!Object.hasOwn(records, name)) fail('bad-option', 'There is no option "{0}".', name);
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !unread.includes(name)) checkOption(name, records[name], value);
  }
}
