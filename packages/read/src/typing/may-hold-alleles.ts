import { countCells, type Row } from "../grid/row.js";
import type { Context } from "../reading.js";
import { hasFractions } from "../table/column-type.js";
import { isHashName } from "../table/names.js";
import type { Table } from "../table/table.js";
import { isCallCode, isHash, isTagged } from "./alleles.js";

/** Classic MLST has this many loci, and no scheme has fewer. */
export const FEWEST_LOCI = 7;

/** Whether a table has any sign of profiles. Most have none, and need not load the code that weighs the signs. */
export function mayHoldAlleles({ names, sample }: Table, { takes, minCalled }: Context): boolean {
  if (minCalled !== undefined) return true;
  // A few columns that are called hashes are those of images or documents.
  const hashes = names.filter(
    (name, column) => isHashName(name) && sample[0].text(column).length >= 8,
  ).length;
  if (hashes > 0 && hashes < FEWEST_LOCI && names.length < 20) return false;
  if (
    takes === "tokens" ||
    names.some((name) => /^(file|#name|X\.Name)$|^(cg)?ST(?![a-z])|^clonal_complex/i.test(name))
  )
    return true;
  const isWhole = (column: number) =>
    sample.some((row) => Number.isInteger(row.number(column))) && !hasFractions(sample, column);
  if (!takes && names.filter((_, column) => isWhole(column)).length >= FEWEST_LOCI) return true;
  const isCall = (cell: string) =>
    isCallCode(cell) || isTagged(cell) || (takes !== "records" && takes !== "strings" && isHash(cell));
  const isOdd = (row: Row, column: number) =>
    Number.isNaN(row.plain(column)) && typeof row.cell(column) === "string" && isCall(row.text(column));
  return sample.some((row) => countCells(row, isOdd) > 0);
}
