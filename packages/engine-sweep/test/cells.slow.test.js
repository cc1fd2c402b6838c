import { euclidean } from "@primlink/metric-euclidean";
import { describe, test } from "vitest";
import {
  expectPath,
  expectPrimsForest,
  expectPrimsHeights,
  expectSameBytesAnywhere,
} from "./against-prim.js";
import { cloud, topics } from "./clouds.js";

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
