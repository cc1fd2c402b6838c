import { type Edges, prim, type RunContext, type SpanningTree, spanningForest } from "@primlink/core";
import { Fold } from "./fold.js";

/** Folds forests. The minimum spanning tree of a union of edge sets lies within the union of their own. */
export class ForestFold extends Fold<Edges> {
  protected readonly capacity = this.plan.shape.size;
  private forests: Edges[] = [];

  protected absorb(forest: Edges): number {
    this.forests.push(forest);
    return forest.from.length;
  }

  protected gather(): Edges {
    this.forests = [spanningForest(this.plan.shape.size, this.forests)];
    return this.forests[0];
  }
}

/** Prim's algorithm on a forest joins its pieces at Infinity, just as it would have on all the pairs. */
export function joinPieces(
  size: number,
  edges: Edges,
  context: RunContext,
): Promise<SpanningTree> | SpanningTree {
  const geometry = { kind: "graph", edges } as const;
  return prim.run({ dissimilarity: { size, distance: () => Infinity, geometry } }, context);
}
