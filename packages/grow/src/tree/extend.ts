import {
  chooseEngine,
  type Dendrogram,
  type DescribeItem,
  type Edges,
  type MeasuredTree,
  type Problem,
  type Progress,
  type RunOptions,
  spanningForest,
  spanningTree,
} from "@primlink/core";
import type { Probe } from "../history/history.js";
import type { Match } from "../items/match.js";
import { allowingLastDigits, confirm, preparePairs } from "./probes.js";
import { salvage } from "./salvage.js";
import { spanAmong } from "./span-among.js";

/** A spanning forest that was built on the previous one, with how many items were measured; or why there is none. */
export type Extension =
  { readonly forest: MeasuredTree; readonly measured: number } | { readonly reason: string };

/**
 * A pair that is no edge among some items is the longest of a cycle, and stays so among more. So the spanning tree
 * of all lies within the kept edges, the tree of the pairs from a kept item to another, and the tree of the others.
 */
export async function extend(
  problem: Problem,
  { tree, probes }: { readonly tree: Dendrogram; readonly probes: readonly Probe[] },
  { formerly, isChanged }: Match,
  options: RunOptions & { readonly describe: DescribeItem },
): Promise<Extension> {
  const { dissimilarity, maxHeight } = problem;
  const present = new Int32Array(tree.size).fill(-1);
  for (const [item, former] of formerly.entries())
    if (former >= 0 && !isChanged?.[item]) present[former] = item;
  const { isKept, edges } = salvage(tree, present, maxHeight);
  const all = formerly.map((_, item) => item);
  const kept = all.filter((item) => isKept[formerly[item]]);
  const others = all.filter((item) => !isKept[formerly[item]]);
  if (kept.length === 0) return { reason: "no item is as it was" };
  // Keeping half of the items saves a quarter of the pairs. Less is not worth two runs.
  if (2 * kept.length < present.filter((item) => item >= 0).length) {
    return { reason: "the items that changed or went broke the previous one into small pieces" };
  }
  const oldPairs = () =>
    [...probes, ...Array.from(edges.from, (item, e) => [item, edges.to[e]])] as number[][];
  await preparePairs(
    dissimilarity,
    () => oldPairs().map(([i, j]) => [present[i], present[j]]),
    options.signal,
  );
  const confirmed = confirm(dissimilarity, present, edges, probes, allowingLastDigits(probes));
  if (!confirmed || confirmed.heights.some((height) => height > (maxHeight ?? Infinity))) {
    return { reason: "the metric now gives other distances between the same items" };
  }

  // Bound again to some of the items, a costly metric would forget what it has measured.
  if (
    dissimilarity.costly &&
    chooseEngine(problem, options.engines ?? [], options.engine).heeds?.includes("known")
  ) {
    const known = { isAmong: Uint8Array.from(formerly, (former) => isKept[former] ?? 0), edges: confirmed };
    return { forest: await spanningTree({ ...problem, known }, options), measured: others.length };
  }

  const lists: Edges[] = [confirmed];
  let engine = tree.engine ?? "";
  if (others.length > 0) {
    const share = others.length / (others.length + 2 * kept.length);
    const within = await spanAmong(problem, others, undefined, during(0, share, options));
    const inTurn = all.map((_, index) => (index < kept.length ? kept[index] : others[index - kept.length]));
    const across = within && (await spanAmong(problem, inTurn, kept.length, during(share, 1, options)));
    if (!across) return { reason: "the metric takes its scale from all the items" };
    lists.push(within, across);
    engine = across.engine;
  }
  return { forest: { ...spanningForest(dissimilarity.size, lists), engine }, measured: others.length };
}

/** Options for a run that makes up a part of the progress. */
function during<Options extends RunOptions>(start: number, end: number, options: Options): Options {
  const onProgress = (progress: Progress) =>
    options.onProgress?.({ ...progress, fraction: start + (end - start) * progress.fraction });
  return { ...options, onProgress };
}
