import type { Evidence } from "@primlink/core";
import { holdsVector } from "../grid/vector.js";
import { list } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { areDistinct, columnOf, hasFractions, typeOfColumn } from "../table/column-type.js";
import { isRowIndex } from "../table/id-column.js";
import { areEndNames, isDistanceName, isIdName, judgeSimilarityName, toWords } from "../table/names.js";
import type { Table } from "../table/table.js";
import { pairChoices } from "./pair-choices.js";
import { countShared, findPairColumns, isMash, type PairColumns, selfValues } from "./pair-columns.js";
import { topOnDiagonal } from "./similarity.js";
import { agree } from "./triangle.js";

type Strength = Evidence["strength"] | undefined;

/** The evidence that a table is a list of pairs with their distances or similarities. */
export function weighEdges(table: Table, context: Context): Claim | undefined {
  const { names, sample } = table;
  const { takes, label, standardize, minCalled, similarity, columns } = context;
  // A table has no similarities, so that option leaves only this reading.
  if (similarity)
    return { strength: "sure", reason: "", choices: [{ title: "Pairs", options: { kind: "edges" } }] };
  if (takes || label !== undefined || standardize || minCalled !== undefined) return undefined;
  const pair = findPairColumns(table, context);
  if (!pair || pair.values.length === 0 || names.some((_, column) => holdsVector(sample[0], column)))
    return undefined;
  const { from, to, values } = pair;
  if (!/numbers|numerals|mixed/.test(typeOfColumn(table, values[0]))) return undefined;
  const areText = [from, to].every((column) => !/numbers|numerals/.test(typeOfColumn(table, column)));
  if (!areText && (columns || (isRowIndex(table, from) && areDistinct(columnOf(sample, from)))))
    return undefined;

  const isNarrow =
    names.length === 3 || columns || (names.length === 4 && from === 1 && isRowIndex(table, 0));
  const isNamed = areEndNames(names[from], names[to]) && values.every((column) => isValueName(names[column]));
  let strength = (isNarrow || isNamed ? (areText ? weighNamedEnds : weighNumberedEnds) : weighWide)(
    table,
    pair,
    areText,
  );
  if (
    strength !== "sure" &&
    (!arePairsDistinct(table, pair) ||
      sample.every((row) => values.every((column) => row.number(column) < 0)))
  )
    strength = undefined;
  if (strength === "likely" && isNarrow && sample.some((row) => row.number(values[0]) < 0))
    strength = undefined;
  const example = list([from, to, values[0]].map((column) => sample[0].text(column)));
  return (
    strength && {
      strength,
      reason: `Rows such as ${example} may be pairs of items.`,
      choices: pairChoices(table, pair, context),
    }
  );
}

function isValueName(name: string): boolean {
  return isDistanceName(name) || judgeSimilarityName(name) === "likely";
}

/** The other reading is a label, a category and one measurement. */
function weighNamedEnds(table: Table, { from, to, values: [value] }: PairColumns): Strength {
  const { names, hasHeader, sample } = table;
  if (countShared(table, from, to) > 0 || areEndNames(names[from], names[to])) return "sure";
  if (hasHeader) return isValueName(names[value]) ? "likely" : undefined;
  return areDistinct(columnOf(sample, from)) && !areDistinct(columnOf(sample, to)) ? undefined : "likely";
}

/** The other reading is points in three dimensions. */
function weighNumberedEnds(table: Table, pair: PairColumns): Strength {
  const { names, hasHeader, sample } = table;
  const {
    from,
    to,
    values: [value],
  } = pair;
  if (!canBeItems(table, from) || !canBeItems(table, to)) return undefined;
  const isLength = isValueName(names[value]) || /^(weight|length|cost)$/i.test(names[value]);
  if (areEndNames(names[from], names[to]) && isLength && names.length <= 4) return "sure";
  if (isAllPairs(table, pair)) return "likely";
  if (countShared(table, from, to) === 0) return undefined;
  const isHinted =
    isValueName(names[value]) || names[value] === "d" || /^(from|source|i|u)$/i.test(names[from]);
  if (hasHeader) return isHinted || hasIdEnds(table, pair) ? "likely" : undefined;
  const isUpperTriangle =
    sample.every((row) => row.number(from) < row.number(to)) && !areDistinct(columnOf(sample, from));
  return hasFractions(sample, value) || isUpperTriangle ? "likely" : undefined;
}

