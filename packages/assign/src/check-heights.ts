import { type Dendrogram, type Dissimilarity, PrimlinkError, type RunContext } from "@primlink/core";

/** Room for rounding, as when another machine built the tree. */
const TOLERANCE = 1e-9;
/** Of a costly metric only so many are measured, since placing a new item may take fewer calls than that. */
const MOST_COSTLY_EDGES = 32;

/**
 * Measures the tree's edges again. Other items, another order, another metric, or a metric that the new
 * items rescale would all give distances that cannot be held against the tree's heights.
 */
export async function checkHeights(
  { size, order, heights, attachedTo, cores, maxHeight }: Dendrogram,
  { distance, costly }: Dissimilarity,
  { describe, signal, checkpoint }: Pick<RunContext, "describe" | "signal" | "checkpoint">,
): Promise<void> {
  const step = costly ? Math.ceil(size / MOST_COSTLY_EDGES) : 1;
  const isChecked = (_: number, position: number) => (position - 1) % step === 0 && position > 0;
  await costly?.prepare(attachedTo.filter(isChecked), order.filter(isChecked), { signal });
  for (let position = 1; position < size; position += step) {
    const height = heights[position];
    const [a, b] = [attachedTo[position], order[position]];
    const measured = cores ? Math.max(cores[a], cores[b], distance(a, b)) : distance(a, b);
    // Of an edge above the ceiling, no more is known than that.
    const least = Math.min(height, maxHeight ?? Infinity);
    if (!(measured >= least * (1 - TOLERANCE) && measured <= height * (1 + TOLERANCE))) {
      const where = least < height ? `above ${least}` : `at ${height}`;
      const message = `The tree joins ${describe(a)} and ${describe(b)} ${where}, but they now measure ${measured}. Pass the items and the metric that built the tree. If the metric scales by the data, fix its scale so that new items cannot change it.`;
      throw new PrimlinkError("TREE_MISMATCH", message);
    }
    const pause = checkpoint(0);
    if (pause) await pause;
  }
}
