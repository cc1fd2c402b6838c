import {
  type Dissimilarity,
  defineEngine,
  type Edges,
  type Problem,
  prim,
  type RunContext,
  type SpanningTree,
  spanningForest,
  spanningTree,
} from "@primlink/core";
import { eachPart } from "./each-part.js";
import { mergeNeighbours } from "./neighbours.js";

/** A part with a geometry is left to a fast engine, which is taken to need this long for an item. */
const SECONDS_PER_ITEM = 1e-5;

/**
 * The engine for the least of some dissimilarities. An edge of the whole's tree is as long as in one of the parts,
 * and no path in that part is lower than in the whole. So the tree lies within the union of the parts' trees.
 */
export const byParts = defineEngine({
  name: "by-parts",
  description: "For a minimum of metrics: spans each on its own best engine, then the union of those trees",
  create: () => ({
    heeds: ["cores"],
    cost: ({ dissimilarity, split }) => (dissimilarity.leastOf ? estimate(dissimilarity, split) : undefined),
    run: span,
    neighbours: mergeNeighbours,
  }),
});

function estimate(dissimilarity: Dissimilarity, split: number | undefined): number {
  const { size, geometry, leastOf } = dissimilarity;
  if (leastOf) return leastOf.reduce((seconds, part) => seconds + estimate(part, split), 0);
  return geometry ? size * SECONDS_PER_ITEM : (prim.cost({ dissimilarity, split }) ?? Infinity);
}

async function span(
  { dissimilarity, split, maxHeight, cores }: Problem,
  context: RunContext,
): Promise<SpanningTree> {
  const trees = await eachPart(dissimilarity, context, (part, options) => {
    const problem = cores
      ? { dissimilarity: inHeights(part), cores: { heights: cores.heights } }
      : { dissimilarity: part };
    return spanningTree({ ...problem, split, maxHeight }, options);
  });
  return joinPieces(dissimilarity.size, spanningForest(dissimilarity.size, trees));
}

/** The whole's cores are heights, and no gaps of a part. As a floor, a part's points are searched by height too. */
function inHeights(part: Dissimilarity): Dissimilarity {
  if (part.geometry?.kind !== "points" || !part.geometry.heightAt) return part;
  const { dimensions, writePoint, heightAt } = part.geometry;
  const floor = {
    op: "rising",
    apply: heightAt,
    of: { op: "norm", first: 0, count: dimensions, p: 2 },
  } as const;
  return { ...part, geometry: { kind: "floor", dimensions, writePoint, floor } };
}

/** A forest as a tree, with its pieces joined at Infinity. */
function joinPieces(size: number, edges: Edges): Promise<SpanningTree> {
  const distance = () => Infinity;
  return spanningTree({ dissimilarity: { size, distance, geometry: { kind: "graph", edges } } });
}
