import type { Evidence } from "@primlink/core";
import { holdsVector } from "../grid/vector.js";
import { list } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { areDistinct, columnOf, hasFractions, isCounting } from "../table/column-type.js";
import { isRowIndex } from "../table/id-column.js";
import {
  areEndNames,
  areItemNames,
  isDistanceName,
  isMeasureName,
  judgeSimilarityName,
} from "../table/names.js";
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
  const isNamedSo = /\.(edge_?list|edges|ncol)(\.gz)?$/i.test(context.name ?? "");
  const weighed = isMash(table) ? "sure" : weigh(table, pair, areText);
  const strength = isNamedSo && weighed !== "sure" ? "likely" : weighed;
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

/** How far one kind of evidence goes. */
type Sign = "strong" | "weak" | undefined;

/**
 * There are three signs: the names of the ends, the name of the value, and ends that hold the same things. A strong
 * sign of the ends makes a question, and so does a weak one with a named value. Weak cells alone make a warning.
 */
function weigh(table: Table, pair: PairColumns, areText: boolean): Evidence["strength"] | undefined {
  const { names, hasHeader, sample } = table;
  const shape = new PairShape(table, pair.from, pair.to);
  const [byNames, byValue] = [signOfNames(table, pair, shape), signOfValue(table, pair)];
  const { isAlone, values } = pair;
  const isCouple = hasHeader && areEndNames(names[pair.from], names[pair.to]);
  const isWeight = isAlone && /^(weight|length|cost)$/i.test(names[values[0]] ?? "");
  if (isCouple && values.length === 1 && (byValue === "strong" || isWeight) && (areText || names.length <= 4))
    return "sure";
  if (areText && isAlone && values.length > 0 && (shape.shared > 0 || isCouple)) return "sure";

  // Categories repeat their pairs. So may a search, which lists each match of two sequences, but seldom.
  const isSearch = byNames === "strong" || (areText && !hasHeader && shape.shared > 2);
  if (!shape.areDistinct && !(isSearch && 2 * shape.variety > sample.length)) return undefined;
  if (areText && isAlone && values.length === 0 && (shape.sharesMost || byNames === "strong")) return "sure";

  const byCells = areText
    ? signOfWords(table, pair, shape, isCouple)
    : signOfNumbers(table, pair, shape, isCouple);
  const isStrong = byNames === "strong" || byCells === "strong";
  if (hasOwnLabels(table, pair.from) && byValue !== "strong") {
    const areIds =
      !areText && shape.isLikeGraph && shape.sizes[0] < sample.length && !areMeasures(table, pair);
    return areIds || (isStrong && shape.shared > 2) ? "possible" : undefined;
  }
  const isLinked = isAlone && byValue === "strong" && (areText || shape.shared > 0);
  const isBorneOut = byCells || (byNames && (byValue === "strong" || isAlone || areText));
  if (isStrong || isLinked || (byValue && isBorneOut)) return "likely";
  return (byCells || (byValue && byNames)) && "possible";
}

/** "id1" and "id2" name items, unless nothing else points that way. "a" and "b" may name anything. */
function signOfNames(table: Table, pair: PairColumns, shape: PairShape): Sign {
  if (!table.hasHeader) return undefined;
  const [first, second] = [table.names[pair.from], table.names[pair.to]];
  const isCouple = areEndNames(first, second);
  const isBorneOut = pair.isAlone || shape.shared > 0 || (shape.repeats && (isCouple || !table.isComplete));
  // Eyes, hands and margins are measured on the left and the right too.
  if (/^left$/i.test(first) && !isText(table, pair.from)) return shape.areLinked ? "weak" : undefined;
  if (areItemNames(first, second)) return isBorneOut ? "strong" : "weak";
  return isCouple ? "weak" : undefined;
}

/** A score is a sign only if it is a share, as a similarity is. */
function signOfValue({ names, sample }: Table, { values, isAlone }: PairColumns): Sign {
  if (
    values.some((column) => isDistanceName(names[column]) || judgeSimilarityName(names[column]) === "likely")
  )
    return "strong";
  const isShare = (column: number) =>
    hasFractions(sample, column) && sample.every((row) => row.number(column) <= 1);
  return values.some(
    (column) => (isAlone && names[column] === "d") || (judgeSimilarityName(names[column]) && isShare(column)),
  )
    ? "weak"
    : undefined;
}

/** The other reading is a table with two categories, or with a label and a category. */
function signOfWords(
  { hasHeader, sample }: Table,
  { isAlone, values }: PairColumns,
  shape: PairShape,
  isCouple: boolean,
): Sign {
  const isLabelAndCategory = shape.sizes[0] === sample.length && shape.sizes[1] < sample.length;
  if (isAlone ? shape.shared > 0 : shape.sharesMost && shape.repeats) return "strong";
  if (isAlone && !hasHeader && values.length > 0 && !isLabelAndCategory) return "strong";
  if (!shape.isFirstOfMany) return undefined;
  return shape.areSpeltAlike ? "strong" : !hasHeader || isCouple ? "weak" : undefined;
}

/** The other reading is measurements, of which small ones are often linked by chance. */
function signOfNumbers(table: Table, pair: PairColumns, shape: PairShape, isCouple: boolean): Sign {
  const { names, hasHeader, sample } = table;
  const { from, values, isAlone } = pair;
  const isSigned = (column: number) =>
    !judgeSimilarityName(names[column]) && sample.some((row) => row.number(column) < 0);
  if (values.length > 0 && values.every(isSigned)) return undefined;
  if (
    values.length > 0
      ? values.slice(0, 8).some((value) => shape.isMatrix(value))
      : isAlone && (shape.isMatrix(undefined) || shape.isMembership)
  )
    return "strong";
  const haveFractions = values.some((column) => hasFractions(sample, column));
  const isBare = isAlone && !hasHeader && values.length > 0;
  if (isBare && shape.shared > 0 && (haveFractions || shape.isOrdered)) return "strong";
  const isFirst = names
    .slice(0, from)
    .every((_, column) => isRowIndex(table, column) || isCounting(columnOf(sample, column)));
  const standAsEnds = isCouple || (isFirst && !areMeasures(table, pair));
  // A row's own key beside its parent's is no pair, unless a value is named. Beside a few small numbers it never is.
  const isKey =
    shape.sizes[0] === sample.length && (!signOfValue(table, pair) || 3 * shape.sizes[1] < sample.length);
  const areLinked = standAsEnds && !isKey && haveFractions && shape.areLinked && shape.loops === 0;
  const isHalf = isAlone && !hasHeader && shape.areLinked && shape.isOrdered;
  const isBareList = isBare && (shape.isFirstOfMany || (shape.shared > 0 && shape.isNumbering));
  return areLinked || isHalf || isBareList || shape.isLikeGraph || shape.isNeighbourList ? "weak" : undefined;
}

function areMeasures({ names }: Table, { from, to }: PairColumns): boolean {
  return isMeasureName(names[from]) || isMeasureName(names[to]);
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
