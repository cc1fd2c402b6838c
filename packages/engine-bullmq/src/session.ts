import { setTimeout as sleep } from "node:timers/promises";
import { isPrimlinkError, type RunContext } from "@primlink/core";
import type { Redis } from "ioredis";
import type { Address } from "./address.js";
import { connect, isRefusal, refused, unreachable } from "./connect.js";
import { Coordinator } from "./coordinator.js";
import { Memo } from "./memo.js";
import type { Run } from "./run.js";
import { nameRun, type Stage } from "./stage.js";
import { type Survey, surveyItems } from "./survey.js";

/** The engine's options, with times in seconds. */
export interface Settings {
  readonly address: Address;
  readonly blockSize: number | undefined;
  readonly patience: number;
  readonly expiry: number;
}

/** A run's time on Redis. */
export interface Session {
  readonly survey: Survey;
  readonly memo: Memo;
  /** Has the workers complete a stage's fold. */
  complete(stage: Stage, context: RunContext): Promise<void>;
}

/** These cast no doubt on the results so far, so one badly set up machine does not cost hours of work. */
const FAULTS_OF_WORKERS = ["UNKNOWN_METRIC", "JOB_FAILED"];

// In milliseconds.
const SHORTEST_PAUSE = 5;
const LONGEST_PAUSE = 100;
const IDLE_BEFORE_NOTE = 1000;
const TIME_TO_CANCEL = 3000;

/** Connects for some work. The run then leaves Redis, unless a worker spoilt one that can be resumed. */
export async function withSession<Result>(
  run: Run,
  settings: Settings,
  context: RunContext,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { address, patience, expiry } = settings;
  const { signal } = context;
  // Commands fail at once while Redis is away, so that the run can say so and can be cancelled.
  const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, socketTimeout: 1000 * patience };
  const redis = await connect(address, options, signal);
  const hangUpSoon = () => setTimeout(() => redis.disconnect(), TIME_TO_CANCEL).unref();
  signal?.addEventListener("abort", hangUpSoon);
  try {
    const survey = await surveyItems(run.items, context);
    const memo = new Memo(redis, nameRun(run, survey), expiry);
    let hasResults = false;
    const complete = (stage: Stage, context: RunContext) => {
      const coordinator = new Coordinator(redis, stage, memo, expiry, context);
      return tidyAfter(stepToEnd(coordinator, redis, settings, context), (isResumable) => {
        hasResults ||= stage.fold.share > 0;
        return coordinator.leave({ isResumable });
      });
    };
    return await tidyAfter(work({ survey, memo, complete }), async (isResumable) => {
      if (!isResumable || !hasResults) await memo.remove();
    });
  } finally {
    signal?.removeEventListener("abort", hangUpSoon);
    redis.disconnect();
  }
}

/** Keys that cannot be removed now will expire. */
async function tidyAfter<Result>(
  work: Promise<Result>,
  tidy: (isResumable: boolean) => Promise<void>,
): Promise<Result> {
  const isFaultOfWorker = (error: unknown) =>
    isPrimlinkError(error) && FAULTS_OF_WORKERS.includes(error.code);
  await tidy(await work.then(() => false, isFaultOfWorker)).catch(() => {});
  return work;
}

async function stepToEnd(
  coordinator: Coordinator,
  redis: Redis,
  { address, patience }: Settings,
  { checkpoint }: RunContext,
): Promise<void> {
  let workedAt = performance.now();
  let lostAt: number | undefined;
  let pause = SHORTEST_PAUSE;
  while (!coordinator.fold.isComplete) {
    const { share } = coordinator.fold;
    let note: string | undefined;
    try {
      if (await coordinator.step()) workedAt = performance.now();
      if (performance.now() - workedAt > IDLE_BEFORE_NOTE) note = "waiting for workers";
      lostAt = undefined;
    } catch (error) {
      if (isRefusal(error)) throw refused(address, error);
      if (isPrimlinkError(error) || (redis.status === "ready" && redis.stream.writable)) throw error;
      lostAt ??= performance.now();
      if (performance.now() - lostAt > 1000 * patience) {
        throw unreachable(address, `it went away, and was not back in ${patience} s`);
      }
      note = "waiting for Redis";
    }
    await checkpoint(coordinator.fold.share, note);
    // Short jobs need the queue refilled often, and long ones do not.
    pause = coordinator.fold.share > share ? SHORTEST_PAUSE : Math.min(1.2 * pause, LONGEST_PAUSE);
    await sleep(pause);
  }
}
