import { bindItems, cluster, costly, findNeighbours, spanningTree } from "@primlink/core";
import { describe, expect, test } from "vitest";
import { blocks, engines, expectExact, line, logged, places } from "./places.js";

const CLAIMS = {
  nothing: {},
  atLeast: { atLeast: line },
  triangle: { triangle: true },
  both: { atLeast: line, triangle: true },
  "both, asynchronously": { atLeast: line, triangle: true, isAsync: true },
};
const pairsOf = (size) => (size * (size - 1)) / 2;

describe.each(Object.entries(CLAIMS))("claiming %s", (_, claims) => {
  test.each([
    {},
    { maxHeight: 2 },
    { maxHeight: 0 },
    { minSamples: 4 },
    { minSamples: 7, maxHeight: 3 },
    { minSamples: 40 },
  ])("it is exact with %o, and measures no pair twice", async (options) => {
    for (const items of [places(options.minSamples ?? 7, 3), places(150, 20)]) {
      const { log, metric } = logged(blocks, claims);
      await expectExact(items, metric, blocks, options);
      expect(log.repeats).toBe(0);
    }
  });

  test.each([undefined, 100])("it finds the neighbours of Prim's scan, from %s", async (from) => {
    const items = places(120, 12);
    const { log, metric } = logged(blocks, claims);
    const find = (metric, options) =>
      findNeighbours(bindItems(items, { metric }).problem, { ranks: [2, 5], from }, options);
    expect(await find(metric, { engines })).toEqual(await find(blocks));
    expect(log.repeats).toBe(0);
  });

  test("it spans under given cores, and across a split", async () => {
    const items = places(120, 30);
    const cores = { heights: Float64Array.from(items, ({ id }) => id % 7) };
    for (const more of [{ cores }, { split: 90 }]) {
      const span = async (metric, options) =>
        (
          await spanningTree({ ...bindItems(items, { metric }).problem, ...more }, options)
        ).heights.toSorted();
      expect(await span(logged(blocks, claims).metric, { engines })).toEqual(await span(blocks));
    }
  });
});

describe("the calls", () => {
  const count = async (claims, options) => {
    const { log, metric } = logged(blocks, claims);
    await cluster(places(600), { metric, engines, ...options });
    return log;
  };

  test("fall with each claim", async () => {
    expect((await count(CLAIMS.atLeast)).calls).toBeLessThan(4 * 600);
    expect((await count(CLAIMS.both)).calls).toBeLessThan(4 * 600);
    expect((await count(CLAIMS.triangle)).calls).toBeLessThan(12 * 600);
  });

  test("are as many as the pairs where nothing prunes, and then stop early", async () => {
    const { calls, stopped } = await count(CLAIMS.nothing);
    expect(calls).toBe(pairsOf(600));
    expect(stopped).toBeGreaterThan(0.9 * calls);
  });

  test("are few among copies", async () => {
    const { log, metric } = logged(blocks);
    await cluster(places(600, 1), { metric, engines });
    expect(log.calls).toBeLessThan(3 * 600);
  });

  test("fall with a floor", async () => {
    const items = places(600);
    const { log, metric } = logged(blocks);
    const writePoint = (item, target, offset) => target.set([items[item].x, items[item].y], offset);
    const geometry = {
      kind: "floor",
      dimensions: 2,
      writePoint,
      floor: { op: "norm", first: 0, count: 2, p: 2 },
    };
    await expectExact(
      items,
      { name: "floored", bind: (...rest) => ({ ...metric.bind(...rest), geometry }) },
      blocks,
    );
    expect([log.calls < 4 * 600, log.repeats]).toEqual([true, 0]);
  });

  test("reach the progress and the review", async () => {
    const slow = (a, b) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1) && blocks(a, b);
    const { log, metric } = logged(slow, CLAIMS.atLeast);
    const { problem } = bindItems(places(40), { metric });
    const reported = [];
    const edges = await spanningTree(problem, {
      engines,
      onProgress: ({ calls }) => calls && reported.push(calls),
    });
    expect(reported.length).toBeGreaterThan(0);
    expect(Math.max(...reported)).toBeLessThanOrEqual(log.calls);
    expect(problem.dissimilarity.review(edges)).toMatchObject([
      { code: "PAIRS_MEASURED", text: expect.stringContaining(`${log.calls} of the 780 pairs`) },
    ]);
  });
});

test("one item needs no call, and groups may be at Infinity", async () => {
  expect(
    (await cluster([1], { metric: costly({ distance: () => NaN }), engines, engine: "by-bounds" })).size,
  ).toBe(1);
  const apart = (a, b) => (a.kind === b.kind ? blocks(a, b) : Infinity);
  for (const claims of Object.values(CLAIMS))
    await expectExact(places(90, 20), logged(apart, claims).metric, apart);
});

