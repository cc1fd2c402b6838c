import { type Costly, type DescribeItem, type Dissimilarity, PrimlinkError } from "@primlink/core";
import type { Board } from "./board.js";
import { shave } from "./bounds.js";

/** The error for a pair that was measured below its bound, which names the claim at fault. */
export function untrueClaim(
  { distance, costly }: Dissimilarity,
  { size, pivots, tables }: Board,
  i: number,
  j: number,
  describe: DescribeItem,
): PrimlinkError {
  const items = [Math.min(i, j), Math.max(i, j)];
  const fail = (claim: string, found: number, fault: string, ...others: number[]) => {
    const pair = `${describe(items[0])} and ${describe(items[1])}`;
    const message = `The metric's ${claim} is untrue: ${pair} are at distance ${found}, but ${fault}. Correct the claim or leave it out, and test the metric with metricSuite.`;
    return new PrimlinkError("UNTRUE_CLAIM", message, { items: [...items, ...others] });
  };
  for (const [index, { atLeast, recall }] of (costly as Costly).parts.entries()) {
    const found = recall(i, j, Infinity) as number;
    if (atLeast && shave(atLeast(i, j)) > found) return fail("atLeast", found, `it gives ${atLeast(i, j)}`);
    const table = tables[index];
    for (let pivot = 0; table && pivots[pivot] >= 0; pivot++) {
      const [a, b] = items.map((item) => table.distances[pivot * size + item]);
      if (!(Math.abs(a - b) - (table.slack[i] + table.slack[j]) > found)) continue;
      return fail("triangle", found, `at ${a} and ${b} from ${describe(pivots[pivot])}`, pivots[pivot]);
    }
  }
  return fail("floor, or a transform that should never fall,", distance(i, j), "their bound is above that");
}
