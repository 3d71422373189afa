import assert from 'node:assert/strict';
import { loadBeadcode } from '../../dist/index.js';

export const beadcode = await loadBeadcode();

/** `{ symbol: count }` of packed symbols. */
export function countsOf({ names, nameEnds, counts }) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
  const name = (row) => decoder.decode(names.subarray(nameEnds[row - 1] ?? 0, nameEnds[row]));
  return Object.fromEntries(Array.from(counts, (count, row) => [name(row), count]));
}

/** The same, counted by JavaScript. */
export function countCharacters(message) {
  const counts = {};
  for (const character of message) counts[character] = (counts[character] ?? 0) + 1;
  return counts;
}

/** Reads a file's content, a string being saved as UTF-8, and gives plain values with the notices' codes. */
export function readFile(content, options = {}) {
  const { symbols, notices, ...rest } = beadcode.read({ bytes: Buffer.from(content), ...options });
  return { ...rest, kind: symbols.kind, counts: countsOf(symbols), notices: notices.map(({ code }) => code) };
}

export function assertRefused(content, code, message, options = {}) {
  assert.throws(() => readFile(content, options), { name: 'BeadcodeError', code, message }, JSON.stringify(content));
}

/** Names all inputs that fail, not only the first. */
export function assertEach(inputs, read, expected) {
  const failures = inputs.flatMap((input) => {
    let found;
    try {
      assert.deepEqual((found = read(input)), typeof expected === 'function' ? expected(input) : expected);
      return [];
    } catch (error) {
      return [`${JSON.stringify(input)}: ${found ? JSON.stringify(found).slice(0, 150) : error.message}`];
    }
  });
  assert.ok(failures.length === 0, `\n${failures.join('\n')}`);
}

export const assertCounts = (inputs, counts) => {
  assertEach(inputs, (input) => readFile(input).counts, counts);
  assertEach(inputs, (input) => readFile(input, { format: 'table' }).counts, counts);
};

export const utf16le = (text) => Buffer.from(text, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();

/** Each way to save a text that must not change what it means: [name, save, encoding, notices]. */
export const savedForms = [
  ['UTF-8', (text) => text, 'utf-8', []],
  ['a byte-order mark', (text) => `\uFEFF${text}`, 'utf-8', []],
  ['UTF-16 LE', (text) => utf16le(`\uFEFF${text}`), 'utf-16le', []],
  ['UTF-16 BE', (text) => utf16be(`\uFEFF${text}`), 'utf-16be', []],
  ['UTF-16 LE without a mark', utf16le, 'utf-16le', ['guessed-encoding']],
  ['UTF-16 BE without a mark', utf16be, 'utf-16be', ['guessed-encoding']],
  ['UTF-16 with CRLF', (text) => utf16le(`\uFEFF${text.replaceAll('\n', '\r\n')}`), 'utf-16le', []],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1'), 'windows-1252', ['guessed-encoding']],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n'), 'utf-8', []],
  ['CR', (text) => text.replaceAll('\n', '\r'), 'utf-8', []],
  ['mixed line ends', (text) => text.replace('\n', '\r\n'), 'utf-8', []],
  ['no final line end', (text) => text.slice(0, -1), 'utf-8', []],
  ['blank lines at the end', (text) => `${text}\n\r\n\n`, 'utf-8', []],
];
