import { fail } from '../api/base/error';
import { checkOption } from '../api/base/option';
import { TRACE_FORMAT, TRACE_OPTIONS, TRACE_RULES } from '../api/codecs';
import type { ExportTraceOptions } from '../api/index';
import type { Command } from './command';
import { printNotices } from './files';
import { flagOf, flagsOf, noteUnusedFlags, withFile } from './flags';
import { asciiJson } from './json';

export const traceCommand: Command = {
  name: 'trace',
  summary: 'Work LZW, LZ77, LZ78, LZSS or run lengths by hand, with the step table.',
  operands: ['FILE'],
  flags: {
    ...flagsOf(TRACE_OPTIONS),
    steps: { help: 'explain each step in a sentence, in place of the table' },
    export: flagOf(TRACE_FORMAT),
    json: { help: 'print JSON, with the result as "output"' },
  },
  async run(invocation) {
    const { beadcode, option, has } = invocation;
    const format = option('export') as ExportTraceOptions['format'];
    if (format !== undefined) checkOption('export', TRACE_FORMAT, format);
    if (['steps', 'export', 'json'].filter(has).length > 1) fail('usage', 'Give only one of --steps, --export and --json.');
    const result = beadcode.trace(await withFile(invocation, TRACE_OPTIONS));
    noteUnusedFlags(invocation, TRACE_RULES, result.codec);
    printNotices(result.notices);
    if (has('json')) return console.log(asciiJson(result));
    const { steps, table } = result.encoder ?? result.decoder;
    if (has('steps')) steps.forEach(({ sentence }, index) => console.log(`${index + 1}. ${sentence.message}`));
    else process.stdout.write(beadcode.exportTrace({ table, format }));
    if (format) return;
    console.log();
    if (option('alphabet') === 'text' && result.letters) console.log(`Alphabet: ${result.letters.list} (${result.letters.codes})`);
    // A terminal would swallow control characters, or obey them.
    console.log(`Output: ${/[^\P{Cc}\t\n]/u.test(result.output) ? result.symbols.join('') : result.output}`);
  },
};
