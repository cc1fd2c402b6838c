import { PrimlinkError } from "@primlink/core";
import { badOption } from "../errors.js";
import type { Row } from "../grid/grid.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import { count, list, quote } from "../phrases.js";
import type { Context, Reading } from "../reading.js";
import { detach } from "../stream/lines.js";
import { givenColumns } from "../table/find-columns.js";
import { badTableCell, placeBy, type Table } from "../table/table.js";
import { findEdgeColumns } from "./detect-edges.js";
import { toGraph } from "./graph.js";
import { ROUNDING, toDistance } from "./triangle.js";

/** Reads `a b distance` rows. Items are numbered as they first appear, and a pair that is absent is at Infinity. */
export async function readEdges(table: Table, context: Context): Promise<Reading> {
  const { names, hasHeader, unit } = table;
  const used = givenColumns(table, context) ?? findEdgeColumns(table);
  if (used?.length !== 3) {
    throw badOption(
      `An edge is two items and a distance. Name those three of ${list(names)} with --columns.`,
    );
  }
  const items = new Map<string, number>();
  const firstLines = new GrowingArray(Uint32Array);
  const from = new GrowingArray(Int32Array);
  const to = new GrowingArray(Int32Array);
  const heights = new GrowingArray(Float64Array);
  const lines = new GrowingArray(Uint32Array);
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
      const i = itemAt(row, used[0]);
      const j = itemAt(row, used[1]);
      const height = readLength(table, row, used[2], i === j);
      if (i === j) continue;
      from.push(Math.min(i, j));
      to.push(Math.max(i, j));
      heights.push(height);
      lines.push(row.line);
    }
  }

  const labels = [...items.keys()];
  warnOfSpellings(labels, context);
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

function readLength(table: Table, row: Row, column: number, isLoop: boolean): number {
  const length = toDistance(row.number(column));
  if (isLoop ? length <= ROUNDING : length >= 0) return length;
  const problem = Number.isNaN(length)
    ? "is not a distance. Give a number from 0 up, or remove the row."
    : "is from an item to itself, and must be 0. Convert similarities to distances.";
  throw badTableCell(table, row, column, problem);
}

/** An edge list joins by label, so a label that is typed in two ways splits one item into two. */
function warnOfSpellings(labels: readonly string[], { warnings }: Context): void {
  const spellings = new Map<string, string>();
  for (const label of labels) {
    const key = label.normalize("NFKC").toLowerCase();
    const other = spellings.get(key);
    if (other !== undefined) {
      warnings.push(
        `${quote(other)} and ${quote(label)} differ only in case or in how a letter is stored, but are two items.`,
      );
      return;
    }
    spellings.set(key, label);
  }
}
