import type { Row } from "@primlink/core";
import { toJson } from "./json-text.js";
import { chosenRows, keysOf, type Selection } from "./selection.js";
import { cellReader } from "./typed-cells.js";

/** An object for each row. A field that a record of the input lacks is left out. */
export async function* writeJsonLines(selection: Selection): AsyncGenerator<string> {
  const { input, added } = selection;
  const keys = (await keysOf(selection)).map((key) => `${JSON.stringify(key)}:`);
  const cellOf = await cellReader(input);
  const width = keys.length - added.length;
  const toMember = (row: Row, at: number, column: number) => {
    if (column >= width) return keys[column] + toJson(added[column - width].cells[at]);
    const cell = cellOf(row, column);
    if (cell === undefined) return [];
    // Only the row knows whether a number is a float32.
    return keys[column] + (input.isTyped && Number.isFinite(cell) ? row.text(column) : toJson(cell));
  };
  for await (const batch of chosenRows(selection)) {
    yield batch
      .map(({ row, at }) => `{${keys.flatMap((_, column) => toMember(row, at, column))}}\n`)
      .join("");
  }
}
