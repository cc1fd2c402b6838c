import type { Row } from "@primlink/core";
import { toJson } from "./json-text.js";
import { chosenRows, type Selection } from "./selection.js";

/** Rows as CSV or TSV. A cell is quoted if it must be, and is not changed in any other way. */
export async function* writeDelimited(selection: Selection, delimiter: string): AsyncGenerator<string> {
  const { input, added } = selection;
  const special = new RegExp(`["\r\n${delimiter}]`);
  const toField = (text: string) => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  // A blank line would be no row.
  const toLine = (texts: readonly string[]) => `${texts.map(toField).join(delimiter) || '""'}\n`;
  const names = await input.names();
  if (input.hasHeader) yield toLine([...names, ...added.map(({ name }) => name)]);
  for await (const batch of chosenRows(selection)) {
    const lines = batch.map(({ row, at }) =>
      toLine([
        ...names.map((_, column) => textOf(row, column)),
        ...added.map(({ cells }) => String(cells[at] ?? "")),
      ]),
    );
    yield lines.join("");
  }
}

function textOf(row: Row, column: number): string {
  const cell = row.cell(column);
  if (typeof cell === "string") return cell;
  return typeof cell === "object" && cell !== null && !(cell instanceof Date)
    ? toJson(cell)
    : row.text(column);
}
