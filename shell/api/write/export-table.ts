import german from '../../../assets/translations/de/export.json';
import { beadRequest, packedCode, type AnyCode, type Bead } from '../code/code';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { unpackTable } from '../base/packed';
import { RESULT_VERSION } from '../solve/solve';
import type { PackedCode, SolveResult } from '../types';
import { checkOption, checkOptions } from '../base/option';
import { TABLE_FORMAT } from '../options';

/** `slip` is an SVG to print. */
export type TableFormat = (typeof TABLE_FORMAT.choices)[number];

export interface ExportTableOptions {
  /** Given a whole result, `json` keeps all its fields. */
  code: AnyCode;
  /** The default is `text`. */
  format?: TableFormat;
  /** Of the costs; the default is the result's. */
  unit?: string;
  /** For the headings and the decimal sign; the default is `en`. */
  language?: 'en' | 'de';
  /** For `slip`. */
  beads?: Bead[];
  /** For `slip`. */
  title?: string;
  /** For `text`: lists no more rows than this. */
  maxRows?: number;
}

function wording(language: 'en' | 'de', unit: string, title?: string) {
  const t = (english: keyof typeof german) => (language === 'de' ? german[english] : english);
  return {
    symbol: t('Symbol'),
    count: t('Count'),
    share: t('Share'),
    codeword: t('Codeword'),
    length: t('Length'),
    total: t('Total'),
    unit,
    title: title ?? t('Key to the necklace'),
    instruction: t('Read bead by bead. As soon as the beads match a line, note its symbol and start afresh.'),
    decimalComma: language === 'de',
  };
}

/** A saved code, a row on each line. */
function savedCode(native: Native, given: AnyCode, code: PackedCode, unit: string): string {
  const exactTotal = native.call<string>('codeTotal', { code });
  const head = {
    version: RESULT_VERSION,
    ...('version' in given && { ...given, code: undefined, table: undefined }),
    costs: code.costs,
    total: Number(exactTotal),
    exactTotal,
    unit: unit || undefined,
    symbolKind: code.symbols.kind,
  };
  const rows = unpackTable(code).map((row) => JSON.stringify(row));
  return `${JSON.stringify(head).slice(0, -1)},"table":[\n${rows.join(',\n')}\n]}\n`;
}

export function exportTableApi(native: Native) {
  /** The code table as the content of a file. Symbols stay text in every format. */
  function exportTable(options: ExportTableOptions): string {
    checkOptions(options, {}, ['code', 'format', 'unit', 'language', 'beads', 'title', 'maxRows']);
    const code = packedCode(native, options.code);
    const { format = 'text', language = 'en', title, maxRows = Infinity } = options;
    const unit = options.unit ?? (options.code as Partial<SolveResult>).unit ?? '';
    checkOption('format', TABLE_FORMAT, format);
    if (language !== 'en' && language !== 'de') fail('bad-option', 'The language must be en or de.');
    if (typeof unit !== 'string') fail('bad-option', 'The option "{0}" must be text.', 'unit');
    if (typeof (title ?? '') !== 'string') fail('bad-option', 'The option "{0}" must be text.', 'title');
    if (!(typeof maxRows === 'number' && maxRows >= 0)) {
      fail('bad-option', 'The option "{0}" must be a number and not negative.', 'maxRows');
    }
    if (format === 'json') return savedCode(native, options.code, code, unit);
    return native.call<string>('exportTable', {
      code,
      format,
      wording: wording(language, unit, title),
      beads: beadRequest(options.beads),
      rows: Math.min(Math.floor(maxRows), code.leaves.length),
    });
  }

  return { exportTable };
}
