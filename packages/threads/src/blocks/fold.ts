import type { Plan } from "./plan.js";

/** What some jobs found. Items have the numbers that they have in the whole plan. */
export interface Result<Found> {
  readonly jobs: ArrayLike<number>;
  readonly found: Found;
}

/** Which of a plan's jobs are done, and all that they found. Neither their order nor a repeat makes a difference. */
export abstract class Fold<Found> {
  /** The first job that is not done. */
  firstOpen = 0;
  /** The number of pairs that are covered. */
  pairs = 0;
  private readonly done: Uint8Array;
  private unfolded = 0;

  constructor(readonly plan: Plan) {
    this.done = new Uint8Array(plan.jobCount);
  }

  /** The share of all pairs that is covered. */
  get share(): number {
    return this.pairs / Math.max(this.plan.pairCount, 1);
  }

  get isComplete(): boolean {
    return this.firstOpen === this.plan.jobCount;
  }

  /** Whether as much has been added as a fold holds. To fold only then keeps both time and memory linear. */
  get isDue(): boolean {
    return this.unfolded >= this.capacity;
  }

  isDone(job: number): boolean {
    return this.done[job] === 1;
  }

  /** The first `count` jobs that are not done. */
  nextJobs(count: number): number[] {
    const jobs: number[] = [];
    for (let job = this.firstOpen; job < this.plan.jobCount && jobs.length < count; job++) {
      if (!this.isDone(job)) jobs.push(job);
    }
    return jobs;
  }

  add({ jobs, found }: Result<Found>): void {
    const fresh = Array.from(jobs).filter((job) => !this.isDone(job));
    if (fresh.length === 0) return;
    for (const job of fresh) {
      this.done[job] = 1;
      this.pairs += this.plan.pairsOf(job);
    }
    while (this.isDone(this.firstOpen)) this.firstOpen++;
    // One more, so that empty results do not pile up either.
    this.unfolded += this.absorb(found) + 1;
  }

  /** All that was added, as one result. */
  fold(): Result<Found> {
    this.unfolded = 0;
    const jobs = new Uint32Array(this.plan.jobCount).map((_, job) => job).filter((job) => this.isDone(job));
    return { jobs, found: this.gather() };
  }

  /** About how many entries a fold holds. */
  protected abstract readonly capacity: number;
  /** Takes something in, and returns how many entries it has. */
  protected abstract absorb(found: Found): number;
  protected abstract gather(): Found;
}
