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

const MILLISECONDS_BETWEEN_STEPS = 25;
const MILLISECONDS_IDLE_BEFORE_NOTE = 1000;
const MILLISECONDS_TO_CANCEL = 3000;

/** Has the workers span a run. However that ends, the run is removed from Redis. */
export async function coordinate(run: Run, settings: Settings, context: RunContext): Promise<Edges> {
  const { address, patience, expiry } = settings;
  const { signal } = context;
  // Commands fail at once while Redis is away, so that the run can say so and can be cancelled.
  const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, socketTimeout: 1000 * patience };
  const redis = await connect(address, options, signal);
  const hangUpSoon = () => setTimeout(() => redis.disconnect(), MILLISECONDS_TO_CANCEL).unref();
  signal?.addEventListener("abort", hangUpSoon);
  let coordinator: Coordinator | undefined;
  try {
    coordinator = new Coordinator(redis, run, await nameRun(run, context), expiry, context);
    await stepToEnd(coordinator, redis, settings, context);
    return await finish(coordinator.fold.fold().edges, run, context);
  } finally {
    // Keys that cannot be removed now will expire.
    await coordinator?.remove().catch(() => {});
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
  while (!coordinator.fold.isComplete) {
    let note: string | undefined;
    try {
      if (await coordinator.step()) workedAt = performance.now();
      if (performance.now() - workedAt > MILLISECONDS_IDLE_BEFORE_NOTE) note = "waiting for workers";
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
    await sleep(note ? 4 * MILLISECONDS_BETWEEN_STEPS : MILLISECONDS_BETWEEN_STEPS);
  }
}

/** Prim's algorithm on the forest alone joins its pieces at Infinity. Every height is then measured here. */
async function finish(edges: Edges, run: Run, context: RunContext): Promise<Edges> {
  const graph = { ...run.dissimilarity, geometry: { kind: "graph", edges } as const };
  const tree = await prim.run({ dissimilarity: graph }, context);
  return remeasure(tree as Edges, run, context);
}
