import { type Cut, type CutOptions, type Dendrogram, isCut } from "@primlink/core";
import { clusterSizes, GIANT_SHARE } from "../../summary/cluster-sizes.js";
import { cutAsFlags } from "../../text/cut-as-flags.js";
import { counted, rounded } from "../../text/numbers.js";

const FOR_NOISE = "If noise links the groups, try --cut hdbscan with a --min-size, or --cut genie.";

/** The ways in which a cut may not be what the user hoped for. */
export function cutWarnings(tree: Dendrogram, cut: CutOptions): string[] {
  if (isCut(cut)) return allNoise(tree, cut);
  const { k = 1, minSize = 1 } = cut;
  if (k === 1) return [];
  const heights = splitHeights(tree, minSize);
  const faults = [tooFew(heights, k), insideTie(heights, k), minSize === 1 ? giant(tree, k) : undefined];
  return faults.flatMap((fault) => (fault ? `${cutAsFlags(cut)} ${fault}` : []));
}

function allNoise(tree: Dendrogram, cut: Cut): string[] {
  if (tree.cut(cut).some((cluster) => cluster >= 0)) return [];
  return [
    `${cutAsFlags(cut)} finds no cluster: every item is noise. "primlink plugins" lists the cut's options.`,
  ];
}

/** The heights of the splits that a minimum size allows, highest first. */
function splitHeights(tree: Dendrogram, minSize: number): Float64Array {
  if (minSize === 1) return tree.heights.slice(1).sort().reverse();
  const heights = [];
  for (const { children, height } of tree.nodes()) {
    if (children?.every(({ size }) => size >= minSize)) heights.push(height);
  }
  return Float64Array.from(heights).sort().reverse();
}

function tooFew({ length }: Float64Array, k: number): string | undefined {
  if (length + 1 >= k) return undefined;
  return `gives only ${counted(length + 1, "cluster")}: no other split is that large on both sides. Try a smaller --min-size.`;
}

function insideTie(heights: Float64Array, k: number): string | undefined {
  const height = heights[k - 2];
  if (k > heights.length || heights[k - 1] !== height) return undefined;
  const [fewer, more] = [heights.indexOf(height) + 1, heights.lastIndexOf(height) + 2];
  return `falls inside a tie: ${more - fewer} merges have height ${rounded(height)}, and the order of the input decides which are cut. --k ${fewer} and --k ${more} do not depend on it.`;
}

function giant(tree: Dendrogram, k: number): string | undefined {
  const sizes = clusterSizes(tree.cut({ k }));
  if (sizes[0] < GIANT_SHARE * tree.size) return undefined;
  // The greatest minimum size that leaves k clusters. It changes the cut only if a cluster is smaller.
  const runtSize = tree.runtSizes()[k - 2];
  const advice =
    runtSize > sizes[k - 1]
      ? `To split between large groups instead, add --min-size ${runtSize}.`
      : "--min-size usually cures that, but this tree has no splits between larger groups.";
  return `gives one giant cluster, with ${sizes[0]} of the ${tree.size} items, and outliers. ${advice} ${tree.minSamples ? "" : FOR_NOISE}`.trimEnd();
}
