import type { Evidence } from "@primlink/core";
import { holdsVector } from "../grid/vector.js";
import { list } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { areDistinct, columnOf, hasFractions, isCounting } from "../table/column-type.js";
import { isRowIndex } from "../table/id-column.js";
import { areEndNames, areItemNames, isDistanceName, judgeSimilarityName } from "../table/names.js";
import type { Table } from "../table/table.js";
import { pairChoices } from "./pair-choices.js";
import { findPairColumns, isMash, type PairColumns } from "./pair-columns.js";
import { canBeItems, isText, PairShape } from "./pair-shape.js";

/** The evidence that a table is a list of pairs, perhaps with their distances or similarities. */
export function weighEdges(table: Table, context: Context): Claim | undefined {
  const { names, sample } = table;
  const { takes, label, standardize, minCalled, similarity, columns } = context;
  // A table has no similarities, so that option leaves only this reading.
  if (similarity)
    return { strength: "sure", reason: "", choices: [{ title: "Pairs", options: { kind: "edges" } }] };
  if (takes || label !== undefined || standardize || minCalled !== undefined) return undefined;
  const pair = names.some((_, column) => holdsVector(sample[0], column))
    ? undefined
    : findPairColumns(table, context);
  if (!pair || !canBeItems(table, pair.from) || !canBeItems(table, pair.to)) return undefined;
  const areText = isText(table, pair.from) && isText(table, pair.to);
  // Numbers that the user chose are measurements, and a row index is in no second row.
  if (!areText && (columns || (isRowIndex(table, pair.from) && areDistinct(columnOf(sample, pair.from)))))
    return undefined;
  const strength = isMash(table) ? "sure" : weigh(table, pair, areText);
  const example = list(
    [pair.from, pair.to, ...pair.values.slice(0, 1)].map((column) => sample[0].text(column)),
  );
  return (
    strength && {
      strength,
      reason: `Rows such as ${example} may be pairs of items.`,
      choices: pairChoices(table, pair, context),
    }
  );
}

/**
 * There are three signs: the names of the ends, the name of the value, and ends that hold the same things. Two that
 * leave no other reading are sure; one strong sign, or two weak ones, make a question; and a likely shape a warning.
 */
function weigh(
  table: Table,
  { from, to, values, isAlone }: PairColumns,
  areText: boolean,
): Evidence["strength"] | undefined {
  const { names, hasHeader, sample } = table;
  const shape = new PairShape(table, from, to);
  const namesItems = hasHeader && areItemNames(names[from], names[to]);
  const namesEnds = hasHeader && areEndNames(names[from], names[to]);
  const saysValue = (column: number) =>
    isDistanceName(names[column]) || judgeSimilarityName(names[column]) === "likely";
  const hintsValue = (column: number) =>
    saysValue(column) ||
    (isAlone && names[column] === "d") ||
    (judgeSimilarityName(names[column]) &&
      hasFractions(sample, column) &&
      sample.every((row) => row.number(column) <= 1));

  const isOnlyValue =
    values.length === 1 &&
    (saysValue(values[0]) || (isAlone && /^(weight|length|cost)$/i.test(names[values[0]])));
  if (namesEnds && isOnlyValue && (areText || names.length <= 4)) return "sure";
  if (areText && isAlone && values.length > 0 && (shape.shared > 0 || namesEnds)) return "sure";

  // Categories repeat their pairs. So may a search, which lists each match of two sequences, but seldom.
  const mayRepeat =
    (namesItems || (areText && !hasHeader && shape.shared > 2)) && 2 * shape.variety > sample.length;
  if (!shape.areDistinct && !mayRepeat) return undefined;
  if (areText && isAlone && values.length === 0 && (shape.shared > 0 || namesItems))
    return shape.sharesMost || namesItems ? "sure" : "likely";
  const isNegative = (column: number) => !hintsValue(column) && sample.some((row) => row.number(column) < 0);
  if (values.length > 0 && values.every(isNegative) && !namesItems) return undefined;

  const holdSameThings = areText
    ? shape.sharesMost && (shape.repeats || isAlone)
    : [...values.slice(0, 8), ...(isAlone && values.length === 0 ? [undefined] : [])].some((value) =>
        shape.isMatrix(value),
      );
  if (hasOwnLabels(table, from) && !values.some(saysValue))
    return (holdSameThings || namesItems) && shape.shared > 2 ? "possible" : undefined;
  if (holdSameThings || (shape.isFirstOfMany && shape.areSpeltAlike)) return "likely";
  if (
    namesItems &&
    (isAlone ||
      shape.shared > 0 ||
      (shape.repeats && (namesEnds || !table.isComplete)) ||
      values.some(hintsValue))
  )
    return "likely";
  const mayBeEnds = namesEnds || shape.areLinked || (isAlone && (areText || shape.shared > 0));
  if (values.some(namesEnds || shape.areLinked ? hintsValue : saysValue) && mayBeEnds) return "likely";
  if (isAlone && !hasHeader && values.length > 0 && isBareTriple(table, shape, values[0], areText))
    return "likely";
  const isBegun = shape.isFirstOfMany && (areText ? !hasHeader || namesEnds : !hasHeader && isAlone);
  // The two ends of a range are linked too.
  const isRange = /min|max|low|high|start|end|before|after|pre|post/i.test(names[from]);
  const areIds =
    shape.isLikeGraph ||
    shape.isNeighbourList ||
    (shape.areLinked &&
      shape.loops === 0 &&
      !isRange &&
      values.some((column) => hasFractions(sample, column)));
  return isBegun || (!areText && areIds) ? "possible" : undefined;
}

/** Whether a column before the ends names each row. */
function hasOwnLabels(table: Table, from: number): boolean {
  return table.names.slice(0, from).some((_, column) => {
    const cells = columnOf(table.sample, column);
    return (
      !isRowIndex(table, column) && !isCounting(cells) && areDistinct(cells) && canBeItems(table, column)
    );
  });
}

/** Three columns with no names are pairs, unless they are a label, a category and a number, or points of whole numbers. */
function isBareTriple({ sample }: Table, shape: PairShape, value: number, areText: boolean): boolean {
  if (areText) return shape.sizes[0] < sample.length || shape.sizes[1] === sample.length;
  return shape.shared > 0 && (hasFractions(sample, value) || shape.isOrdered);
}
