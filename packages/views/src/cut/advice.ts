import { type CutOptions, type Dendrogram, isCut } from "@primlink/core";
import type { Partition } from "../clusters/partition.js";
import type { Exploration } from "../exploration.js";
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

/** Says what is lost by changing a cut that the page cannot make again. */
export function adviceOnFixed({ cut, partition, methods }: Exploration): Advice | undefined {
  if (partition.value.columns?.filled)
    return { text: "If you change this cut, the noise of the new one is not filled in." };
  const isForeign = isCut(cut.value) && cut.value.name !== "" && !methodOf(cut.value, methods);
  if (!isForeign || cut.value.height === undefined) return undefined;
  return { text: "If you move this cut, the new one goes by height alone, and has no noise." };
}
