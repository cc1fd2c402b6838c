import { describe, expect, it } from "vitest";
import { cluster, prim } from "../src/index.js";
import { difference, treeOf } from "./inputs.js";
import { ascending, range } from "./naive.js";

/** A metric that takes a millisecond or so per pair, and counts its calls. */
function costly() {
  const metric = (a, b) => {
    metric.calls++;
    for (const end = performance.now() + 1; performance.now() < end; );
    return difference(a, b);
  };
  metric.calls = 0;
  return metric;
}

/** An engine that does something with its context first. */
const engineThat = (act) => ({
  ...prim,
  name: "acting",
  run: async (problem, context) => {
    await act(context);
    return prim.run(problem, context);
  },
});

describe("progress", () => {
  it("rises from 0 to 1, with steps between on a long run", async () => {
    const reports = [];
    await cluster(range(20), { metric: costly(), onProgress: (report) => reports.push(report) });
    const fractions = reports.map(({ fraction }) => fraction);
    expect([reports[0], reports.at(-1)]).toEqual([0, 1].map((fraction) => ({ fraction, engine: "prim" })));
    expect(fractions).toEqual(ascending(fractions));
    expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  });

  it("reports a note at once, and never falls or passes 1 whatever the engine says", async () => {
    const engine = engineThat(async ({ checkpoint }) => {
      for (const fraction of [0.5, 0.2, Number.NaN, 7]) await checkpoint(fraction, "waiting");
    });
    const reports = [];
    await treeOf([1, 2], { engine, onProgress: (report) => reports.push(report) });
    expect(reports.filter(({ note }) => note)).toEqual(
      [0.5, 0.5, 0.5, 1].map((fraction) => ({ fraction, engine: "acting", note: "waiting" })),
    );
  });

  it("ends the run if the listener throws", async () => {
    const onProgress = ({ fraction }) => {
      if (fraction > 0) throw new Error("closed");
    };
    await expect(cluster(range(1000), { metric: costly(), onProgress })).rejects.toThrow("closed");
  });
});

describe("many runs at once", () => {
  it("take turns, and the event loop turns between any two", async () => {
    const log = [];
    let timer = setImmediate(() => {});
    const tick = () => {
      log.push("loop");
      timer = setImmediate(tick);
    };
    const runs = range(4).map((run) => {
      const metric = costly();
      return cluster(range(20), { metric: (a, b) => log.push(run) && metric(a, b) });
    });
    log.length = 0;
    tick();
    await Promise.all(runs);
    clearImmediate(timer);
    const turns = log.filter((entry, at) => entry !== log[at - 1]);
    const later = turns.slice(turns.indexOf("loop", turns.indexOf(3)));
    const crowded = later.filter((entry, at) => entry !== "loop" && later[at - 1] !== "loop");
    expect(crowded).toEqual([]);
    expect(new Set(later.slice(0, 8))).toEqual(new Set(["loop", 0, 1, 2, 3]));
  });
});

describe("cancellation", () => {
  it("measures nothing if the signal is already aborted", async () => {
    const metric = costly();
    await expect(cluster(range(5), { metric, signal: AbortSignal.abort("late") })).rejects.toBe("late");
    expect(metric.calls).toBe(0);
  });

  it("lets a timer run, and stop a costly metric within its first row", async () => {
    const metric = costly();
    const run = cluster(range(5000), { metric, signal: AbortSignal.timeout(10) });
    await expect(run).rejects.toMatchObject({ name: "TimeoutError" });
    expect(metric.calls).toBeLessThan(4999);
  });

  it("keeps letting timers run, with a cheap metric too", async () => {
    const controller = new AbortController();
    let ticks = 0;
    const timer = setInterval(() => ++ticks === 5 && controller.abort("enough"), 1);
    await expect(treeOf(range(100_000), { signal: controller.signal })).rejects.toBe("enough");
    clearInterval(timer);
  });

  it("can come from the progress listener", async () => {
    const controller = new AbortController();
    const metric = costly();
    const run = cluster(range(5), {
      metric,
      signal: controller.signal,
      onProgress: () => controller.abort("no"),
    });
    await expect(run).rejects.toBe("no");
    expect(metric.calls).toBe(0);
  });

  it("holds even if the engine ignores it", async () => {
    const controller = new AbortController();
    const run = () => {
      controller.abort("ignored");
      return { from: Int32Array.of(0), to: Int32Array.of(1) };
    };
    await expect(treeOf([1, 2], { engine: { ...prim, run }, signal: controller.signal })).rejects.toBe(
      "ignored",
    );
  });
});
