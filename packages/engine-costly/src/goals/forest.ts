import {
  createDendrogram,
  type Dendrogram,
  type Edges,
  prim,
  type RunContext,
  type SpanningTree,
} from "@primlink/core";
import type { Board } from "../board.js";
import { CandidateList } from "../candidates.js";
import type { Goal } from "./goal.js";
import { Nearest } from "./nearest.js";

const FEW_PER_ITEM = 4;

/**
 * The spanning tree of the pairs measured so far. Under `minSamples` it is that of the cores so far, which only fall.
 * No two items join below either's core, so the one bar also lets through every pair that could lower a core.
 */
export class Forest implements Goal {
  readonly wanted: number;
  readonly #nearest: Nearest | undefined;
  /** The pairs that may yet be edges, with their distances. */
  #edges = new CandidateList();
  /** The pairs measured since the tree was last spanned. */
  #credit = 0;
  #cores: Float64Array | undefined;
  #spanned: Edges | undefined;
  #tree: Dendrogram | undefined;

  constructor(
    private readonly board: Board,
    minSamples: number | undefined,
    known: Edges | undefined,
    private readonly context: RunContext,
  ) {
    this.wanted = Math.max((minSamples ?? 0) - 1, 1);
    this.#nearest = minSamples && minSamples > 1 ? new Nearest(board, this.wanted, 0) : undefined;
    this.#cores = minSamples ? new Float64Array(board.size) : board.cores;
    for (let e = 0; known && e < known.from.length; e++)
      this.offer(known.from[e], known.to[e], known.heights[e]);
  }

  offer(i: number, j: number, distance: number): void {
    if (distance === Infinity || distance > (this.board.maxHeight ?? Infinity)) return;
    this.#nearest?.offer(i, j, distance);
    this.#edges.push(i, j, distance);
    this.#spanned = undefined;
  }

  async update(pairs: number): Promise<void> {
    this.#credit += pairs;
    // Under a high `minSamples` many pairs are kept. Spanning them all after each small round would outweigh the calls.
    if (this.#spanned || 2 * this.#credit < this.#edges.count - FEW_PER_ITEM * this.board.size) return;
    this.#credit = 0;
    const { size, order, positions, heights } = this.board;
    const nearest = this.#nearest;
    if (nearest) this.#cores = this.#cores?.map((_, item) => nearest.reachOf(item));
    const { from, to, bounds: distances } = this.#edges.finish();
    this.#spanned = await this.#span({ from, to, heights: distances });
    order.set(this.#spanned.to, 1);
    heights.set(this.#spanned.heights, 1);
    for (let position = 0; position < size; position++) positions[order[position]] = position;
    const attachedTo = new Int32Array(size).fill(-1);
    attachedTo.set(this.#spanned.from, 1);
    this.#tree = createDendrogram({ order, heights, attachedTo });

    this.#edges = new CandidateList();
    for (let e = 0; e < from.length; e++) {
      const isEdge = attachedTo[positions[from[e]]] === to[e] || attachedTo[positions[to[e]]] === from[e];
      // Any other pair can come back only as its cores fall.
      if (isEdge || (nearest && distances[e] < this.joinHeight(from[e], to[e])))
        this.#edges.push(from[e], to[e], distances[e]);
    }
  }

  joinHeight(i: number, j: number): number {
    return (this.#tree as Dendrogram).joinHeight(i, j);
  }

  async finish(): Promise<SpanningTree> {
    await this.update(Infinity);
    const { from, to, heights } = this.#spanned as Edges;
    const isKept = (_: number, e: number) => heights[e] <= (this.board.maxHeight ?? Infinity);
    return {
      from: from.filter(isKept),
      to: to.filter(isKept),
      heights: heights.filter(isKept),
      cores: this.#cores,
    };
  }

  /** The edges come in Prim's order from item 0, and the pieces join at Infinity. */
  async #span(edges: Edges): Promise<Edges> {
    const dissimilarity = {
      size: this.board.size,
      distance: () => Infinity,
      geometry: { kind: "graph", edges },
    } as const;
    return (await prim.run(
      { dissimilarity, cores: this.#cores && { heights: this.#cores } },
      this.context,
    )) as Edges;
  }
}
