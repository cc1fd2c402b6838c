import { type Edges, prim, type RunContext, type SpanningTree, spanningForest } from "@primlink/core";
import type { Job } from "./jobs.js";

/** Which jobs are done, and the forest of all their edges, in O(n) memory. */
export class Ledger {
  /** The first job that is not done. */
  firstOpen = 0;
  private readonly isDone: Uint8Array;
  private readonly pairs: number;
  private pairsDone = 0;
  private forests: Edges[] = [];
  private unfolded = 0;

  constructor(
    private readonly size: number,
    private readonly jobs: readonly Job[],
  ) {
    this.isDone = new Uint8Array(jobs.length);
    this.pairs = jobs.reduce((sum, job) => sum + job.pairs, 0);
  }

  add(job: number, forest: Edges): void {
    this.isDone[job] = 1;
    while (this.isDone[this.firstOpen]) this.firstOpen++;
    this.pairsDone += this.jobs[job].pairs;
    this.forests.push(forest);
    this.unfolded += forest.from.length;
    if (this.unfolded < 2 * this.size) return;
    this.forests = [spanningForest(this.size, this.forests)];
    this.unfolded = 0;
  }

  /** The share of the pairs that have been measured, with those of a job still under way. */
  fraction(pairsUnderWay: number): number {
    return (this.pairsDone + pairsUnderWay) / this.pairs;
  }

  /** Prim's algorithm on the forest joins its pieces at Infinity, just as it would have on all the pairs. */
  toTree(context: RunContext): Promise<SpanningTree> | SpanningTree {
    const geometry = { kind: "graph", edges: spanningForest(this.size, this.forests) } as const;
    return prim.run({ dissimilarity: { size: this.size, distance: () => Infinity, geometry } }, context);
  }
}
