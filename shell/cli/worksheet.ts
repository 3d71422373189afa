import type { Worksheet, WorksheetRow } from '../api/teach/shannon-steps';
import { alignedLines } from './columns';
import { printNotices } from './files';

const SHANNON_HEADS = ['log 1/p', 'Beads', 'Sum F', 'Digits of F'];

const shannonCells = ({ shannon, codeword }: WorksheetRow): string[] =>
  shannon ? [shannon.information.toFixed(3), String(codeword.length), String(shannon.runningSum), `0.${shannon.digits}…`] : [];

/** The sentences, and then the finished table. */
export function printWorksheet({ steps, rows, code, notices }: Worksheet): void {
  printNotices(notices);
  steps.forEach(({ sentence }, index) => console.log(`${index + 1}. ${sentence.message}`));
  const separator = code.costs.length > 10 ? ' ' : '';
  const heads = ['Symbol', 'Count', 'p', ...(rows[0].shannon ? SHANNON_HEADS : []), 'Codeword'];
  const cells = rows.map((row) => [row.name, String(row.count), String(row.probability), ...shannonCells(row), row.codeword.join(separator)]);
  const words = ['Symbol', 'Digits of F', 'Codeword'].map((head) => heads.indexOf(head));
  console.log(['', ...alignedLines([heads, ...cells], words)].join('\n'));
}
