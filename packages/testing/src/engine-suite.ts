import type { Engine, Metric, Vector } from "@primlink/core";
import { type Check, fail, onCase, toChecks } from "./check.js";
import {
  assertCancels,
  assertExact,
  assertReportsProgress,
  assertSameOnAnyThreads,
  pose,
  type Trial,
} from "./engine-trials.js";
import { assertFindsNeighbours } from "./neighbour-trials.js";
import {
  assertHeedsCeiling,
  assertSameWithAllSettings,
  assertSpansGivenCores,
  assertSpansReachability,
  assertSpansSplit,
} from "./problem-trials.js";
import { KINDS, type Kind, sampleMetric } from "./sample-metric.js";
import { largeSamples, type Sample, smallSamples } from "./samples.js";

/** How to run the engine suite. */
export interface EngineSuiteOptions {
  /** How many items the checks of threads, progress and cancellation use: enough to start threads. 1,000 by default. */
  readonly size?: number;
  /**
   * For an engine that knows metrics only by name: the kinds of sample to try, and the metric for each.
   * The kinds are opaque, points, codes, codesWithMissing (0 is missing), bits and sets (both in 32-bit words),
   * manhattan, exactFloor, floor and graph.
   */
  readonly metrics?: Partial<Record<Kind, Metric<never>>>;
}

/** The checks that every engine must pass, on seeded samples of each kind of geometry that it accepts. */
export function engineSuite(engine: Engine, { size = 1000, metrics }: EngineSuiteOptions = {}): Check[] {
  const checks = KINDS.flatMap((kind) => {
    const metric = (metrics ? metrics[kind] : sampleMetric({ kind })) as Metric<Vector> | undefined;
    if (!metric) return [];
    const small = accepted(engine, metric, smallSamples(kind));
    const some = small.filter((_, index) => index < 3 || index % 5 === 0);
    // A graph is spanned in about the time it takes to read, so it needs no threads and no progress.
    const large = kind === "graph" ? [] : accepted(engine, metric, largeSamples(kind, size)).slice(0, 1);
    const onEach = (samples: Sample[], trial: Trial) => async () => {
      for (const { name, items } of samples) await onCase(name, () => trial(engine, metric, items));
    };
    return toChecks(`on ${kind} samples, the ${engine.name} engine`, {
      ...(small.length > 0 && {
        "matches a naive agglomeration and changes no input": onEach(small, assertExact),
        "finds the edges between two blocks": onEach(small.slice(0, 8), assertSpansSplit),
        "keeps every edge up to a ceiling": onEach(some, assertHeedsCeiling),
        "spans the mutual reachability for minSamples": onEach(some, assertSpansReachability),
      }),
      ...(small.length > 0 &&
        engine.heeds?.includes("cores") && {
          "takes the cores it is given": onEach(some, assertSpansGivenCores),
        }),
      ...(small.length > 0 &&
        engine.neighbours && { "finds the nearest neighbours": onEach(some, assertFindsNeighbours) }),
      ...(large.length > 0 && {
        "gives the same, exact bytes on any number of threads": onEach(large, assertSameOnAnyThreads),
        "does so with minSamples and a ceiling too": onEach(large, assertSameWithAllSettings),
        "reports progress": onEach(large, assertReportsProgress),
        "stops when cancelled": onEach(large, assertCancels),
      }),
    });
  });
  const takesSome = () =>
    checks.length > 0 || fail("It declined every sample. Try the size and metrics options.");
  return [...toChecks(`the ${engine.name} engine`, { "takes some of the samples": takesSome }), ...checks];
}

function accepted(engine: Engine, metric: Metric<Vector>, samples: Sample[]): Sample[] {
  return samples.filter(({ items }) => engine.cost(pose(metric, items)) !== undefined);
}