/** The other reading is a table with two categories, such as the home and the away team. */
function weighWide(table: Table, pair: PairColumns, areText: boolean): Strength {
  const { names, hasHeader, sample, isComplete } = table;
  const { from, to } = pair;
  if (isMash(table)) return "sure";
  const [left, right] = [from, to].map((column) => new Set(columnOf(sample, column)).size);
  const isRepeating = Math.min(left, right) < sample.length;
  const isLabelled = [...Array(from).keys()].some(
    (column) => !isRowIndex(table, column) && areDistinct(columnOf(sample, column)),
  );
  if (isLabelled) return undefined;
  if (hasIdEnds(table, pair) && (isRepeating || countShared(table, from, to) > 0)) return "likely";
  if (!areText)
    return canBeItems(table, from) && canBeItems(table, to) && isAllPairs(table, pair) ? "likely" : undefined;
  if (isRepeating && 2 * countShared(table, from, to) >= Math.min(left, right)) return "likely";
  // All against all, among so many that the sample holds only the first item's pairs
  if (
    !isComplete &&
    Math.min(left, right) <= 2 &&
    Math.max(left, right) > sample.length / 3 &&
    (!hasHeader || areEndNames(names[from], names[to]))
  )
    return "possible";
  return undefined;
}

function canBeItems({ sample }: Table, column: number): boolean {
  return !hasFractions(sample, column) && !sample.some((row) => row.number(column) < 0);
}

/** Whether the ends are named as items are, such as "query" and "reference" or "id1" and "id2", and not as "a" and "b". */
function hasIdEnds({ names }: Table, { from, to }: PairColumns): boolean {
  const stem = toWords(names[from]).replace(/ ?[1aiu]$/, "");
  return (
    areEndNames(names[from], names[to]) &&
    (/^(query|ref|source$|src$|from$|node$|seq$)/.test(stem) || (stem !== "" && isIdName(stem)))
  );
}

function arePairsDistinct({ sample }: Table, { from, to }: PairColumns): boolean {
  return areDistinct(sample.map((row) => `${row.text(from)}\n${row.text(to)}`));
}

/** Whether the rows are a matrix in long form: symmetric about a diagonal of 0 or of a top, or just one triangle of it. */
function isAllPairs(table: Table, { from, to, values: [value] }: PairColumns): boolean {
  const { sample } = table;
  const listed = new Map(sample.map((row) => [`${row.text(from)}\n${row.text(to)}`, row.number(value)]));
  const mirrored = sample.filter(
    (row) => row.text(from) !== row.text(to) && listed.has(`${row.text(to)}\n${row.text(from)}`),
  );
  const selves = selfValues(table, from, to, value);
  const items = new Set([...columnOf(sample, from), ...columnOf(sample, to)]).size;
  const others = sample.length - selves.length - mirrored.length / 2;
  if (items < 3 || others < 3) return false;
  const isTop = topOnDiagonal(selves) !== undefined;
  const isSymmetric = mirrored.every((row) =>
    agree(row.number(value), listed.get(`${row.text(to)}\n${row.text(from)}`) as number),
  );
  if (!isTop && !(isSymmetric && selves.every((self) => self === 0))) return false;
  const isWhole = others === (items * (items - 1)) / 2 && (items > 3 || selves.length === items);
  const starts = new Set(columnOf(sample, from)).size;
  const isBegun =
    !table.isComplete &&
    selves.length > 0 &&
    selves.length >= Math.min(starts, new Set(columnOf(sample, to)).size) - 1 &&
    10 * starts <= sample.length;
  return isWhole || isBegun;
}
