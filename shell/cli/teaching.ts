import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { fail } from '../api/base/error';
import { EXERCISE_KINDS, type ExerciseKind } from '../api/exercises';
import { SCORM_OPTIONS, WORKSHEET_OPTIONS } from '../api/teaching';
import type { Command, Invocation } from './command';
import { flagsOf } from './flags';
import { checkOutput, writeOutput } from './output-file';

const KINDS_FLAG = { value: 'K,K,…', help: `from ${Object.keys(EXERCISE_KINDS).join(', ')} (default: all)` };
const FORCE_FLAG = { short: 'f', help: 'overwrite what exists' };

const kindsOf = ({ option }: Invocation) => option('kinds')?.split(',').map((kind) => kind.trim() as ExerciseKind);

/** Writes none if one of them is in the way. */
async function writeFiles({ has }: Invocation, files: [path: string, bytes: Uint8Array][]): Promise<void> {
  for (const [path] of files) await checkOutput(path, has('force'));
  for (const [path, bytes] of files) {
    await writeOutput(path, bytes, has('force'));
    console.error(`Wrote ${path === '-' ? 'to standard output' : path}.`);
  }
}

export const worksheetCommand: Command = {
  name: 'worksheet',
  summary: 'Write a worksheet in several variants, and its answer key, to print or as LaTeX.',
  operands: [],
  flags: {
    kinds: KINDS_FLAG,
    ...flagsOf(WORKSHEET_OPTIONS),
    output: { short: 'o', value: 'OUT', help: 'the sheet; one that ends in .tex is LaTeX (default: worksheet.html or worksheet.tex)' },
    key: { value: 'KEY', help: 'the answer key (default: OUT with -key before its ending)' },
    force: FORCE_FLAG,
  },
  async run(invocation) {
    const { beadcode, option, values } = invocation;
    const options = values(WORKSHEET_OPTIONS);
    const sheetPath = option('output') ?? `worksheet.${options.format === 'latex' ? 'tex' : 'html'}`;
    const ending = extname(sheetPath);
    if (ending.toLowerCase() === '.pdf') fail('usage', 'The worksheet is HTML or LaTeX. Print the one or compile the other to get a PDF.');
    if (sheetPath === '-' && !option('key')) fail('usage', 'With -o -, name a file for the key with --key.');
    const keyPath = option('key') ?? `${sheetPath.slice(0, sheetPath.length - ending.length)}-key${ending}`;
    if (resolve(keyPath) === resolve(sheetPath)) fail('usage', 'The sheet and the key need a file each.');
    const format = options.format ?? (ending.toLowerCase() === '.tex' ? 'latex' : 'html');
    const { sheet, key } = beadcode.exportWorksheet({ ...options, format, kinds: kindsOf(invocation) });
    await writeFiles(invocation, [[sheetPath, Buffer.from(sheet)], [keyPath, Buffer.from(key)]]);
  },
};

export const scormCommand: Command = {
  name: 'scorm',
  summary: 'Write exercises as a SCORM 1.2 zip for Moodle or ILIAS.',
  operands: [],
  flags: {
    kinds: KINDS_FLAG,
    ...flagsOf(SCORM_OPTIONS),
    'no-hints': { help: 'offer no hints' },
    'no-solutions': { help: 'offer no worked solutions' },
    output: { short: 'o', value: 'OUT', help: 'the file to write (default: beadcode-scorm.zip)' },
    force: FORCE_FLAG,
  },
  async run(invocation) {
    const { beadcode, option, has, values } = invocation;
    const page = await readFile(new URL('index.html', import.meta.url), 'utf8').catch(() =>
      fail('no-page', 'The page is not built. Run ./build-wasm.sh first.'),
    );
    const offers = { hints: !has('no-hints'), solutions: !has('no-solutions') };
    const zip = beadcode.exportScorm({ ...values(SCORM_OPTIONS), ...offers, kinds: kindsOf(invocation), page });
    await writeFiles(invocation, [[option('output') ?? 'beadcode-scorm.zip', zip]]);
  },
};
