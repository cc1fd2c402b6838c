import {
  defineEngine,
  type NeighbourQuery,
  PrimlinkError,
  type Problem,
  type RunContext,
  type SpanningTree,
} from "@primlink/core";
import { joinPieces } from "@primlink/threads/blocks";
import { findOriginals } from "./copies.js";
import { toCost } from "./estimate.js";
import { byBound, byGaps } from "./finder.js";
import { chooseGuide, type Guide } from "./guide.js";
import { BUILT, withIndex } from "./inverted-index.js";
import { span } from "./span.js";
import { countableSets, secondsToCount, spanByCounting } from "./table/span.js";

/** The engine for text, large sets and sparse rows: an inverted index that is read only as far as can matter. */
export const sparse = defineEngine({
  name: "sparse",
  description: "An inverted index of the rarest tokens, for text, large sets and sparse rows",
  create: () => ({
    heeds: ["minSamples", "cores"],
    cost(problem) {
      const sets = countableSets(problem);
      if (sets) return secondsToCount(sets);
      const guide = chooseGuide(problem);
      return guide && toCost(guide.seconds, guide.geometry);
    },
    async run(problem, context) {
      const sets = countableSets(problem);
      return (sets && (await spanByCounting(sets, problem, context))) ?? spanByIndex(problem, context);
    },
    neighbours,
  }),
});

function spanByIndex(given: Problem, context: RunContext): Promise<SpanningTree> {
  const { dissimilarity, maxHeight, minSamples = 1 } = given;
  const { size } = dissimilarity;
  // The cores need every pair.
  const problem = minSamples > 1 ? { ...given, split: undefined } : given;
  const guide = requireGuide(problem);
  const { geometry, ranks } = guide;
  return withIndex(geometry, { ...guide, split: problem.split || size }, context, async (index) => {
    const finder = ranks
      ? byGaps(index, problem, guide, context.describe)
      : byBound(index, problem, { ...guide, originals: findOriginals(problem, geometry) }, context.describe);
    const begun = minSamples > 1 ? 0.5 : BUILT;
    const cores = minSamples > 1 ? await finder.findCores(minSamples - 1, [BUILT, begun]) : undefined;
    const forest = await span(index, finder, size, [begun, 1]);
    if (forest.from.length === size - 1 || maxHeight !== undefined)
      return { from: forest.from, to: forest.to, cores };
    const { from, to } = await joinPieces(size, forest, context);
    return { from, to, cores };
  });
}

async function neighbours(problem: Problem, query: NeighbourQuery, context: RunContext): Promise<Int32Array> {
  const { dissimilarity } = problem;
  const { size } = dissimilarity;
  const [first, last] = query.ranks;
  const [start, width] = [query.from ?? 0, last - first + 1];
  const table = new Int32Array((size - start) * width).fill(-1);
  if (query.from === 0 || query.from === size) return table;
  const guide = requireGuide({ dissimilarity, split: query.from });
  const items = new Int32Array(size - start).map((_, row) => start + row);
  await withIndex(guide.geometry, { ...guide, split: query.from ?? size }, context, (index) =>
    index.search({ items, wanted: Math.min(last, size), progress: [BUILT, 1] }, (item, found) => {
      table.set(
        found.items.subarray(found.first + first - 1, found.first + found.count),
        (item - start) * width,
      );
    }),
  );
  return table;
}

function requireGuide(problem: Problem): Guide {
  const guide = chooseGuide(problem);
  if (guide) return guide;
  throw new PrimlinkError(
    "CANNOT_RUN",
    "The sparse engine needs sparse rows, and a ceiling if they are only a part.",
  );
}
