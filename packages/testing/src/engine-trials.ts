import {
  cluster,
  type Engine,
  type Matrix,
  type Metric,
  type Problem,
  type RunContext,
  type Vector,
} from "@primlink/core";
import { assertMinimal, assertSingleLinkage } from "./agglomerate.js";
import { describe, fail } from "./check.js";
import { watch } from "./unchanged.js";

/** Tries one thing that an engine must do, on one sample. */
export type Trial = (engine: Engine, metric: Metric<Vector>, items: Matrix) => Promise<void>;

export const UNDISTURBED: RunContext = {
  threads: 1,
  signal: undefined,
  describe,
  checkpoint: () => undefined,
};

export function pose(metric: Metric<Vector>, items: Matrix): Problem {
  return { dissimilarity: metric.bind(items, describe), source: { metric, items } };
}

export const assertExact: Trial = async (engine, metric, items) => {
  const problem = pose(metric, items);
  const { dissimilarity } = problem;
  const assertUnchanged = watch([items, dissimilarity.geometry], "the items or their geometry");
  const [cost, again] = [engine.cost(problem), engine.cost(problem)];
  if (!(typeof cost === "number" && cost >= 0 && cost === again)) {
    fail(`Its cost must be the same number of seconds each time, but was ${cost} and then ${again}.`);
  }
  const tree = await cluster(items, { metric: { ...metric, bind: () => dissimilarity }, engine });
  assertUnchanged();
  assertSingleLinkage(tree, dissimilarity);
};

export const assertSameOnAnyThreads: Trial = async (engine, metric, items) => {
  const alone = await cluster(items, { metric, engine, threads: 1 });
  const reference = await cluster(items, { metric, engine: "prim" });
  assertMinimal(alone, metric.bind(items, describe), reference.heights.subarray(1).toSorted());
  for (const threads of [2, 3]) {
    const shared = await cluster(items, { metric, engine, threads });
    for (const column of ["order", "heights", "attachedTo"] as const) {
      const position = alone[column].findIndex((value, at) => value !== shared[column][at]);
      if (position >= 0)
        fail(`${column}[${position}] differs between 1 thread and ${threads}. Break ties by index.`);
    }
  }
};

export const assertReportsProgress: Trial = async (engine, metric, items) => {
  const fractions: number[] = [];
  const checkpoint = (fraction: number) => void fractions.push(fraction);
  await engine.run(pose(metric, items), { ...UNDISTURBED, threads: 2, checkpoint });
  if (fractions.length === 0) fail("It never called checkpoint, so a long run would show no progress.");
  for (const fraction of fractions) {
    if (!(fraction >= 0 && fraction <= 1))
      fail(`It called checkpoint with ${fraction}, not a share from 0 to 1.`);
  }
};

/** A checkpoint tells of cancellation in two ways: it throws, or the pause that it returns rejects. */
export const assertCancels: Trial = async (engine, metric, items) => {
  for (const isDuringPause of [false, true]) {
    const reason = new Error("Cancelled by the engine suite.");
    const pause = Promise.reject(reason);
    pause.catch(() => {}); // An engine that drops the pause must fail this check, not crash the runner.
    const controller = new AbortController();
    const checkpoint = () => {
      controller.abort(reason);
      if (isDuringPause) return pause;
      throw reason;
    };
    const context = { threads: 2, signal: controller.signal, describe, checkpoint };
    try {
      await engine.run(pose(metric, items), context);
    } catch (error) {
      if (error === reason) continue;
      fail(`Once cancelled it must reject with the signal's reason, not with: ${error}`, error);
    }
    fail("It ran on to the end after it was cancelled. Call checkpoint often, and await what it returns.");
  }
};
