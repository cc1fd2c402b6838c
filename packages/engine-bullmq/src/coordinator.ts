import { deserialize, serialize } from "node:v8";
import { PrimlinkError, type RunContext } from "@primlink/core";
import type { Block, Fold } from "@primlink/threads/blocks";
import type { Redis } from "ioredis";
import { nameCoverage } from "./coverage.js";
import { readFailure } from "./failure.js";
import { Jobs } from "./jobs.js";
import type { Memo } from "./memo.js";
import type { StoredResult } from "./protocol.js";
import { remeasure } from "./remeasure.js";
import type { Stage } from "./stage.js";
import { Store } from "./store.js";

/** Jobs kept in the queue beyond two for each busy worker. With so few, runs that share workers take turns. */
const SPARE_JOBS = 16;
const MOST_UPLOADS_IN_A_ROW = 5;

/**
 * Sees one stage through. Each step compares Redis with what the stage needs and makes up the difference, and
 * trusts nothing from the step before. So starting, resuming, finding Redis empty after a restart, and
 * sharing the run with a second coordinator are all one case.
 */
export class Coordinator {
  readonly fold: Fold<unknown>;
  readonly #store: Store;
  readonly #jobs: Jobs;
  readonly #pages: readonly Block[];
  /** The stored results that are in the fold. */
  #collected = new Set<string>();
  #isFirstStep = true;
  #renewalDue = 0;

  constructor(
    redis: Redis,
    private readonly stage: Stage,
    private readonly memo: Memo,
    private readonly expiry: number,
    private readonly context: RunContext,
  ) {
    this.fold = stage.fold;
    this.#store = new Store(redis, stage.name);
    this.#jobs = new Jobs(redis, stage.name);
    this.#pages = stage.pages;
  }

  /** Returns whether any worker is at work. */
  async step(): Promise<boolean> {
    // What failed before this command began may have been mended since.
    if (this.#isFirstStep) await this.#jobs.remove(await this.#jobs.list(["failed"]));
    this.#isFirstStep = false;
    await this.#upload();
    // A worker stores its result before its job leaves the queue. Read in this order, a job in neither is lost.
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
    try {
      if (!isResumable || this.fold.share === 0) await this.#store.remove();
      await this.#jobs.remove(await this.#jobs.list());
    } finally {
      await this.#jobs.close();
    }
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
          this.stage.writePage(page, this.context.describe),
          this.expiry,
        );
        await this.context.checkpoint(this.fold.share);
      }
      // Whatever took the pages took the results too.
      if (this.fold.share > 0) await this.#save();
    }
  }

  async #collect(): Promise<void> {
    const names = await this.#store.listResults();
    for (const name of names.filter((each) => !this.#collected.has(each))) {
      const bytes = await this.#store.readResult(name);
      if (!bytes) continue;
      const result: StoredResult = deserialize(bytes);
      if (result.sample) await remeasure(result.sample, this.stage.run, this.context);
      this.fold.add(result);
      this.#collected.add(name);
      if (this.fold.isDue && !this.fold.isComplete) await this.#save();
      await this.context.checkpoint(this.fold.share);
    }
  }

  /** Replaces the collected results by their fold, which keeps Redis's memory at O(n) too. */
  async #save(): Promise<void> {
    const result = this.fold.fold();
    const name = nameCoverage(result.jobs);
    await this.#store.writeResult(name, serialize(result), [...this.#collected]);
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
    await this.#jobs.add(missing.map((job) => this.stage.describeJob(job)));
    await this.#jobs.keepFor(missing, this.expiry);
  }

  async #renew(queued: readonly number[]): Promise<void> {
    if (performance.now() < this.#renewalDue) return;
    await Promise.all([
      this.#store.keepFor(this.expiry),
      this.#jobs.keepFor(queued, this.expiry),
      this.memo.renew(),
    ]);
    this.#renewalDue = performance.now() + Math.min(10_000, (1000 * this.expiry) / 4);
  }
}
