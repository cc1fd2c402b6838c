import {
  type DescribeItem,
  type Dissimilarity,
  type Items,
  isPrimlinkError,
  type MeasuredTree,
  PrimlinkError,
  type Problem,
  pickItems,
  type RunOptions,
  spanningTree,
} from "@primlink/core";
import { confirm, takeProbes } from "./probes.js";

/** So few items are spanned here and now, sooner than an engine would start. */
const FEW = 64;

/**
 * The spanning tree of some of a problem's items, by their own indices; with a split, of the pairs across it.
 * Engines take items in a row, so the metric is bound again to just these. The result is undefined if that
 * changes its distances, as it does where a metric takes its scale from the items.
 */
export async function spanAmong(
  problem: Problem,
  chosen: Int32Array,
  split: number | undefined,
  options: RunOptions & { readonly describe: DescribeItem },
): Promise<MeasuredTree | undefined> {
  const { dissimilarity, maxHeight } = problem;
  const describe = (item: number) => options.describe(chosen[item]);
  const isFew = split === undefined && chosen.length <= FEW;
  const part = isFew
    ? { dissimilarity: restrict(dissimilarity, chosen) }
    : bindAmong(problem, chosen, describe);
  if (!part) return undefined;
  const engines = isFew && { engine: undefined, engines: [], onProgress: undefined };
  try {
    const tree = await spanningTree({ ...part, split, maxHeight }, { ...options, ...engines, describe });
    const isSame = part.dissimilarity === dissimilarity || isFew;
    if (!isSame && !confirm(dissimilarity, chosen, finite(tree), takeProbes(part.dissimilarity)))
      return undefined;
    return { ...tree, from: tree.from.map((item) => chosen[item]), to: tree.to.map((item) => chosen[item]) };
  } catch (error) {
    if (!isPrimlinkError(error)) throw error;
    // A few items may have another geometry than all, so the engine that was named answers only for all.
    if (error.code === "UNSUITABLE_ENGINE" && split === undefined && options.engine) {
      return spanAmong(problem, chosen, split, { ...options, engine: undefined });
    }
    if (error.items.length === 0) throw error;
    throw new PrimlinkError(error.code, error.message, {
      items: error.items.map((item) => chosen[item]),
      cause: error,
    });
  }
}

function restrict({ distance }: Dissimilarity, chosen: Int32Array): Dissimilarity {
  return { size: chosen.length, distance: (i, j) => distance(chosen[i], chosen[j]) };
}

function bindAmong(problem: Problem, chosen: Int32Array, describe: DescribeItem): Problem | undefined {
  const { dissimilarity: whole, source } = problem as Required<Problem>;
  if (chosen.length === whole.size && chosen.every((item, index) => item === index)) return problem;
  const items = pickItems(source.items, chosen);
  try {
    const dissimilarity = source.metric.bind(items as Items<never>, describe, whole.learnt);
    const isAlike = JSON.stringify(dissimilarity.recipe) === JSON.stringify(whole.recipe);
    return isAlike ? { dissimilarity, source: { metric: source.metric, items } } : undefined;
  } catch {
    // The metric took all the items, so it refuses these only for what they lack as a set, such as any variance.
    return undefined;
  }
}

/** An engine may join any two groups at Infinity, whatever their distance. */
function finite({ from, to, heights }: MeasuredTree) {
  const isReal = (_: number, e: number) => heights[e] < Infinity;
  return { from: from.filter(isReal), to: to.filter(isReal), heights: heights.filter(isReal) };
}
