import type { Member } from "@primlink/containers/zip";
import type { Cell, ReadContext } from "@primlink/core";
import { locate, toCell } from "./cells.js";
import { mergeFiller } from "./merges.js";
import { TextGatherer } from "./strings.js";
import type { Shared } from "./workbook.js";
import { type Attributes, parseInSteps } from "./xml.js";

/** Four times as many rows as Excel has, and just as many columns. */
const [MOST_ROWS, MOST_COLUMNS] = [2 ** 22, 2 ** 14];
const BLANK: readonly Cell[] = [];

/** The rows of a sheet as it is unpacked, up to the last that holds something. */
export async function* readRows(
  sheet: Member,
  shared: Shared,
  context: ReadContext,
): AsyncGenerator<{ rows: (readonly Cell[])[] }> {
  const fillMerges = await mergeFiller(sheet);
  const gatherer = new TextGatherer();
  let rows: (readonly Cell[])[] = [];
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let [row, column, given, room] = [-1, -1, 0, 0];
  let [isFormula, hasWarned] = [false, false];

  const open = (name: string, attributes: () => Attributes) => {
    if (name === "c") {
      cell = attributes();
      column = cell.r ? locate(cell.r)[0] : column + 1;
      isFormula = false;
    } else if (name === "row") {
      row = Number(attributes().r ?? row + 2) - 1;
      column = -1;
    } else if (name === "f") isFormula = true;
    else gatherer.open(name);
  };
  const closeCell = () => {
    const text = gatherer.take();
    // An empty text is a result. XlsxWriter saves 0 for a result that it does not know.
    if (isFormula && cell.t !== "str" && (text === "" || (text === "0" && shared.isUncalculated))) {
      if (!hasWarned) context.warn(uncalculated(cell.r ?? `row ${row + 1}`));
      hasWarned = true;
    } else if (text !== "") {
      if (!(column >= 0 && column < MOST_COLUMNS)) throw new Error("a cell lies outside the sheet");
      while (cells.length < column) cells.push(null);
      cells[column] = toCell(text, cell, shared);
    }
  };
  const closeRow = () => {
    if (cells.length === 0) return;
    if (!(row >= given && row < MOST_ROWS))
      throw new Error("a row is out of order, or lies outside the sheet");
    fillMerges(cells, row);
    room += 8 * cells.length;
    context.checkUnpacked(sheet.size, room);
    for (; given < row; given++) rows.push(BLANK);
    rows.push(cells);
    [cells, given] = [[], row + 1];
  };
  const close = (name: string) =>
    name === "c" ? closeCell() : name === "row" ? closeRow() : gatherer.close(name);

  for await (const _ of parseInSteps(sheet, { open, close, text: gatherer.text })) {
    if (rows.length > 0) yield { rows };
    rows = [];
  }
}

function uncalculated(place: string): string {
  return `The formula in ${place} has no saved result, so it and any formulas like it are read as empty. Open the workbook in a spreadsheet program and save it.`;
}
