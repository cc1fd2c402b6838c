import { setTimeout as sleep } from "node:timers/promises";
import { PrimlinkError } from "@primlink/core";
import { UnrecoverableError } from "bullmq";
import type { Redis } from "ioredis";
import { covers, nameCoverage } from "../coverage.js";
import { writeFailure } from "../failure.js";
import { type JobData, PROTOCOL } from "../protocol.js";
import { Store } from "../store.js";
import type { Task, Thread } from "./thread.js";

const MILLISECONDS_BETWEEN_LOOKS = 500;

/**
 * Fetches a job's items, computes its result and stores that. Returns false if the result is there already, or
 * if the run is gone from Redis; a coordinator that still wants the job will queue it again.
 */
export async function processJob(
  job: JobData,
  redis: Redis,
  thread: Thread,
  stop: AbortSignal,
): Promise<boolean> {
  if (job.protocol === undefined) return false; // All but the job's id has expired.
  if (job.protocol !== PROTOCOL) {
    const message = "Workers need the same release of @primlink/engine-bullmq as the coordinator.";
    throw new UnrecoverableError(writeFailure(new PrimlinkError("JOB_FAILED", message), Number));
  }
  const store = new Store(redis, job.run);
  // Of two coordinators that share a run, one can queue a job again before it has seen the result.
  if ((await store.listResults()).some((name) => covers(name, job.job))) return false;
  const pages: Task["pages"] = [];
  for (const start of job.pages) {
    const page = await store.readPage(start);
    if (!page) return false;
    pages.push(new Uint8Array(page));
  }

  const over = new AbortController();
  void watch(store, over);
  try {
    const outcome = await thread.perform({ job, pages }, AbortSignal.any([stop, over.signal]));
    if ("failure" in outcome) throw new UnrecoverableError(outcome.failure);
    await store.writeResult(nameCoverage([job.job]), Buffer.from(outcome.result));
    return true;
  } catch (error) {
    if (over.signal.aborted) return false;
    throw error;
  } finally {
    over.abort();
  }
}

/** Aborts once the run is gone, so that a cancelled run does not hold the worker to the end of a long job. */
async function watch(store: Store, over: AbortController): Promise<void> {
  while (!over.signal.aborted) {
    if ((await store.countPages().catch(() => undefined)) === 0) over.abort();
    await sleep(MILLISECONDS_BETWEEN_LOOKS);
  }
}
