import type { Batch, Column, Container, InputFile, Sheet } from "@primlink/core";
import { type Grid, toGrid } from "../grid/grid.js";
import { givenNotation, type Notation } from "../grid/number.js";
import { filledLength, type Row, ValueRow } from "../grid/row.js";
import { checkShape } from "../limits.js";
import { printable } from "../phrases.js";
import type { Context, Named } from "../reading.js";
import { pacer } from "../stream/chunks.js";
import { ColumnRow } from "./column-row.js";
import { blameFile, toReadContext } from "./plugin-context.js";
import { trimSheet } from "./worksheet.js";

/** So few that the rows made for one batch die young. */
const ROWS_PER_BATCH = 512;

/** Opens a file with a plugin's container. `onClose` is given what must be called once the grid is done with. */
export async function pluginToGrid(
  container: Named<Container>,
  file: InputFile,
  context: Context,
  onClose: (close: () => unknown) => void,
): Promise<Grid> {
  const fail = (error: unknown): never => {
    throw blameFile(container.name, error, context);
  };
  // A container that takes lines gets them with the skipped ones blank. In a worksheet, it is rows that are skipped.
  let skip = context.skip ?? 0;
  const lines = () => {
    skip = 0;
    return file.lines();
  };
  const sheet = await (async () => container.open({ ...file, lines }, toReadContext(context)))().catch(fail);
  return sheetToGrid(sheet, context, { skipped: () => skip, fail, onClose });
}

/** How the rows of a plugin's sheet are passed over, blamed and closed. */
interface Custody {
  readonly skipped: () => number;
  readonly fail: (error: unknown) => never;
  readonly onClose: (close: () => unknown) => void;
}

/** What a container found, as a grid. */
export async function sheetToGrid(sheet: Sheet, context: Context, custody?: Custody): Promise<Grid> {
  const { names, size, label } = sheet;
  context.format.unshift(printable(sheet.format));
  checkShape(size ?? 0, names ? names.length : 0);
  const notation = givenNotation(context.decimal);
  let stored: readonly Column[] | undefined;
  async function* batches(): AsyncGenerator<Row[]> {
    const pace = pacer(context.signal);
    let line = 0;
    if (names) yield [new ValueRow(0, names)];
    try {
      for await (const batch of sheet.batches) {
        if (line === 0 && "columns" in batch) stored = batch.columns;
        const length = "columns" in batch ? batch.length : batch.rows.length;
        for (let first = 0; first < length; first += ROWS_PER_BATCH) {
          await pace();
          const rows = rowsOf(batch, first, Math.min(length, first + ROWS_PER_BATCH), line, sheet, notation);
          yield names === undefined
            ? rows.filter((row) => row.line > (custody?.skipped() ?? 0) && filledLength(row) > 0)
            : rows;
        }
        line += length;
      }
    } catch (error) {
      throw custody ? custody.fail(error) : error;
    }
  }
  const rows = batches();
  custody?.onClose(() => rows.return(undefined));
  const grid = await toGrid(rows, {
    unit: "row",
    isTyped: true,
    hasHeader: names === undefined ? undefined : names !== false,
    countsElements: names === false,
    label,
    kind: sheet.kind,
    copier: sheet.copier,
    expectedRows: size,
    isCounted: size !== undefined,
  });
  return names === undefined ? trimSheet(grid) : { ...grid, stored };
}

function rowsOf(
  batch: Batch,
  first: number,
  end: number,
  linesBefore: number,
  { names }: Sheet,
  notation: Notation | undefined,
): Row[] {
  const rows: Row[] = [];
  for (let row = first; row < end; row++) {
    const line = linesBefore + row + 1;
    if ("columns" in batch) rows.push(new ColumnRow(line, batch.columns, row));
    else
      rows.push(
        new ValueRow(
          line,
          batch.rows[row],
          notation,
          Math.max(batch.rows[row].length, names ? names.length : 0),
        ),
      );
  }
  return rows;
}
