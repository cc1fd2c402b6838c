import { noItems } from "../errors.js";
import { cellsOf, hasNumber, isGap, type Row } from "../grid/grid.js";
import { quote } from "../phrases.js";
import type { Context, Selection } from "../reading.js";
import { findColumn, givenColumns } from "../table/find-columns.js";
import { isIdName, isIndexName } from "../table/names.js";
import type { Table } from "../table/table.js";
import { isCallCode, isHash } from "./alleles.js";

/** Whether a name is what chewBBACA or EnteroBase calls the column of ids. */
export function isProfileCorner(name: string): boolean {
  return name === "FILE" || name === "#Name";
}

/** Chooses the label and the loci of a table of profiles. */
export function selectLoci(table: Table, context: Context): Selection {
  const { names, hasHeader, sample } = table;
  const id = context.label === false ? undefined : idColumn(table);
  const label = context.label ? findColumn(table, context.label, "--label") : id;
  // Another column of labels does not make a locus of the ids.
  const used = givenColumns(table, context) ?? lociOf(table, id).filter((column) => column !== label);
  if (used.length > 0) return { names, hasHeader, label, used };
  throw noItems(
    `There are no loci after the id in ${quote(cellsOf(sample[0]).join(" "))}. Check --delimiter.`,
  );
}

/** The first column, unless another has the corner's name, or R or pandas put a row index first. */
export function idColumn({ names, hasHeader, sample }: Table): number {
  const corner = names.findIndex(isProfileCorner);
  if (corner >= 0) return corner;
  const isIndexed =
    hasHeader && isIndexName(names[0]) && names.length > 2 && sample.every((row) => hasNumber(row, 0));
  const isName = (row: Row) =>
    !hasNumber(row, 1) && ![isHash, isCallCode, isGap].some((is) => is(row.text(1)));
  return isIndexed && (isIdName(names[1]) || sample.every(isName)) ? 1 : 0;
}

/** Every column but ids, sequence types and annotations. */
export function lociOf({ names, hasHeader }: Table, id: number | undefined): number[] {
  const isOther = (name: string) => hasHeader && (isIndexName(name) || /^(ST|#.*|(.*[ _])?id)$/i.test(name));
  return names.flatMap((name, column) => (column === id || isOther(name) ? [] : column));
}
