import { findNeighbours, type NeighbourQuery, type Problem, type RunContext } from "@primlink/core";
import { eachPart } from "./each-part.js";

/** An item's k nearest under a minimum are among its k nearest in the parts, so merging those lists finds them. */
export async function mergeNeighbours(
  { dissimilarity }: Problem,
  { ranks: [first, last], from }: NeighbourQuery,
  context: RunContext,
): Promise<Int32Array> {
  const lists = await eachPart(dissimilarity, context, (part, options) =>
    findNeighbours({ dissimilarity: part }, { ranks: [1, last], from }, options),
  );
  const rows = dissimilarity.size - (from ?? 0);
  const width = last - first + 1;
  const found = new Int32Array(rows * width).fill(-1);
  for (let row = 0; row < rows; row++) {
    const candidates = lists.flatMap(({ items, distances }) =>
      Array.from(items.subarray(row * last, (row + 1) * last), (item, rank) => ({
        item,
        distance: distances[row * last + rank],
      })),
    );
    // Two at Infinity differ by NaN, and so go by their items too.
    candidates.sort((a, b) => a.distance - b.distance || a.item - b.item);
    const nearest = new Set(candidates.map(({ item }) => item).filter((item) => item >= 0));
    found.set([...nearest].slice(first - 1, last), row * width);
    const pause = context.checkpoint(1);
    if (pause) await pause;
  }
  return found;
}
