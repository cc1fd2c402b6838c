import { execFileSync } from "node:child_process";
import { field, weightedSum } from "@primlink/compose";
import { cluster, defineMetric, findNeighbours, prim, spanningTree } from "@primlink/core";
import { ml } from "@primlink/metric-ml-distance";
import { engineSuite, seededRandom } from "@primlink/testing";
import { enlist } from "@primlink/threads";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { parallel } from "../src/index.js";
import plugin, { costly, settings } from "./fixtures/costly.js";

vi.mock("@primlink/threads", { spy: true });

const SIZE = 48;

/** Few values, so ties abound; those of unlike sign are at Infinity. */
function makeItems(size = SIZE) {
  const random = seededRandom(size);
  const log = new Int32Array(new SharedArrayBuffer(4 * size * size));
  return Array.from({ length: size }, (_, index) => ({ index, value: Math.floor(12 * random()) - 3.5, log }));
}
const bytesOf = ({ order, heights, attachedTo }) => ({ order, heights, attachedTo });
const reference = async (size) => bytesOf(await cluster(makeItems(size), { metric: costly({ nap: 0 }) }));

let notes = [];
const onProgress = ({ note }) => note && notes.push(note);
const run = (items, metric, options) =>
  cluster(items, { metric, engines: [parallel()], threads: 2, onProgress, ...options });
/** How many workers each run has asked the pool for. */
const hired = () => enlist.mock.calls.map(([, count]) => count);
/** How often each pair was measured, for those that were. */
const countsOf = ([{ log }]) => [...log.entries()].filter(([cell, count]) => cell > 0 && count > 0);

beforeEach(() => {
  notes = [];
  enlist.mockClear();
  vi.spyOn(process.getBuiltinModule("node:os"), "availableParallelism").mockReturnValue(4);
});

for (const { name, run } of engineSuite(parallel(), { size: 400 })) test(name, run);

describe("sharing the work", () => {
  test.each([2, 4])("%d threads give the very tree of prim, measuring each pair once", async (threads) => {
    const items = makeItems();
    const tree = await run(items, costly(), { threads });
    expect(bytesOf(tree)).toEqual(await reference());
    expect([tree.engine, hired(), notes]).toEqual(["parallel", [threads - 1], []]);
    const [byWorkers, ...counts] = items[0].log;
    expect(byWorkers).toBeGreaterThan(0);
    expect(counts.filter((count) => count > 0)).toHaveLength((SIZE * (SIZE - 1)) / 2);
    expect(counts.filter((count) => count > 1).length, "only the probes are repeated").toBeLessThanOrEqual(4);
  });

  test("a composition of named parts needs no module of its own", async () => {
    const items = makeItems().map((item) => ({ inner: item, side: [item.index % 3] }));
    const composed = (part) =>
      weightedSum([
        [1, field("inner", part)],
        [0.5, field("side", ml.canberra())],
      ]);
    const tree = await run(items, composed(costly()));
    expect([tree.engine, notes, items[0].inner.log[0] > 0]).toEqual(["parallel", [], true]);
    expect(bytesOf(tree)).toEqual(bytesOf(await cluster(items, { metric: composed(costly({ nap: 0 })) })));
  });

  test.each([2, 7, SIZE])(
    "with minSamples %d, workers share both the cores and the tree",
    async (minSamples) => {
      const items = makeItems();
      // Once the cores are found, the calling thread waits for a worker again.
      const shares = [];
      const spanning = parallel();
      const engine = {
        ...spanning,
        run: (problem, context) =>
          shares.push(Atomics.exchange(items[0].log, 0, 0)) && spanning.run(problem, context),
      };
      const tree = await run(items, costly(), { engine, minSamples });
      expect([shares[0] > 0, items[0].log[0] > 0, notes]).toEqual([true, true, []]);
      const expected = await cluster(makeItems(), { metric: costly({ nap: 0 }), minSamples });
      expect([bytesOf(tree), tree.cores]).toEqual([bytesOf(expected), expected.cores]);
    },
  );

  test.each([
    [
      "a tree",
      (problem, options) =>
        spanningTree({ ...problem, split: 40 }, options).then(({ heights }) => heights.toSorted()),
    ],
    ["neighbours", (problem, options) => findNeighbours(problem, { ranks: [1, 3], from: 40 }, options)],
  ])("for %s of new items, only their pairs with the old are measured", async (_, find) => {
    const problemOf = (items, metric) => ({
      dissimilarity: metric.bind(items, String),
      source: { metric, items },
    });
    const items = makeItems();
    const found = await find(problemOf(items, costly()), { engines: [parallel()], threads: 2 });
    expect(found).toEqual(await find(problemOf(makeItems(), costly({ nap: 0 }))));
    expect(items[0].log[0]).toBeGreaterThan(0);
    expect(countsOf(items).filter(([cell]) => cell < 40 * SIZE && cell % SIZE >= 40)).toHaveLength(40 * 8);
    expect(countsOf(items)).toHaveLength(40 * 8);
  });

  test("a metric is found in its module's default plugin", async () => {
    const items = makeItems();
    await run(items, plugin.metrics[0]());
    expect(items[0].log[0]).toBeGreaterThan(0);
  });

  test("an ml metric runs on the rows of a matrix", async () => {
    const matrix = {
      data: Float32Array.from({ length: 1200 * 40 }, seededRandom(1)),
      rows: 1200,
      columns: 40,
    };
    const metric = ml.kullbackLeibler({ symmetrize: "sum", normalize: true });
    expect(bytesOf(await run(matrix, metric))).toEqual(bytesOf(await cluster(matrix, { metric })));
    expect([hired(), notes]).toEqual([[1], []]);
  });

  test("a small input, or one thread, starts no worker", async () => {
    await run(makeItems(8), costly({ nap: 0 }), { threads: 8 });
    await run(makeItems(12), costly(), { threads: 1 });
    expect(hired()).toEqual([]);
  });
});

