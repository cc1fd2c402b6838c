import {
  type Dendrogram,
  type DescribeItem,
  type Dissimilarity,
  PrimlinkError,
  type RunContext,
} from "@primlink/core";

/** Room for rounding, as when another machine built the tree. */
const TOLERANCE = 1e-9;

/**
 * Measures the tree's edges again. Other items, another order, another metric, or a metric that the new
 * items rescale would all give distances that cannot be held against the tree's heights.
 */
export async function checkHeights(
  { size, order, heights, attachedTo }: Dendrogram,
  distance: Dissimilarity["distance"],
  describe: DescribeItem,
  checkpoint: RunContext["checkpoint"],
): Promise<void> {
  for (let position = 1; position < size; position++) {
    const height = heights[position];
    const measured = distance(attachedTo[position], order[position]);
    if (!(measured >= height * (1 - TOLERANCE) && measured <= height * (1 + TOLERANCE))) {
      const pair = `${describe(attachedTo[position])} and ${describe(order[position])}`;
      const message = `The tree joins ${pair} at ${height}, but they now measure ${measured}. Pass the items and the metric that built the tree. If the metric scales by the data, fix its scale so that new items cannot change it.`;
      throw new PrimlinkError("TREE_MISMATCH", message);
    }
    const pause = checkpoint(0);
    if (pause) await pause;
  }
}
