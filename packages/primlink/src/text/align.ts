/** Rows of cells as lines, each column but the last padded to one width. */
export function* align(rows: readonly (readonly string[])[], indent = ""): Generator<string> {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  for (const row of rows) {
    const line = indent + row.map((cell, column) => cell.padEnd(widths[column])).join("  ");
    yield `${line.trimEnd()}\n`;
  }
}
