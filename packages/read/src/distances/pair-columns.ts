import { hasNumber } from "../grid/row.js";
import type { Context } from "../reading.js";
import { columnOf, hasFractions, typeOfColumn } from "../table/column-type.js";
import { excludedColumns, givenColumns } from "../table/find-columns.js";
import { isRowIndex } from "../table/id-column.js";
import { areEndNames, isDistanceName, judgeSimilarityName, saysId } from "../table/names.js";
import type { Table } from "../table/table.js";
import { topOnDiagonal } from "./similarity.js";

/** Where a list of pairs would be in a table. */
export interface PairColumns {
  readonly from: number;
  readonly to: number;
  /** The columns that could hold each pair's value. */
  readonly values: readonly number[];
}

/** The ends lie among this many columns at the front: PLINK has a family and an individual for each. */
const FIRST_COLUMNS = 5;

/** The two ends and the value: those that the user named, the only three besides any row index, or the likeliest. */
export function findPairColumns(table: Table, context: Context): PairColumns | undefined {
  const { names } = table;
  const given = givenColumns(table, context);
  if (given) return given.length === 3 ? { from: given[0], to: given[1], values: [given[2]] } : undefined;
  const excluded = excludedColumns(table, context);
  const isAdded = (column: number) =>
    names.length > 3 && isRowIndex(table, column) && names[column + 1] !== "";
  const columns = [...names.keys()].filter((column) => !excluded.has(column) && !isAdded(column));
  const isDistance = (column: number) => isDistanceName(names[column]);
  const isSimilarity = (column: number) => judgeSimilarityName(names[column]) === "likely";
  if (columns.length === 3) {
    const [only, other] = columns.filter((column) => typeOfColumn(table, column) === "numbers");
    const isAlone = other === undefined && only !== undefined && hasFractions(table.sample, only);
    const value =
      columns.findLast(isDistance) ?? columns.findLast(isSimilarity) ?? (isAlone ? only : columns[2]);
    const [from, to] = columns.filter((column) => column !== value);
    return { from, to, values: [value] };
  }

  const ends = findEnds(table, columns.slice(0, FIRST_COLUMNS), context);
  if (!ends) return undefined;
  const isValue = (column: number) =>
    !ends.includes(column) && (isDistance(column) || /numbers|numerals/.test(typeOfColumn(table, column)));
  const values = columns.slice(0, 200).filter((column) => isValue(column) && !saysId(names[column]));
  const isAtTop = (column: number) =>
    topOnDiagonal(selfValues(table, ends[0], ends[1], column)) !== undefined;
  const preferences = context.similarity ? [isSimilarity, isAtTop] : [isDistance];
  const preferred = preferences.map((is) => values.filter(is)).find(({ length }) => length > 0);
  return { from: ends[0], to: ends[1], values: isMash(table) ? [2] : (preferred ?? values) };
}

/** Mash writes a distance, a p-value, and the shared hashes as a fraction. */
export function isMash({ names, sample }: Table): boolean {
  return (
    names.length === 5 &&
    sample.every((row) => /^\d+\/\d+$/.test(row.text(4)) && row.number(2) <= 1 && row.number(3) <= 1)
  );
}

/** The values of the sampled pairs whose ends are one item. */
export function selfValues({ sample }: Table, from: number, to: number, value: number): number[] {
  return sample.flatMap((row) =>
    row.text(from) === row.text(to) && hasNumber(row, value) ? row.number(value) : [],
  );
}

/** How many names stand in both of two columns. */
export function countShared({ sample }: Table, from: number, to: number): number {
  const known = new Set(columnOf(sample, from));
  return new Set(columnOf(sample, to).filter((name) => known.has(name))).size;
}

function findEnds(
  table: Table,
  columns: readonly number[],
  { kind, similarity }: Context,
): readonly number[] | undefined {
  const { names, hasHeader, sample } = table;
  const pairs = columns.flatMap((from, at) => columns.slice(at + 1).map((to) => [from, to]));
  const isText = (column: number) => /text|mixed/.test(typeOfColumn(table, column));
  const isNamed = ([from, to]: number[]) =>
    hasHeader && to - from <= 2 && areEndNames(names[from], names[to]);
  const isSharing = (pair: number[]) => pair.every(isText) && countShared(table, pair[0], pair[1]) > 0;
  const isLeading = (pair: number[]) =>
    pair === pairs[0] &&
    (pair.every(isText) ||
      kind === "edges" ||
      similarity ||
      !hasHeader ||
      countShared(table, pair[0], pair[1]) > 1);
  const likely =
    [isNamed, isSharing, isLeading].map((is) => pairs.filter(is)).find(({ length }) => length > 0) ?? [];
  const variety = ([from, to]: number[]) =>
    new Set(sample.map((row) => `${row.text(from)}\n${row.text(to)}`)).size;
  const isFamily = ([from]: number[]) => +/^#?fid/i.test(names[from]);
  return likely.sort((a, b) => isFamily(a) - isFamily(b) || variety(b) - variety(a))[0];
}
