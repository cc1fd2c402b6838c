import { type CutOptions, type Dendrogram, isCut, type Remark } from "@primlink/core";
import { warning } from "../remarks.js";
import { counted, mentionCut, rounded } from "../text.js";

/** A cluster is giant if it holds at least this share of the items. */
const GIANT_SHARE = 0.9;
const FOR_NOISE = 'If noise links the groups, try `cut: "hdbscan"` with a `minSize`, or `cut: "genie"`.';

/** The ways in which a cut by k may not be what the user hoped for. */
export function warnOfCount(tree: Dendrogram, cut: CutOptions): Remark[] {
  const { k = 1, minSize = 1 } = cut;
  if (isCut(cut) || k === 1) return [];
  const heights = splitHeights(tree, minSize);
  const faults = [tooFew(heights, k), insideTie(heights, cut, k), minSize === 1 ? giant(tree, k) : undefined];
  return faults.flatMap((fault) => (fault ? { ...fault, text: `${mentionCut(cut)} ${fault.text}` } : []));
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

function tooFew({ length }: Float64Array, k: number): Remark | undefined {
  if (length + 1 >= k) return undefined;
  const text = `gives only ${counted(length + 1, "cluster")}: no other split is that large on both sides. Try a smaller \`minSize\`.`;
  return warning("FEWER_CLUSTERS", text);
}

function insideTie(heights: Float64Array, cut: CutOptions, k: number): Remark | undefined {
  const height = heights[k - 2];
  if (k > heights.length || heights[k - 1] !== height) return undefined;
  const [fewer, more] = [heights.indexOf(height) + 1, heights.lastIndexOf(height) + 2];
  const text = `falls inside a tie: ${more - fewer} merges have height ${rounded(height)}, and the order of the input decides which are cut. \`k: ${fewer}\` and \`k: ${more}\` do not depend on it.`;
  const answers = [fewer, more].map((k) => ({
    title: counted(k, "cluster"),
    changes: { cuts: [{ ...cut, k }] },
  }));
  return warning("CUT_IN_TIE", text, ...answers);
}

function giant(tree: Dendrogram, k: number): Remark | undefined {
  const sizes = new Int32Array(k);
  for (const cluster of tree.cut({ k })) sizes[cluster]++;
  const [smallest, largest] = [sizes.sort()[0], sizes[k - 1]];
  if (largest < GIANT_SHARE * tree.size) return undefined;
  // The greatest minimum size that leaves k clusters. It changes the cut only if a cluster is smaller.
  const minSize = tree.runtSizes()[k - 2];
  const helps = minSize > smallest;
  const advice = helps
    ? `To split between large groups instead, add \`minSize: ${minSize}\`.`
    : "`minSize` usually cures that, but this tree has no splits between larger groups.";
  const text = `gives one giant cluster, with ${largest} of the ${tree.size} items, and outliers. ${advice} ${tree.minSamples ? "" : FOR_NOISE}`;
  const answers = helps ? [{ title: "Split between large groups", changes: { cuts: [{ k, minSize }] } }] : [];
  return warning("GIANT_CLUSTER", text.trimEnd(), ...answers);
}
