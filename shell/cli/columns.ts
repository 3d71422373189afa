/** Rows of cells as lines, with the columns in `onTheLeft` aligned left and the others right. */
export function alignedLines(rows: string[][], onTheLeft: number[] = []): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const padded = (cell: string, column: number) => (onTheLeft.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  return rows.map((cells) => cells.map(padded).join('  ').trimEnd());
}
