// What the first release offered to programs. The files in tests/releases only ever grow.
import { readFileSync } from 'node:fs';

export const released = (name) => JSON.parse(readFileSync(new URL(`../releases/0.1.0/${name}.json`, import.meta.url), 'utf8'));

/** Every field of a value as `path: kind`, such as `.table[].count: number`. */
export function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set([`${path}: Array`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))])];
  if (ArrayBuffer.isView(value)) return [`${path}: ${value.constructor.name}`];
  if (typeof value !== 'object' || value === null) return [`${path}: ${value === null ? null : typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => (field === undefined ? [] : fieldsOf(field, `${path}.${name}`)));
}

/** Runs a recorded call. In its options, `{ "$": "NAME.field" }` is part of an earlier answer and `{ "$bytes": [] }` a Uint8Array. */
export async function replay(beadcode, { name, call, options }, answers) {
  const revive = (_, value) => {
    if (value?.$bytes) return Uint8Array.from(value.$bytes);
    if (!value?.$) return value;
    const { $, ...more } = value;
    const part = $.split('.').reduce((whole, field) => whole[field], answers);
    return Object.keys(more).length > 0 ? { ...part, ...more } : part;
  };
  return (answers[name] = await beadcode[call](JSON.parse(JSON.stringify(options), revive)));
}
