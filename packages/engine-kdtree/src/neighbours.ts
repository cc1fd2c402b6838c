import type { NeighbourQuery, Problem, RunContext } from "@primlink/core";
import { estimateSeconds } from "./cost.js";
import type { Purpose } from "./layout.js";
import { BUILT, withTree } from "./tree.js";

/** Each item's neighbours of the wanted ranks, row after row. */
export async function searchNeighbours(
  { dissimilarity }: Problem,
  { ranks: [first, last], from }: NeighbourQuery,
  context: RunContext,
): Promise<Int32Array> {
  const answers = (dissimilarity.size - (from ?? 0)) * (last - first + 1);
  if (answers === 0 || from === 0) return new Int32Array(answers).fill(-1);
  const problem = { dissimilarity, split: from };
  const purpose: Purpose = {
    split: from ?? 0,
    hasCores: false,
    ties: "lesser item",
    listLength: 0,
    mostFound: last,
    answers,
    seconds: estimateSeconds({ ...problem, minSamples: last + 1 }) as number,
  };
  return withTree(problem, purpose, context, async ({ team, search }) => {
    team.kernels.findLeastItems();
    await search("rankNeighbours", [BUILT, 1], first, last);
    // They stay in the kernels' memory, since a copy is slow to make and most callers make their own.
    return team.arrays.answers;
  });
}
