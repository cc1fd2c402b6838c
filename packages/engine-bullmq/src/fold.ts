import { type Edges, spanningForest } from "@primlink/core";
import type { Plan } from "./plan.js";
import type { Forest } from "./protocol.js";

/**
 * Folds forests together in O(n) memory. The minimum spanning tree of a union of edge sets lies within the
 * union of their minimum spanning forests, so neither their order nor a repeat makes any difference.
 */
export class Fold {
  readonly #plan: Plan;
  readonly #isDone: Uint8Array;
  #firstOpen = 0;
  #pairs = 0;
  #lists: Edges[] = [];
  #unfoldedEdges = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#isDone = new Uint8Array(plan.jobCount);
  }

  /** The share of all pairs that is covered. */
  get share(): number {
    return this.#pairs / Math.max(this.#plan.pairCount, 1);
  }

  get isComplete(): boolean {
    return this.#firstOpen === this.#plan.jobCount;
  }

  /** A fold takes O(n log n) time, so it waits for n new edges. */
  get isDue(): boolean {
    return this.#unfoldedEdges >= this.#plan.size;
  }

  isDone(job: number): boolean {
    return this.#isDone[job] === 1;
  }

  /** The first `count` jobs that are not done. */
  nextJobs(count: number): number[] {
    const jobs: number[] = [];
    for (let job = this.#firstOpen; job < this.#plan.jobCount && jobs.length < count; job++) {
      if (!this.isDone(job)) jobs.push(job);
    }
    return jobs;
  }

  add({ jobs, edges }: Forest): void {
    const fresh = jobs.filter((job) => !this.isDone(job));
    if (fresh.length === 0) return;
    for (const job of fresh) {
      this.#isDone[job] = 1;
      this.#pairs += this.#plan.pairsOf(job);
    }
    while (this.isDone(this.#firstOpen)) this.#firstOpen++;
    this.#lists.push(edges);
    // One more, so that empty forests do not pile up either.
    this.#unfoldedEdges += edges.from.length + 1;
  }

  /** All that was added, as one forest. */
  fold(): Forest {
    const edges = spanningForest(this.#plan.size, this.#lists);
    this.#lists = [edges];
    this.#unfoldedEdges = 0;
    const jobs = new Uint32Array(this.#plan.jobCount).map((_, job) => job).filter((job) => this.isDone(job));
    return { jobs, edges };
  }
}
