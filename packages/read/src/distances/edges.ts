import { PrimlinkError } from "@primlink/core";
import { ambiguous, badOption } from "../errors.js";
import type { Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import { count, list, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { areDistinct, columnOf, hasFractions, typeOfColumn } from "../table/column-type.js";
import { givenColumns } from "../table/find-columns.js";
import { areEndNames, isDistanceName, isIdName, isIndexName } from "../table/names.js";
import { badTableCell, placeBy, type Table } from "../table/table.js";
import { toGraph } from "./graph.js";
import { ROUNDING, toDistance } from "./triangle.js";

/** Whether a table is a list of pairs with their distances. It stops where it could as well be measurements. */
export function isEdgeList(table: Table): boolean {
  const { names, hasHeader, sample } = table;
  const columns = edgeColumns(table);
  if (!columns || table.vectors?.size) return false;
  const [a, b, length] = columns;
  if (!/numbers|mixed/.test(typeOfColumn(sample, length))) return false;
  const [froms, tos] = [columnOf(sample, a), columnOf(sample, b)];
  const known = new Set(froms);
  const shareItems = tos.some((to) => known.has(to));
  const areText = [a, b].every((column) => typeOfColumn(sample, column) !== "numbers");
  const namesEnds = hasHeader && areEndNames(names[a], names[b]);
  const namesLength = hasHeader && isDistanceName(names[length]);
  if (areText && (shareItems || namesEnds)) return true;
  if (!areText && (hasFractions(sample, a) || hasFractions(sample, b))) return false;
  if (
    namesEnds &&
    (namesLength || /^(weight|length|cost)$/i.test(names[length]) || /^(from|source)$/i.test(names[a]))
  )
    return true;

  const pairsAreDistinct = areDistinct(froms.map((from, at) => `${from}\n${tos[at]}`));
  const isOrdered = sample.length > 2 && sample.every((row) => row.number(a) < row.number(b));
  const isPlausible = areText
    ? namesLength || (!hasHeader && (!areDistinct(froms) || areDistinct(tos)))
    : shareItems &&
      (hasHeader
        ? namesLength && !isIdName(names[a])
        : hasFractions(sample, length) || (isOrdered && !areDistinct(froms)));
  if (!isPlausible || !pairsAreDistinct || sample.some((row) => row.number(length) < 0 || row.number(a) < 0))
    return false;
  const advice =
    "Pass --input edges for pairs with their distances, or --input table for a row of values per item.";
  throw ambiguous(`Rows such as ${list([froms[0], tos[0], sample[0].text(length)])} may be edges. ${advice}`);
}

/** Reads `a b distance` rows. Items are numbered as they first appear, and a pair that is absent is at Infinity. */
export async function readEdges(table: Table, context: Context): Promise<Reading> {
  const { names, hasHeader, unit } = table;
  const used = givenColumns(table, context) ?? edgeColumns(table);
  if (used?.length !== 3) {
    throw badOption(
      `An edge is two items and a distance. Name those three of ${list(names)} with --columns.`,
    );
  }
  const items = new Map<string, number>();
  const [firstLines, lines] = [new GrowingArray(Uint32Array), new GrowingArray(Uint32Array)];
  const [from, to, heights] = [
    new GrowingArray(Int32Array),
    new GrowingArray(Int32Array),
    new GrowingArray(Float64Array),
  ];
  const itemAt = (row: Row, column: number): number => {
    const label = row.text(column);
    const item = items.get(label);
    if (item !== undefined) return item;
    if (label === "") throw badTableCell(table, row, column, "names no item. Mend it, or remove the row.");
    if (items.size === LIMITS.itemsInEdgeList)
      throw tooLarge("The edges join too many items", LIMITS.itemsInEdgeList, "items");
    firstLines.push(row.line);
    return items.set(detach(label), items.size).size - 1;
  };
  for await (const batch of table.rows) {
    for (const row of batch) {
      const [i, j, height] = [itemAt(row, used[0]), itemAt(row, used[1]), toDistance(row.number(used[2]))];
      if (Number.isNaN(height))
        throw badTableCell(
          table,
          row,
          used[2],
          "is not a distance. Give a number from 0 up, or remove the row.",
        );
      if (i === j && height > ROUNDING)
        throw badTableCell(
          table,
          row,
          used[2],
          "is from an item to itself, and must be 0. Convert similarities to distances.",
        );
      if (i === j) continue;
      from.push(Math.min(i, j));
      to.push(Math.max(i, j));
      heights.push(height);
      lines.push(row.line);
    }
  }

  const labels = [...items.keys()];
  const listed = { from: from.finish(), to: to.finish(), heights: heights.finish() };
  const dissimilarity = toGraph(labels.length, listed, (first, second) => {
    const pair = [listed.from[first], listed.to[first]];
    const [one, other] = [first, second].map(
      (edge) => `${listed.heights[edge]} in ${unit} ${lines.data[edge]}`,
    );
    const message = `The distance between ${quote(labels[pair[0]])} and ${quote(labels[pair[1]])} is ${one}, but ${other}. Keep one of them.`;
    return new PrimlinkError("NOT_SYMMETRIC", message, { items: pair });
  });
  const pairs = dissimilarity.geometry.edges.from.length;
  return {
    kind: "edges",
    size: labels.length,
    content: { dissimilarity },
    labels,
    place: placeBy(unit, firstLines.finish()),
    extent: `with ${pairs} of their ${count((labels.length * (labels.length - 1)) / 2, "pair")}`,
    selection: { names, hasHeader, label: undefined, used },
  };
}

/** The two ends and the length, if there are three columns besides any row index. A named length may stand anywhere. */
function edgeColumns({ names, hasHeader }: Table): number[] | undefined {
  const columns = names
    .map((_, column) => column)
    .slice(hasHeader && names.length === 4 && isIndexName(names[0]) ? 1 : 0);
  if (columns.length !== 3) return undefined;
  const length = columns.findLast((column) => isDistanceName(names[column])) ?? columns[2];
  return [...columns.filter((column) => column !== length), length];
}
