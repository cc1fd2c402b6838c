import { cluster } from "@primlink/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gap } from "./fixtures/gap.js";
import { engines, places } from "./places.js";

async function run(threads, options, more) {
  const log = new Int32Array(new SharedArrayBuffer(4 * 90 * 90)).fill(+(threads === 1), 0, 1);
  const items = places(90, 400).map((place) => ({ ...place, log }));
  const tree = await cluster(items, { metric: gap(options), engines, threads, ...more }).catch(
    (error) => error,
  );
  return { tree, byWorkers: log[0], repeats: log.subarray(1).filter((count) => count > 1).length };
}

beforeEach(
  () => void vi.spyOn(process.getBuiltinModule("node:os"), "availableParallelism").mockReturnValue(4),
);
afterEach(() => vi.restoreAllMocks());

test.each([{}, { minSamples: 3 }])(
  "workers give the very same tree with %o, and repeat only their probes",
  async (more) => {
    const { tree, byWorkers, repeats } = await run(3, {}, more);
    expect(tree).toEqual((await run(1, {}, more)).tree);
    expect([tree.engine, byWorkers > 0, repeats <= 2]).toEqual(["by-bounds", true, true]);
  },
);

test("a worker that dies costs only time", async () => {
  const { tree, byWorkers } = await run(2, { fault: "exit" });
  expect([tree, byWorkers > 0]).toEqual([(await run(1, { fault: "exit" })).tree, true]);
});

test("a bad distance is the same error on any number of threads", async () => {
  const [alone, shared] = [await run(1, { fault: "NaN" }), await run(2, { fault: "NaN" })];
  expect([shared.tree.code, shared.tree.message]).toEqual(["BAD_DISTANCE", alone.tree.message]);
});
