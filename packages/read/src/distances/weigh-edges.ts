import type { Evidence } from "@primlink/core";
import { holdsVector } from "../grid/vector.js";
import { list } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { areDistinct, columnOf, hasFractions, isCounting, typeOfColumn } from "../table/column-type.js";
import { isRowIndex } from "../table/id-column.js";
import { areEndNames, isDistanceName, isIdName, judgeSimilarityName, toWords } from "../table/names.js";
import type { Table } from "../table/table.js";
import { pairChoices } from "./pair-choices.js";
import { countShared, findPairColumns, isMash, type PairColumns } from "./pair-columns.js";
import {
  arePairsDistinct,
  areSpeltAlike,
  canBeItems,
  isAllPairs,
  isFirstOfMany,
  isLikeGraph,
  isNeighbourList,
} from "./pair-shape.js";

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
  const weigh = isNarrow || isNamed ? (areText ? weighNamedEnds : weighNumberedEnds) : weighWide;
  let strength = isMash(table) ? "sure" : weigh(table, pair, areText);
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
function weighNamedEnds(table: Table, pair: PairColumns): Strength {
  const { from, to, values } = pair;
  const { names, hasHeader, sample } = table;
  if (countShared(table, from, to) > 0 || areEndNames(names[from], names[to])) return "sure";
  if (hasHeader)
    return isValueName(names[values[0]]) || (isFirstOfMany(table, pair) && areSpeltAlike(table, pair))
      ? "likely"
      : undefined;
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
  const areShares = hasFractions(sample, value) && sample.every((row) => row.number(value) <= 1);
  if (areEndNames(names[from], names[to]) && judgeSimilarityName(names[value]) && areShares) return "likely";
  if (countShared(table, from, to) === 0)
    return !hasHeader && isFirstOfMany(table, pair) ? "possible" : undefined;
  const isHinted =
    isValueName(names[value]) || names[value] === "d" || /^(from|source|i|u)$/i.test(names[from]);
  const byShape = isLikeGraph(table, pair) || isNeighbourList(table, pair) ? "possible" : undefined;
  if (hasHeader) return isHinted || hasIdEnds(table, pair) ? "likely" : byShape;
  const isUpperTriangle =
    sample.every((row) => row.number(from) < row.number(to)) && !areDistinct(columnOf(sample, from));
  return hasFractions(sample, value) || isUpperTriangle ? "likely" : byShape;
}

/** The other reading is a table with two categories, such as the home and the away team. */
function weighWide(table: Table, pair: PairColumns, areText: boolean): Strength {
  const { names, hasHeader, sample } = table;
  const { from, to, values } = pair;
  const fewest = Math.min(...[from, to].map((column) => new Set(columnOf(sample, column)).size));
  const shared = countShared(table, from, to);
  const isRepeating = fewest < sample.length;
  const shareNames = isRepeating && 2 * shared >= fewest;
  const isLabelled = [...Array(from).keys()].some((column) => {
    const cells = columnOf(sample, column);
    return !isRowIndex(table, column) && !isCounting(cells) && areDistinct(cells);
  });
  if (isLabelled) return areText && shareNames && shared > 2 ? "possible" : undefined;
  if (hasIdEnds(table, pair) && (isRepeating || shared > 0)) return "likely";
  if (areText && shareNames) return "likely";
  if (!areText) {
    if (!canBeItems(table, from) || !canBeItems(table, to)) return undefined;
    if (isAllPairs(table, pair)) return "likely";
    const isHinted = areEndNames(names[from], names[to]) && judgeSimilarityName(names[values[0]]);
    if (isLikeGraph(table, pair) || (shared > 0 && (isHinted || isNeighbourList(table, pair))))
      return "possible";
  }
  if (!areText || !isFirstOfMany(table, pair)) return undefined;
  if (areSpeltAlike(table, pair)) return "likely";
  return !hasHeader || areEndNames(names[from], names[to]) ? "possible" : undefined;
}

/** Whether the ends are named as items are, such as "query" and "reference" or "id1" and "id2", and not as "a" and "b". */
function hasIdEnds({ names }: Table, { from, to }: PairColumns): boolean {
  const stem = toWords(names[from]).replace(/ ?[1aiu]$/, "");
  return (
    areEndNames(names[from], names[to]) &&
    (/^(query|ref|source$|src$|from$|node$|seq$)/.test(stem) || (stem !== "" && isIdName(stem)))
  );
}
