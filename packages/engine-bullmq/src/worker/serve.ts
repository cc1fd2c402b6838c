import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { ErrorCode, type Job, UnrecoverableError, WaitingError, Worker } from "bullmq";
import { connect, isRefusal, refused } from "../connect.js";
import { readFailure } from "../failure.js";
import { type JobData, QUEUE } from "../protocol.js";
import type { WorkerSettings } from "./arguments.js";
import { processJob } from "./process-job.js";
import { Thread } from "./thread.js";

/** A job fails once it has taken this many workers down with it. */
const MOST_STALLS = 5;
const MILLISECONDS_TO_STOP = 3000;

/** Takes jobs, one at a time, until `stop` is aborted. The job in hand then goes back to the queue. */
export async function serve(
  settings: WorkerSettings,
  log: (line: string) => void,
  stop: AbortSignal,
): Promise<void> {
  const { address, plugins, threads, lock, verbose } = settings;
  const thread = new Thread({ plugins, threads }, log);
  // Commands wait for as long as Redis is away, so a finished result outlives a restart.
  const [redis] = await Promise.all([connect(address, { maxRetriesPerRequest: null }), thread.start()]);

  const take = async (job: Job<JobData>, token?: string) => {
    const began = performance.now();
    try {
      const verb = (await processJob(job.data, redis, thread, stop)) ? "finished" : "dropped";
      if (verbose) log(`${verb} job ${job.id} after ${((performance.now() - began) / 1000).toFixed(3)} s`);
    } catch (error) {
      if (stop.aborted) {
        await job.moveToWait(token);
        throw new WaitingError();
      }
      const isFinal = error instanceof UnrecoverableError;
      const reason = isFinal
        ? readFailure(error.message, (item) => `row ${item}`).message
        : address.explain(error);
      log(`job ${job.id} failed: ${reason}`);
      // BullMQ would store the stack trace, with this machine's paths.
      throw Object.assign(isFinal ? error : new Error(reason), { stack: undefined });
    }
  };
  const worker = new Worker(QUEUE.name, take, {
    connection: redis,
    prefix: QUEUE.prefix,
    // That check needs INFO, which Redis counts as dangerous and many users may not call.
    skipVersionCheck: true,
    lockDuration: 1000 * lock,
    stalledInterval: Math.ceil((1000 * lock) / 3),
    maxStalledCount: MOST_STALLS,
    runRetryDelay: 1000,
    removeOnComplete: { count: 0 },
  });
  worker.on("error", (error) => {
    // An outage is logged once, below, and a job that is no more was removed by its coordinator.
    const isNews = redis.status === "ready" && (error as { code?: unknown }).code !== ErrorCode.JobNotExist;
    if (isNews) log(isRefusal(error) ? refused(address, error).message : address.explain(error));
  });
  const greet = () => {
    log(`taking jobs from ${address.shown}`);
    redis.once("close", () => log("waiting for Redis"));
  };
  await worker.waitUntilReady();
  redis.on("ready", greet);
  greet();

  if (!stop.aborted) await once(stop, "abort");
  await Promise.race([worker.close(), sleep(MILLISECONDS_TO_STOP)]);
}
