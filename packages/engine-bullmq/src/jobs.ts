import { type JobType, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { type JobData, QUEUE } from "./protocol.js";

/** One run's jobs in the shared queue, by number. Queueing, retries and stalled jobs are left to BullMQ. */
export class Jobs {
  readonly #redis: Redis;
  readonly #queue: Queue<JobData>;
  readonly #idPrefix: string;

  constructor(redis: Redis, run: string) {
    this.#redis = redis;
    this.#idPrefix = `${run}-`;
    this.#queue = new Queue(QUEUE.name, {
      connection: redis,
      prefix: QUEUE.prefix,
      // Left to the workers. A failed check would be remembered, and outlast the outage that caused it.
      skipVersionCheck: true,
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: {
        attempts: 3,
        backoff: { type: "fixed", delay: 250 },
        removeOnComplete: true,
        removeOnFail: 100,
      },
    });
    this.#queue.on("error", () => {});
  }

  /** The jobs in some states; by default, all that the queue holds. */
  async list(states: JobType[] = ["wait", "active", "delayed", "failed"]): Promise<number[]> {
    const ids = await this.#queue.getRanges(states, 0, -1);
    return ids
      .filter((id) => id.startsWith(this.#idPrefix))
      .map((id) => Number(id.slice(this.#idPrefix.length)));
  }

  /** Adds jobs. BullMQ ignores one whose id it holds already. */
  async add(jobs: readonly JobData[]): Promise<void> {
    await this.#queue.addBulk(
      jobs.map((data) => ({ name: "span", data, opts: { jobId: this.#id(data.job) } })),
    );
  }

  /** Why a job failed, unless it has been removed since. */
  async failureOf(job: number): Promise<string | undefined> {
    return (await this.#queue.getJob(this.#id(job)))?.failedReason;
  }

  /** The workers that hold a job of any run. A dead worker's job stays active, but its lock lapses. */
  async countBusyWorkers(): Promise<number> {
    const active = await this.#queue.getRanges(["active"], 0, -1);
    return active.length > 0 ? this.#redis.exists(active.map((id) => this.#lockKey(id))) : 0;
  }

  /** BullMQ never expires a waiting job. If this does, its id stays in line, and a worker drops it. */
  async keepFor(jobs: readonly number[], seconds: number): Promise<void> {
    await Promise.all(jobs.map((job) => this.#redis.expire(this.#queue.toKey(this.#id(job)), seconds)));
  }

  /** Removes jobs, also those in a worker's hands, which BullMQ would keep while they are locked. */
  async remove(jobs: readonly number[]): Promise<void> {
    const removals = jobs.map(async (job) => {
      const id = this.#id(job);
      while (!(await this.#queue.remove(id))) await this.#redis.del(this.#lockKey(id));
    });
    await Promise.all(removals);
  }

  close(): Promise<void> {
    return this.#queue.close();
  }

  #id(job: number): string {
    return this.#idPrefix + job;
  }

  #lockKey(id: string): string {
    return this.#queue.toKey(`${id}:lock`);
  }
}
