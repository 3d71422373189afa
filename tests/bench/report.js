// Markdown on standard output.

export const printNote = (text) => console.log(`${text}\n`);

/** Columns whose cells all start with a digit are set flush right. */
export function printTable(headings, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const rules = headings.map((_, column) => (rows.every((row) => /^[\d–]/.test(row[column])) ? '---:' : '---'));
  printNote([headings, rules, ...rows].map(line).join('\n'));
}

/** Three significant digits, but all digits before the point. */
export const rounded = (number) =>
  number.toLocaleString('en-US', number >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

export function duration(ms) {
  if (ms >= 1000) return `${rounded(ms / 1000)} s`;
  return ms >= 0.1 ? `${rounded(ms)} ms` : `${rounded(ms * 1000)} µs`;
}

export const verdict = ({ optimal, gap }) => (optimal ? 'proven' : `gap ${gap.toExponential(1)}`);
