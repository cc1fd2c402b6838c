import { badFile } from "../errors.js";
import { isList, spell } from "../grid/cell.js";
import { badText } from "../grid/grid.js";
import type { Row } from "../grid/row.js";
import { toNumber } from "../grid/vector.js";
import { GrowingArray } from "../growing-array.js";
import { adviseOnGap } from "../items/bad-number.js";
import { capitalize } from "../phrases.js";
import type { Context } from "../reading.js";
import { areDistinct, columnOf, typeOfColumn } from "../table/column-type.js";
import { excludedColumns } from "../table/find-columns.js";
import { isIdColumn } from "../table/id-column.js";
import { chooseLabel } from "../table/label-column.js";
import { scanRows } from "../table/scan.js";
import { badTableCell, type Table } from "../table/table.js";
import type { SparseColumns } from "./sparse-columns.js";

const GREATEST_INDEX = 2 ** 32 - 1;

/** Gathers the entries of a table of sparse rows. `width` is the number of columns where the file says it, and `span` is one past the greatest index. */
export async function gatherRows(table: Table, columns: SparseColumns, context: Context) {
  const first = table.sample[0];
  const said = columns.size === undefined ? Number.NaN : first.number(columns.size);
  const width = Number.isInteger(said) ? said : undefined;
  const starts = new GrowingArray(Float64Array);
  const indices = new GrowingArray(Uint32Array);
  const values = new GrowingArray<Float32Array | Float64Array>(
    first.cell(columns.values) instanceof Float32Array ? Float32Array : Float64Array,
  );
  const mayBeOdd = context.kind === "matrix" || context.kind === "edges" || context.similarity;
  let span = 0;
  const add = (row: Row) => {
    const [places, numbers] = [row.cell(columns.indices), row.cell(columns.values)];
    if (!isList(numbers) || !isList(places) || places.length !== numbers.length)
      throw badTableCell(
        table,
        row,
        columns.indices,
        "is not a list with an index for each value. Mend it, or remove the row.",
      );
    if (values.data instanceof Float32Array && !(numbers instanceof Float32Array)) values.widen(Float64Array);
    const start = indices.extend(places.length);
    values.extend(places.length);
    starts.push(start);
    for (let at = 0; at < places.length; at++) {
      const index = toNumber(places[at]);
      const value = toNumber(numbers[at]);
      if (
        !Number.isInteger(index) ||
        index < 0 ||
        index > (width === undefined ? GREATEST_INDEX : Math.min(width - 1, GREATEST_INDEX))
      )
        throw badFile(
          `${capitalize(table.unit)} ${row.line} has the index ${index}, which is not one from 0 to ${(width ?? GREATEST_INDEX + 1) - 1}. Mend it.`,
        );
      if (!Number.isFinite(value) && !mayBeOdd)
        throw badText(
          `${capitalize(table.unit)} ${row.line}, index ${index}`,
          spell(numbers[at]),
          `is not a finite number. ${adviseOnGap(spell(numbers[at]))}`,
        );
      indices.data[start + at] = index;
      values.data[start + at] = value;
      if (index >= span) span = index + 1;
    }
  };
  const selection = select(table, columns, context);
  const scan = await scanRows(
    table,
    selection,
    { ...context, show: context.show === "all" ? [] : context.show },
    add,
  );
  starts.push(indices.length);
  const all = indices.finish();
  // Engines are quicker with signed indices, which nearly always will do.
  const signed = span <= 2 ** 31 ? new Int32Array(all.buffer, all.byteOffset, all.length) : all;
  return { scan, stored: { starts: starts.finish(), indices: signed, values: values.finish() }, width, span };
}

/** A target that repeats is a class, and no label. */
function select(table: Table, { indices, values, size }: SparseColumns, context: Context) {
  const { names, hasHeader, sample } = table;
  const used = size === undefined ? [indices, values] : [indices, values, size];
  const excluded = excludedColumns(table, context);
  const types = names.map((_, column) => (excluded.has(column) ? "empty" : typeOfColumn(table, column)));
  const label = chooseLabel(table, types, used, context);
  const isClass =
    label !== undefined &&
    !context.label &&
    !isIdColumn(table, label) &&
    !areDistinct(columnOf(sample, label));
  return { names, hasHeader, used, label: isClass ? undefined : label };
}
