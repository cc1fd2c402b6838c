import { checkHeight, checkInteger, checkNames, PrimlinkError } from "../errors.js";
import type { DendrogramData } from "./data.js";
import type { Shape } from "./shape.js";
import { runtSize } from "./splits.js";

/** Which splits a cut keeps. Give `height` or `k`, or `minSize` alone or with one of them. */
export interface CutOptions {
  /** Keep the splits above this height. Merges at exactly this height are joined. */
  readonly height?: number;
  /** Keep the k − 1 highest splits: exactly k clusters, or fewer if `minSize` leaves too few splits. */
  readonly k?: number;
  /** Runt pruning: keep only splits whose smaller side has at least this many items. */
  readonly minSize?: number;
  /** With `minSize`, give −1 to the items shed above a kept split, not the cluster they hang from. */
  readonly noise?: boolean;
}

/** The cluster of each item, numbered from 0 by first appearance. */
export function cut(shape: Shape, options: CutOptions): Int32Array {
  checkCut(options, shape.size);
  const isKept = keepSplits(shape, options);
  const { size, order, attachedTo } = shape;
  // Removing the kept splits' edges leaves the clusters: every other item goes with the one it hangs from.
  const clusters = new Int32Array(size);
  for (let position = 1; position < size; position++) {
    clusters[order[position]] = isKept[position] ? position : clusters[attachedTo[position]];
  }
  if (options.noise) markNoise(shape, isKept, clusters);
  return renumber(clusters);
}

function checkCut(options: CutOptions, size: number): void {
  const { height, k, minSize, noise } = options ?? {};
  const fail = (message: string) => new PrimlinkError("BAD_CUT", message);
  if ([height, k, minSize].every((value) => value === undefined))
    throw fail("A cut needs height, k or minSize.");
  checkNames("BAD_CUT", "A cut", options, ["height", "k", "minSize", "noise"]);
  if (height !== undefined && k !== undefined) throw fail("A cut takes height or k, not both.");
  if (height !== undefined) checkHeight("BAD_CUT", "height", height);
  if (k !== undefined) checkInteger("BAD_CUT", "k", k, 1, size);
  if (minSize !== undefined) checkInteger("BAD_CUT", "minSize", minSize, 1);
  if (noise && minSize === undefined)
    throw fail("noise marks the items that minSize sheds, so it needs minSize.");
}

/** Throws if a cut would depend on how the pieces below a tree's ceiling join above it, which is not known. */
export function checkCeiling({ maxHeight, heights }: DendrogramData, options: CutOptions): void {
  if (maxHeight === undefined) return;
  const {
    height = 0,
    k = Infinity,
    minSize,
    wholeTree = minSize || "divide" in options,
  } = options as CutOptions & { wholeTree?: boolean };
  const pieces = heights.reduce((count, edge) => count + +(edge > maxHeight), 1);
  if (height > maxHeight || k < pieces || (pieces > 1 && wholeTree)) {
    const message = `This cut needs the tree above its ceiling of ${maxHeight}. Cut by a height up to that, or cluster again without the ceiling.`;
    throw new PrimlinkError("ABOVE_CEILING", message);
  }
}

function keepSplits(shape: Shape, { height = -1, k, minSize }: CutOptions): Uint8Array {
  const isKept = new Uint8Array(shape.size);
  const isLarge = (split: number) => minSize === undefined || runtSize(shape.splits, split) >= minSize;
  if (k === undefined) {
    for (let split = 1; split < shape.size; split++) {
      if (shape.heights[split] > height && isLarge(split)) isKept[split] = 1;
    }
    return isKept;
  }
  const { mergeOrder } = shape;
  for (let rank = mergeOrder.length - 1, wanted = k - 1; rank >= 0 && wanted > 0; rank--) {
    if (!isLarge(mergeOrder[rank])) continue;
    isKept[mergeOrder[rank]] = 1;
    wanted--;
  }
  return isKept;
}

/** The clusters proper are the sides of kept splits that hold no kept split. All else was shed. */
function markNoise({ size, order, splits }: Shape, isKept: Uint8Array, clusters: Int32Array): void {
  const kept: number[] = [];
  for (let split = 1; split < size; split++) if (isKept[split]) kept.push(split);
  if (kept.length === 0) return;
  const isInCluster = new Uint8Array(size);
  for (const [index, split] of kept.entries()) {
    const start = splits.starts[split];
    const end = splits.ends[split];
    if ((kept[index - 1] ?? 0) <= start) isInCluster.fill(1, start, split);
    if ((kept[index + 1] ?? size) >= end) isInCluster.fill(1, split, end);
  }
  for (let position = 0; position < size; position++)
    if (!isInCluster[position]) clusters[order[position]] = -1;
}

function renumber(clusters: Int32Array): Int32Array {
  const numbers = new Int32Array(clusters.length).fill(-1);
  for (let item = 0, count = 0; item < clusters.length; item++) {
    const cluster = clusters[item];
    if (cluster < 0) continue;
    if (numbers[cluster] < 0) numbers[cluster] = count++;
    clusters[item] = numbers[cluster];
  }
  return clusters;
}