describe("choosing the engine", () => {
  test.each([1, 2])("on %d threads a module gets it, and a closure gets prim", async (threads) => {
    expect((await run([[1], [2], [4]], ml.canberra(), { threads })).engine).toBe("parallel");
    expect((await run([1, 2, 4], (a, b) => Math.abs(a - b), { threads })).engine).toBe("prim");
  });

  test("a little work that is known to be cheap is left to prim", async () => {
    expect((await run([[1], [2], [4]], ml.euclidean())).engine).toBe("prim");
  });

  test("it yields to a better algorithm", async () => {
    const better = { ...prim, name: "better", cost: (problem) => prim.cost(problem) / 2 };
    expect((await run([[1], [2]], ml.canberra(), { engines: [parallel(), better] })).engine).toBe("better");
  });

  test("it declines where there are no worker threads, as in a browser", () => {
    const metric = ml.manhattan();
    const problem = { dissimilarity: metric.bind([1, 2], String), source: { metric, items: [1, 2] } };
    vi.stubGlobal("process", undefined);
    const cost = parallel().cost(problem);
    vi.unstubAllGlobals();
    expect(cost).toBeUndefined();
  });
});

describe("when workers cannot help, the tree is still right", () => {
  test.each(["exit", "workers"])("the fault %s in the middle of a job", async (fault) => {
    const items = makeItems();
    expect(bytesOf(await run(items, costly({ fault })))).toEqual(await reference());
    expect(items[0].log[0]).toBeGreaterThan(0);
  });

  /** Once a note says that no worker will come, the metric need not nap for one. */
  const hurryOnNote =
    (items) =>
    ({ note }) =>
      note && notes.push(note) && Atomics.store(items[0].log, 0, 1);
  const elsewhere = (module) => defineMetric({ ...costly.definition, module })();
  class Item {}
  test.each([
    ["a module that throws", elsewhere("data:text/javascript,throw new Error('Broken')"), {}, /Broken/],
    ["a module without the metric", elsewhere("data:text/javascript,"), {}, /does not export the costly/],
    ["an item with a method", costly(), { describe() {} }, /cannot be copied/],
    ["an item with an instance", costly(), { kind: new Item() }, /cannot be copied/],
  ])("%s", async (_, metric, extra, note) => {
    const items = makeItems(20).map((item) => ({ ...item, ...extra }));
    expect(bytesOf(await run(items, metric, { onProgress: hurryOnNote(items) }))).toEqual(
      await reference(20),
    );
    expect(notes).toEqual([expect.stringMatching(note)]);
  });

  test("a metric that depends on state which workers lack", async () => {
    settings.factor = 3;
    try {
      const items = makeItems(20);
      expect(bytesOf(await run(items, costly(), { onProgress: hurryOnNote(items) }))).toEqual(
        await reference(20),
      );
      expect(notes).toEqual([expect.stringMatching(/other distances/)]);
    } finally {
      settings.factor = 1;
    }
  });

  const script = new URL("fixtures/script.js", import.meta.url);
  test.each([
    ["is the main script", ["fixtures/script.js"], /^running on fewer threads: .*main script.*\n37\n$/],
    [
      "clusters when imported",
      ["--input-type=module", "--eval", `import "${script}"`],
      /^running on fewer threads: .*clusters when imported.*\n37\n$/,
    ],
  ])("a module that %s", (_, command, output) => {
    expect(execFileSync(process.execPath, command, { cwd: import.meta.dirname, encoding: "utf8" })).toMatch(
      output,
    );
  });
});

describe("stopping", () => {
  const labels = Array.from({ length: SIZE }, (_, index) => `n${index}`);
  const failure = (fault, threads) =>
    run(makeItems(), costly({ fault, nap: threads === 1 ? 0 : 10 }), { threads, labels }).catch(
      (error) => error,
    );

  test("a bad distance names its rows, the same on any number of threads", async () => {
    const [alone, shared] = [await failure("NaN", 1), await failure("NaN", 3)];
    const [a, b] = shared.items;
    expect([shared.code, a >= 30, b % 7]).toEqual(["BAD_DISTANCE", true, 0]);
    expect(shared.message).toContain(`row ${a} ("n${a}") and row ${b} ("n${b}")`);
    expect(shared.message).toBe(alone.message);
  });

  test("the metric's own error arrives as it was thrown", async () => {
    const error = await failure("throw", 2);
    expect([error.constructor, hired()]).toEqual([RangeError, [1]]);
    expect(error.message).toBe((await failure("throw", 1)).message);
  });

  test("a run can be cancelled while a worker is stuck in the metric", async () => {
    const items = makeItems();
    const controller = new AbortController();
    const cancel = ({ fraction }) => items[0].log[0] > 0 && fraction > 0.9 && controller.abort("enough");
    const stuck = run(items, costly({ fault: "hang" }), { signal: controller.signal, onProgress: cancel });
    await expect(stuck).rejects.toBe("enough");
    // The pool has as many workers as ever, so the next run gets them all.
    const next = makeItems();
    await run(next, costly(), { threads: 4 });
    expect(next[0].log[0]).toBeGreaterThan(0);
  });
});
