import type { Edges } from "@primlink/core";
import { isGap } from "../grid/cell.js";
import { hasNumber, type Row } from "../grid/row.js";
import { GrowingArray } from "../growing-array.js";
import { LIMITS, tooLarge } from "../limits.js";
import type { Context } from "../reading.js";
import { detach } from "../stream/lines.js";
import { badTableCell, type Table } from "../table/table.js";
import { NO_DISTANCE, NO_SIMILARITY, ROUNDING, toDistance } from "./triangle.js";

/** What to do about ids that mean one thing on the left and another on the right. */
export const TWO_TABLES = "If the two columns hold ids of different tables, give those of one a prefix.";

/** The pairs as a file lists them, each from its lesser item. */
export interface Listed extends Edges {
  /** The line of each pair; negative if it was written from its greater item. */
  readonly lines: Int32Array;
  /** The values from an item to itself. */
  readonly selves: Float64Array;
}

/** Gathers pairs with their distances or similarities. */
export class PairList {
  private readonly from = new GrowingArray(Int32Array);
  private readonly to = new GrowingArray(Int32Array);
  private readonly lines = new GrowingArray(Int32Array);
  private readonly heights = new GrowingArray(Float64Array);
  private readonly selves = new GrowingArray(Float64Array);

  constructor(private readonly context: Context) {}

  /** Returns what is wrong with the value, if anything is. A similarity of NaN is no edge. */
  add(i: number, j: number, value: number, line: number): string | undefined {
    const { similarity } = this.context;
    const height = similarity ? value : toDistance(value);
    if (Number.isNaN(height)) return similarity ? undefined : NO_DISTANCE;
    if (i === j) {
      this.selves.push(height);
      return similarity || height <= ROUNDING
        ? undefined
        : `is from an item to itself, and must be 0. For similarities, pass \`similarity\`. ${TWO_TABLES}`;
    }
    this.from.push(Math.min(i, j));
    this.to.push(Math.max(i, j));
    this.heights.push(height);
    this.lines.push(i < j ? line : -line);
    return undefined;
  }

  finish(): Listed {
    const { from, to, heights, lines, selves } = this;
    return {
      from: from.finish(),
      to: to.finish(),
      heights: heights.finish(),
      lines: lines.finish(),
      selves: selves.finish(),
    };
  }
}

/** Numbers the items in two columns, and gathers the values in a third. Pairs with no value are at distance 0. */
export async function listPairs(
  table: Table,
  [left, right, value]: readonly number[],
  context: Context,
): Promise<Listed & { readonly labels: readonly string[]; readonly firstLines: Uint32Array }> {
  const items = new Map<string, number>();
  const firstLines = new GrowingArray(Uint32Array);
  const pairs = new PairList(context);
  const itemAt = (row: Row, column: number): number => {
    const label = row.text(column);
    const item = items.get(label);
    if (item !== undefined) return item;
    if (label === "") throw badTableCell(table, row, column, "names no item. Mend it, or remove the row.");
    if (table.hasHeader && [left, right].every((end) => row.text(end) === table.names[end]))
      throw badTableCell(table, row, column, "names no item. The header is repeated here: remove it.");
    if (items.size === LIMITS.itemsInEdgeList)
      throw tooLarge("The edges join too many items", LIMITS.itemsInEdgeList, "items");
    firstLines.push(row.line);
    return items.set(detach(label), items.size).size - 1;
  };
  for await (const batch of table.rows) {
    for (const row of batch) {
      if (context.similarity && !hasNumber(row, value) && !isGap(row.text(value)))
        throw badTableCell(table, row, value, NO_SIMILARITY);
      const problem = pairs.add(
        itemAt(row, left),
        itemAt(row, right),
        value === undefined ? 0 : row.number(value),
        row.line,
      );
      if (problem) throw badTableCell(table, row, value, problem);
    }
  }
  return { ...pairs.finish(), labels: [...items.keys()], firstLines: firstLines.finish() };
}
