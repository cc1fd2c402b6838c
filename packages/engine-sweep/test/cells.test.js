import { euclidean } from "@primlink/metric-euclidean";
import { describe, expect, test, vi } from "vitest";
import {
  expectPath,
  expectPrimsForest,
  expectPrimsHeights,
  expectSameBytesAnywhere,
} from "./against-prim.js";
import { centre, cloud } from "./clouds.js";

/** Topics of unlike sizes, with strays, and on a grid so that many pairs tie. */
const topics = (spread) => (row, column, noise) => {
  const value = row % 97 ? centre(Math.clz32(row % 61) + (row % 3), column) + spread * noise() : 4 * noise();
  return Math.round(16 * value) / 16;
};

describe.each([
  ["a whole tree", 3400, {}],
  ["cores", 3400, { minSamples: 4 }],
  ["a ceiling", 1200, { maxHeight: 0.6 }],
])("for %s, clustered points", (_, rows, options) => {
  const items = cloud(rows, 12, topics(0.5));
  test("are sorted into cells, and have Prim's heights", async () => {
    await expectPath("followLeaders", () => expectPrimsHeights(items, euclidean(), options));
  });
  test("give the same bytes anywhere", () =>
    expectSameBytesAnywhere(items, { metric: euclidean(), ...options }));
});

test.each([
  ["a ceiling", (items) => expectPrimsHeights(items, euclidean(), { maxHeight: 4.5 })],
  ["a ceiling and a split", (items) => expectPrimsForest(items, euclidean(), 1000, 4.5)],
])("cells that overlap in many dimensions are exact with %s", async (_, check) => {
  await expectPath("followLeaders", () => check(cloud(1800, 60, topics(1.6))));
});

/** The goals of the sweeps on one thread, in turn, and when the nearest were known. `isFull` fakes a lack of room before then. */
async function stepsOf(check, isFull) {
  const steps = [];
  const note = (step) => step === steps.at(-1) || steps.push(step);
  const instantiate = WebAssembly.instantiate;
  const spy = vi.spyOn(WebAssembly, "instantiate").mockImplementation(async (...args) => {
    const { exports } = await instantiate(...args);
    const sweepTile = (tile, goal) => {
      note(["rough", "tree", "nearest"][goal]);
      return exports.sweepTile(tile, goal) || (isFull && goal === 1 && !steps.includes("known"));
    };
    const putInnerEdgesFirst = () => note("known") && exports.putInnerEdgesFirst();
    return { exports: { ...exports, sweepTile, putInnerEdgesFirst } };
  });
  await check().finally(() => spy.mockRestore());
  return steps.join();
}

const overlapping = cloud(3400, 50, topics(1.6));
const withCopies = cloud(4000, 12, (row, column, noise) =>
  row % 9 ? topics(0.5)(row, column, noise) : centre(row % 700, column),
);

test.each([
  ["that overlap", overlapping, false, "rough,nearest,tree,known,tree"],
  ["with copies", withCopies, false, "rough,nearest,tree,known,tree"],
  ["with no room for the pairs across them", withCopies, true, "rough,nearest,tree,nearest,known,tree"],
])("one sweep across cells serves the cores and the tree, for cells %s", async (_, items, isFull, steps) => {
  const check = () => expectPrimsHeights(items, euclidean(), { minSamples: 6, threads: 1 });
  expect(await stepsOf(check, isFull)).toBe(steps);
});
