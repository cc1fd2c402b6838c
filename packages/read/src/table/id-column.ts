import { areDistinct, columnOf, hasFractions, isCounting } from "./column-type.js";
import { isIdName, isIndexName, saysId } from "./names.js";
import type { Table } from "./table.js";

/** What PLINK writes before each sample's genotypes. */
const PEDIGREE = ["FID", "IID", "PAT", "MAT", "SEX", "PHENOTYPE"];

/** Whether a column identifies rows, and so is never a feature unless the user names it. */
export function isIdColumn(table: Table, column: number): boolean {
  const { names, hasHeader, sample } = table;
  if (
    column === table.label ||
    isRowIndex(table, column) ||
    (column < PEDIGREE.length && PEDIGREE.every((name, at) => names[at]?.replace("#", "") === name)) ||
    (column === 0 && names.length > 1 && arePadded(columnOf(sample, 0)))
  )
    return true;
  const name = hasHeader ? names[column] : "";
  return name !== "" && (saysId(name) || (isIdName(name) && !hasFractions(sample, column)));
}

/** Whether a column is one that R or pandas added. R calls its row names X once it has read them back. */
export function isRowIndex({ names, hasHeader, sample }: Table, column: number): boolean {
  if (!hasHeader || names.length < 2) return false;
  if (/^X(\.\d)?$/.test(names[column])) return !names.includes("Y") && isCounting(columnOf(sample, column));
  return isIndexName(names[column]) && (column === 0 || names[column] !== "");
}

/** Nobody writes a measurement as 007. */
function arePadded(cells: readonly string[]): boolean {
  return (
    cells.some((cell) => /^0\d/.test(cell)) && cells.every((cell) => /^\d+$/.test(cell)) && areDistinct(cells)
  );
}