test("rounding neither hides a pair nor counts as an untrue claim", async () => {
  // On a line every triangle is flat, and tenths round both ways.
  const along = (a, b) => Math.abs(0.1 * a.x - 0.1 * b.x);
  const claims = { triangle: true, atLeast: (a, b) => 0.1 * Math.abs(a.x - b.x) };
  await expectExact(places(200, 300), logged(along, claims).metric, along);
  await expectExact(places(200, 300), logged(along, { triangle: true }).metric, along);
});

test("a wrapper that copies the claim beside another distance is not believed", async () => {
  const items = places(40, 20);
  const bound = logged(blocks, CLAIMS.both).metric.bind(items, String);
  const tree = await cluster({ ...bound, distance: (i, j) => bound.distance(i, j) / 100 }, { engines });
  const expected = await cluster(items, { metric: (a, b) => blocks(a, b) / 100 });
  expect([tree.engine, tree.heights]).toEqual(["prim", expected.heights]);
});

describe("a fault stops the run and names the items", () => {
  const items = places(100);
  const run = (metric, options) => cluster(items, { metric, engines, ...options }).catch((error) => error);

  test.each([{}, { maxHeight: 1 }])("an untrue atLeast, with %o", async (options) => {
    const error = await run(costly({ distance: line, atLeast: blocks }), options);
    const [a, b] = error.items;
    expect([error.code, blocks(items[a], items[b]) > line(items[a], items[b])]).toEqual([
      "UNTRUE_CLAIM",
      true,
    ]);
    expect(error.message).toContain(`atLeast is untrue: row ${a} and row ${b}`);
  });

  test("an untrue triangle", async () => {
    const squared = (a, b) => line(a, b) ** 2;
    const error = await run(costly({ distance: squared, triangle: true }));
    const [a, b, c] = error.items.map((item) => items[item]);
    expect(error.message).toMatch(/triangle is untrue/);
    expect(Math.abs(squared(a, c) - squared(b, c))).toBeGreaterThan(squared(a, b));
  });

  test.each([
    [{ distance: () => -1 }, "BAD_DISTANCE", /is -1/],
    [{ distance: async () => 1 }, "BAD_DISTANCE", /a promise.*costly\(\{ distances \}\)/],
    [{ distance: (a) => a.no.such }, "METRIC_FAILED", /failed: Cannot read/],
    [{ distance: line, atLeast: () => undefined }, "BAD_DISTANCE", /bound .* is undefined/],
    [
      { distances: () => Promise.reject(new Error("503")) },
      "METRIC_FAILED",
      /row \d+ with row \d+.*failed: 503/,
    ],
    [{ distances: async () => [1] }, "BAD_DISTANCE", /row \d+ with row \d+.*gave a list of 1/],
    [{ distances: async () => {} }, "BAD_DISTANCE", /gave undefined/],
    [
      { distances: async (pairs) => pairs.map(() => null) },
      "BAD_DISTANCE",
      /between row \d+ and row \d+ is null/,
    ],
  ])("%o", async (options, code, message) => {
    const error = await run(costly(options));
    expect([error.code, error.items.length > 1]).toEqual([code, true]);
    expect(error.message).toMatch(message);
  });

  test("an engine that cannot wait", async () => {
    expect(await run(logged(line, { isAsync: true }).metric, { engine: "prim" })).toMatchObject({
      code: "CANNOT_WAIT",
    });
  });
});

describe("an asynchronous metric", () => {
  const nap = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  test("keeps to its batch size and concurrency, and its timing does not change the tree", async () => {
    const items = places(200, 25);
    let [running, most, largest] = [0, 0, 0];
    const distances = async (pairs) => {
      [most, largest] = [Math.max(most, ++running), Math.max(largest, pairs.length)];
      await nap(3 * Math.random());
      running--;
      return pairs.map(([a, b]) => blocks(a, b));
    };
    const tree = await cluster(items, {
      metric: costly({ distances, atLeast: line, batchSize: 9, concurrency: 3 }),
      engines,
    });
    expect([most, largest]).toEqual([3, 9]);
    expect(tree).toEqual(
      await cluster(items, { metric: logged(blocks, { atLeast: line, isAsync: true }).metric, engines }),
    );
  });

  test.each(["abort", "failure"])(
    "is not called again after an %s, even if a batch never ends",
    async (kind) => {
      const controller = new AbortController();
      let batches = 0;
      const distances = async (pairs, { signal }) => {
        const batch = ++batches;
        expect(signal).toBe(controller.signal);
        await nap(1);
        if (batch === 3 && kind === "failure") throw new Error("enough");
        if (batch === 3) await new Promise(() => controller.abort(new Error("enough")));
        return pairs.map(([a, b]) => line(a, b));
      };
      const metric = costly({ distances, batchSize: 1, concurrency: 2 });
      await expect(cluster(places(200), { metric, engines, signal: controller.signal })).rejects.toThrow(
        "enough",
      );
      const before = batches;
      await nap(20);
      expect([batches, before <= 5]).toEqual([before, true]);
    },
  );
});
