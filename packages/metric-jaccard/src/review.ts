import type { SparseRow } from "@primlink/compact-rows";
import type { DescribeItem, Edges, Items, Remark } from "@primlink/core";

/** Warns if the tree joins two items whose sets are both empty. */
export function reviewBlanks(
  blanks: ReadonlySet<number>,
  { from, to }: Edges,
  describe: DescribeItem,
): Remark[] {
  const e = blanks.size > 1 ? from.findIndex((item, at) => blanks.has(item) && blanks.has(to[at])) : -1;
  if (e < 0) return [];
  const pair = [Math.min(from[e], to[e]), Math.max(from[e], to[e])].map(describe).join(" to ");
  const text = `${blanks.size} items have an empty set, and jaccard puts those at 0 from each other. That has joined ${pair}. To keep them apart, give it \`jaccard.ifMissing: "far"\`.`;
  return [{ code: "BLANKS_JOINED", level: "warning", text, answers: [] }];
}

/** Warns if sparse rows hold counts or weights, which a set cannot. */
export function reviewValues(items: Items<unknown>, describe: DescribeItem): Remark[] {
  const rows = items as readonly SparseRow[];
  const isWeighted = ({ values }: SparseRow) =>
    Array.prototype.some.call(values, (value) => (value & 1) !== value);
  const item = rows[0]?.indices ? rows.findIndex(isWeighted) : -1;
  if (item < 0) return [];
  const text = `There are values other than 0 and 1 in ${describe(item)}, but jaccard asks only which are not 0. To weigh them, use \`metric: "cosine"\`.`;
  return [{ code: "VALUES_IGNORED", level: "warning", text, answers: [] }];
}
