import { type CutOptions, type Dendrogram, isCut } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import { countOf, formatNumber } from "../numerals.js";
import { methodOf } from "./methods.js";

/** Something to know about a cut, and perhaps a better one. */
export interface Advice {
  readonly text: string;
  readonly minSize?: number;
}

const GIANT_SHARE = 0.9;

/** Warns where a cut by number does not give what its user is likely to expect. */
export function adviceOn(tree: Dendrogram, cut: CutOptions, partition: Partition): Advice | undefined {
  const { k, minSize } = cut;
  const { count, sizes, ranked } = partition;
  if (isCut(cut) && cut.height !== undefined && !methodOf(cut))
    return { text: "This cut is shown as it was made. If you move it, the new one goes by height alone." };
  if (isCut(cut) || k === undefined || k === 1) return undefined;
  if (count < k) return { text: `This minimum size leaves only ${countOf(count, "cluster")}.` };
  if (minSize !== undefined) return undefined;
  const isGiant = sizes[ranked[0]] >= GIANT_SHARE * tree.size && tree.maxHeight === undefined;
  const runtSize = isGiant ? tree.runtSizes()[k - 2] : 0;
  if (runtSize > sizes[ranked[k - 1]])
    return { text: "One cluster holds nearly everything.", minSize: runtSize };
  const [highestKept, lowestBroken] = tree.heights.toSorted().subarray(tree.size - k);
  if (highestKept !== lowestBroken || k === tree.size) return undefined;
  return {
    text: `This cut falls inside a tie at ${formatNumber(lowestBroken)}, so others would be as right.`,
  };
}
