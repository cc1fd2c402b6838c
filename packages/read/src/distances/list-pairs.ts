import type { Edges } from "@primlink/core";
import { isGap } from "../grid/cell.js";
import { hasNumber, type Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import type { Context } from "../reading.js";
import { detach } from "../stream/lines.js";
import { badTableCell, type Table } from "../table/table.js";
import { NO_DISTANCE, NO_SIMILARITY, ROUNDING, toDistance } from "./triangle.js";

/** The pairs as a file lists them, each from its lesser item. */
export interface Listed extends Edges {
  readonly labels: readonly string[];
  /** The line on which each item first appears. */
  readonly firstLines: Uint32Array;
  /** The line of each pair; negative if it was written from its greater item. */
  readonly lines: Int32Array;
  readonly hasZeroLoop: boolean;
}

/** Numbers the items in two columns, and gathers the values in a third. */
export async function listPairs(
  table: Table,
  [left, right, value]: readonly number[],
  { similarity }: Context,
): Promise<Listed> {
  const items = new Map<string, number>();
  const firstLines = new GrowingArray(Uint32Array);
  const [from, to, lines] = [0, 0, 0].map(() => new GrowingArray(Int32Array));
  const heights = new GrowingArray(Float64Array);
  let hasZeroLoop = false;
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
      const i = itemAt(row, left);
      const j = itemAt(row, right);
      const height = similarity ? readSimilarity(table, row, value) : readLength(table, row, value, i === j);
      hasZeroLoop ||= i === j && height <= ROUNDING;
      if (i === j || Number.isNaN(height)) continue;
      from.push(Math.min(i, j));
      to.push(Math.max(i, j));
      heights.push(height);
      lines.push(i < j ? row.line : -row.line);
    }
  }
  const edges = { from: from.finish(), to: to.finish(), heights: heights.finish() };
  return {
    ...edges,
    labels: [...items.keys()],
    firstLines: firstLines.finish(),
    lines: lines.finish(),
    hasZeroLoop,
  };
}

function readLength(table: Table, row: Row, column: number, isLoop: boolean): number {
  const length = toDistance(row.number(column));
  if (isLoop ? length <= ROUNDING : length >= 0) return length;
  const problem = Number.isNaN(length)
    ? NO_DISTANCE
    : "is from an item to itself, and must be 0. For similarities, pass `similarity`.";
  throw badTableCell(table, row, column, problem);
}

function readSimilarity(table: Table, row: Row, column: number): number {
  if (hasNumber(row, column) || isGap(row.text(column))) return row.number(column);
  throw badTableCell(table, row, column, NO_SIMILARITY);
}
