import { setTimeout as sleep } from "node:timers/promises";
import { type Edges, isPrimlinkError, prim, type RunContext } from "@primlink/core";
import type { Redis } from "ioredis";
import type { Address } from "./address.js";
import { connect, isRefusal, refused, unreachable } from "./connect.js";
import { Coordinator } from "./coordinator.js";
import { remeasure } from "./remeasure.js";
import { nameRun, type Run } from "./run.js";

/** The engine's options, with times in seconds. */
export interface Settings {
  readonly address: Address;
  readonly patience: number;
  readonly expiry: number;
}

/** These cast no doubt on the forests so far, so one badly set up machine does not cost hours of work. */
const FAULTS_OF_WORKERS = ["UNKNOWN_METRIC", "JOB_FAILED"];

// In milliseconds.
const SHORTEST_PAUSE = 5;
const LONGEST_PAUSE = 100;
const IDLE_BEFORE_NOTE = 1000;
const TIME_TO_CANCEL = 3000;

/** Has the workers span a run. The run then leaves Redis, unless a worker spoilt one that can be resumed. */
export async function coordinate(run: Run, settings: Settings, context: RunContext): Promise<Edges> {
  const { address, patience, expiry } = settings;
  const { signal } = context;
  // Commands fail at once while Redis is away, so that the run can say so and can be cancelled.
  const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, socketTimeout: 1000 * patience };
  const redis = await connect(address, options, signal);
  const hangUpSoon = () => setTimeout(() => redis.disconnect(), TIME_TO_CANCEL).unref();
  signal?.addEventListener("abort", hangUpSoon);
  let coordinator: Coordinator | undefined;
  let isResumable = false;
  try {
    coordinator = new Coordinator(redis, run, await nameRun(run, context), expiry, context);
    await stepToEnd(coordinator, redis, settings, context);
    return await finish(coordinator.fold.fold().edges, run, context);
  } catch (error) {
    isResumable = isPrimlinkError(error) && FAULTS_OF_WORKERS.includes(error.code);
    throw error;
  } finally {
    // Keys that cannot be removed now will expire.
    await coordinator?.leave({ isResumable }).catch(() => {});
    await coordinator?.close();
    signal?.removeEventListener("abort", hangUpSoon);
    redis.disconnect();
  }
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

/** Prim's algorithm on the forest alone joins its pieces at Infinity. Every height is then measured here. */
async function finish(edges: Edges, run: Run, context: RunContext): Promise<Edges> {
  const graph = { ...run.dissimilarity, geometry: { kind: "graph", edges } as const };
  const tree = await prim.run({ dissimilarity: graph }, context);
  return remeasure(tree as Edges, run, context);
}
