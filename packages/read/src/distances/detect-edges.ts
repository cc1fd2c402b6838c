import { ambiguous } from "../errors.js";
import { list } from "../phrases.js";
import { areDistinct, columnOf, hasFractions, typeOfColumn } from "../table/column-type.js";
import { areEndNames, isDistanceName, isIndexName } from "../table/names.js";
import type { Table } from "../table/table.js";

type EdgeColumns = readonly [from: number, to: number, length: number];

/** The two ends and the length: the only three columns besides any row index, or those that are so named. */
export function findEdgeColumns({ names, hasHeader }: Table): EdgeColumns | undefined {
  const named = names.findLastIndex(isDistanceName);
  const columns = [...names.keys()].slice(hasHeader && names.length === 4 && isIndexName(names[0]) ? 1 : 0);
  const length = named < 0 && columns.length === 3 ? columns[2] : named;
  const others = columns.filter((column) => column !== length);
  if (columns.length === 3) return [others[0], others[1], length];
  const from = others
    .slice(0, 3)
    .find((column) => others.includes(column + 1) && areEndNames(names[column], names[column + 1]));
  return from === undefined || length < 0 ? undefined : [from, from + 1, length];
}

/** Whether a table is a list of pairs with their distances. It stops where it could as well be measurements. */
export function isEdgeList(table: Table): boolean {
  const { names, sample, vectors } = table;
  const columns = findEdgeColumns(table);
  if (!columns || vectors?.size) return false;
  const [fromType, toType, lengthType] = columns.map((column) => typeOfColumn(sample, column));
  if (lengthType !== "numbers" && lengthType !== "mixed") return false;
  const areText = fromType !== "numbers" && toType !== "numbers";
  const verdict = areText ? judgeNamedEnds(table, columns) : judgeNumberedEnds(table, columns);
  if (verdict !== "maybe") return verdict === "yes";

  const [from, to, length] = columns;
  const pairs = sample.map((row) => `${row.text(from)}\n${row.text(to)}`);
  if (!areDistinct(pairs) || sample.some((row) => row.number(length) < 0)) return false;
  const example = list(
    names.flatMap((_, column) => (columns.includes(column) ? sample[0].text(column) : [])),
  );
  const advice =
    "Pass --input edges for pairs with their distances, or --input table for a row of values per item.";
  throw ambiguous(`Rows such as ${example} may be edges. ${advice}`);
}

/** The other reading is a label, a category and one measurement. */
function judgeNamedEnds(table: Table, [from, to, length]: EdgeColumns): "yes" | "no" | "maybe" {
  const { names, hasHeader, sample } = table;
  if (shareItems(table, from, to) || areEndNames(names[from], names[to])) return "yes";
  if (hasHeader) return isDistanceName(names[length]) ? "maybe" : "no";
  return areDistinct(columnOf(sample, from)) && !areDistinct(columnOf(sample, to)) ? "no" : "maybe";
}

/** The other reading is points in three dimensions. */
function judgeNumberedEnds(table: Table, [from, to, length]: EdgeColumns): "yes" | "no" | "maybe" {
  const { names, hasHeader, sample } = table;
  const canBeItems = (column: number) =>
    !hasFractions(sample, column) && !sample.some((row) => row.number(column) < 0);
  if (!canBeItems(from) || !canBeItems(to)) return "no";
  const isLength = isDistanceName(names[length]) || /^(weight|length|cost)$/i.test(names[length]);
  if (areEndNames(names[from], names[to]) && isLength && names.length <= 4) return "yes";
  if (!shareItems(table, from, to)) return "no";
  const isHinted =
    isDistanceName(names[length]) || names[length] === "d" || /^(from|source|i|u)$/i.test(names[from]);
  if (hasHeader) return isHinted ? "maybe" : "no";
  const isUpperTriangle =
    sample.every((row) => row.number(from) < row.number(to)) && !areDistinct(columnOf(sample, from));
  return hasFractions(sample, length) || isUpperTriangle ? "maybe" : "no";
}

function shareItems({ sample }: Table, from: number, to: number): boolean {
  const known = new Set(columnOf(sample, from));
  return sample.some((row) => known.has(row.text(to)));
}
