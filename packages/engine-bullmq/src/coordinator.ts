import { deserialize, serialize } from "node:v8";
import { PrimlinkError, type RunContext } from "@primlink/core";
import type { Redis } from "ioredis";
import { nameCoverage } from "./coverage.js";
import { readFailure } from "./failure.js";
import { Fold } from "./fold.js";
import { Jobs } from "./jobs.js";
import { writePage } from "./pages.js";
import type { Span } from "./plan.js";
import type { Forest } from "./protocol.js";
import { remeasure } from "./remeasure.js";
import { describeJob, type Run } from "./run.js";
import { Store } from "./store.js";

/** Jobs kept in the queue beyond two for each busy worker. With so few, runs that share workers take turns. */
const SPARE_JOBS = 16;
const MOST_UPLOADS_IN_A_ROW = 5;

/**
 * Sees one run through. Each step compares Redis with what the run needs and makes up the difference, and
 * trusts nothing from the step before. So starting, resuming, finding Redis empty after a restart, and
 * sharing the run with a second coordinator are all one case.
 */
export class Coordinator {
  readonly fold: Fold;
  readonly #store: Store;
  readonly #jobs: Jobs;
  readonly #pages: readonly Span[];
  /** The stored forests that are in the fold. */
  #collected = new Set<string>();
  #isFirstStep = true;
  #renewalDue = 0;

  constructor(
    redis: Redis,
    private readonly run: Run,
    private readonly name: string,
    private readonly expiry: number,
    private readonly context: RunContext,
  ) {
    this.fold = new Fold(run.plan);
    this.#store = new Store(redis, name);
    this.#jobs = new Jobs(redis, name);
    this.#pages = run.plan.allPages();
  }

  /** Returns whether any worker is at work. */
  async step(): Promise<boolean> {
    // What failed before this command began may have been mended since.
    if (this.#isFirstStep) await this.#jobs.remove(await this.#jobs.list(["failed"]));
    this.#isFirstStep = false;
    await this.#upload();
    // A worker stores its forest before its job leaves the queue. Read in this order, a job in neither is lost.
    const queued = await this.#jobs.list();
    const shareBefore = this.fold.share;
    await this.#collect();
    await this.#checkFailures();
    const busyWorkers = await this.#jobs.countBusyWorkers();
    await this.#enqueue(new Set(queued), SPARE_JOBS + 2 * busyWorkers);
    await this.#renew(queued);
    return busyWorkers > 0 || this.fold.share > shareBefore;
  }

  /** Removes the run's jobs, and its store unless that is worth resuming. Workers drop a run whose store is gone. */
  async leave({ isResumable }: { readonly isResumable: boolean }): Promise<void> {
    if (!isResumable || this.fold.share === 0) await this.#store.remove();
    await this.#jobs.remove(await this.#jobs.list());
  }

  close(): Promise<void> {
    return this.#jobs.close();
  }

  async #upload(): Promise<void> {
    for (let uploads = 0; (await this.#store.countPages()) < this.#pages.length; uploads++) {
      if (uploads === MOST_UPLOADS_IN_A_ROW) {
        const message =
          "Redis keeps dropping the items. Give it more memory, and set maxmemory-policy to noeviction.";
        throw new PrimlinkError("REDIS_REFUSED", message);
      }
      const stored = await this.#store.listPages();
      for (const page of this.#pages.filter(({ start }) => !stored.has(start))) {
        await this.#store.writePage(
          page.start,
          writePage(this.run.items, page, this.context.describe),
          this.expiry,
        );
        await this.context.checkpoint(this.fold.share);
      }
      // Whatever took the pages took the forests too.
      if (this.fold.share > 0) await this.#save();
    }
  }

  async #collect(): Promise<void> {
    const names = await this.#store.listForests();
    for (const name of names.filter((each) => !this.#collected.has(each))) {
      const bytes = await this.#store.readForest(name);
      if (!bytes) continue;
      const forest: Forest = deserialize(bytes);
      if (forest.sample) await remeasure(forest.sample, this.run, this.context);
      this.fold.add(forest);
      this.#collected.add(name);
      if (this.fold.isDue && !this.fold.isComplete) await this.#save();
      await this.context.checkpoint(this.fold.share);
    }
  }

  /** Replaces the collected forests by their fold, which keeps Redis's memory at O(n) too. */
  async #save(): Promise<void> {
    const forest = this.fold.fold();
    const name = nameCoverage(forest.jobs);
    await this.#store.writeForest(name, serialize(forest), [...this.#collected]);
    this.#collected = new Set([name]);
  }

  async #checkFailures(): Promise<void> {
    for (const job of await this.#jobs.list(["failed"])) {
      const reason = this.fold.isDone(job) ? undefined : await this.#jobs.failureOf(job);
      if (reason !== undefined) throw readFailure(reason, this.context.describe);
      await this.#jobs.remove([job]);
    }
  }

  async #enqueue(queued: ReadonlySet<number>, wanted: number): Promise<void> {
    const missing = this.fold.nextJobs(wanted).filter((job) => !queued.has(job));
    if (missing.length === 0) return;
    await this.#jobs.add(missing.map((job) => describeJob(this.run, this.name, job)));
    await this.#jobs.keepFor(missing, this.expiry);
  }

  async #renew(queued: readonly number[]): Promise<void> {
    if (performance.now() < this.#renewalDue) return;
    await Promise.all([this.#store.keepFor(this.expiry), this.#jobs.keepFor(queued, this.expiry)]);
    this.#renewalDue = performance.now() + Math.min(10_000, (1000 * this.expiry) / 4);
  }
}
