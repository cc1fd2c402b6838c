import type { CutOptions, Dendrogram } from "@primlink/core";
import { max, min } from "d3-array";
import { countOf, formatNumber } from "../numerals.js";
import type { Partition } from "./partition.js";

/** Something to know about a cut, and perhaps a better one. */
export interface Advice {
  readonly text: string;
  readonly minSize?: number;
}

const GIANT_SHARE = 0.9;

/** Warns where a cut by number does not give what its user is likely to expect. */
export function adviceOn(
  tree: Dendrogram,
  { k, minSize }: CutOptions,
  partition: Partition,
): Advice | undefined {
  const { count, sizes, ranked, heights, gaps } = partition;
  if (k === undefined || k === 1) return undefined;
  if (count < k) return { text: `This minimum size leaves only ${countOf(count, "cluster")}.` };
  if (minSize !== undefined) return undefined;
  const isGiant = sizes[ranked[0]] >= GIANT_SHARE * tree.size;
  const runtSize = isGiant ? tree.runtSizes()[k - 2] : 0;
  if (runtSize > sizes[ranked[k - 1]])
    return { text: "One cluster holds nearly everything.", minSize: runtSize };
  const lowestBroken = min(gaps) ?? Infinity;
  if (max(heights) !== lowestBroken || k === tree.size) return undefined;
  return {
    text: `This cut falls inside a tie at ${formatNumber(lowestBroken)}, so others would be as right.`,
  };
}
