import { isAbsent, isGap, spell } from "../grid/cell.js";
import type { Row } from "../grid/row.js";
import { elementsOf } from "../grid/vector.js";
import type { Context } from "../reading.js";
import { typeOfColumn } from "./column-type.js";
import type { Table } from "./table.js";

/** Makes the test for a row that has no value in one of some columns, or in an element of a vector. */
export function incompleteTest(
  table: Table,
  columns: readonly number[],
  { missing }: Context,
): (row: Row) => boolean {
  const tests = columns.map((column) => {
    const type = typeOfColumn(table, column);
    // A dash is no number, but may be a category; and a container's own text is never a mark for none.
    const isUsual = !/text|mixed/.test(type)
      ? isGap
      : table.isTyped
        ? (text: string) => text === ""
        : isAbsent;
    const isMissing = missing ? (text: string) => text === "" || missing.includes(text) : isUsual;
    return (row: Row) => {
      if (!missing && !Number.isNaN(row.plain(column))) return false;
      const cell = row.cell(column);
      const elements = type === "vectors" || type === "lists" ? elementsOf(cell) : undefined;
      if (!elements) return Number.isNaN(cell) || isMissing(row.text(column));
      for (let at = 0; at < elements.length; at++)
        if (
          Number.isNaN(elements[at]) ||
          (type === "vectors" && typeof elements[at] !== "number" && isGap(spell(elements[at])))
        )
          return true;
      // A set may be empty, and so may a sparse row.
      return elements.length === 0 && type === "vectors" && !/(^|\.)indices$/.test(table.names[columns[0]]);
    };
  });
  return (row) => tests.some((lacks) => lacks(row));
}
