import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import {
  assign,
  cluster,
  cosine,
  euclidean,
  hamming,
  hdbscan,
  hdbscanCut,
  kdtree,
  manhattan,
  sweep,
  weightedSum,
} from "../src/index.js";

/** Synthetic: rows of small whole numbers, full of ties and duplicates. */
const rows = (length, columns, seed) =>
  Array.from({ length }, (_, row) =>
    Array.from(
      { length: columns },
      (_, column) => 1 + Math.floor(6 * Math.sin(seed + row * row * (column + 1)) ** 2),
    ),
  );

test.each([
  ["kdtree", euclidean(), 3],
  ["kdtree", manhattan(), 3],
  ["sweep", cosine(), 3],
  ["sweep", hamming(), 6],
])("assign on %s gives a scan's answer, ties included (%#)", async (engine, metric, columns) => {
  const [items, newItems] = [rows(400, columns, 1), rows(100, columns, 2)];
  for (const minSamples of [1, 4]) {
    const known = { items, metric, tree: await cluster(items, { metric, minSamples }) };
    const run = async (engine) => {
      const engines = new Set();
      const found = await assign(newItems, {
        ...known,
        engine,
        onProgress: (report) => engines.add(report.engine),
      });
      const { clusters, columns } = found.partition(hdbscanCut());
      return [engines, found.nearest, found.distances, clusters, columns];
    };
    expect(await run(engine)).toEqual((await run("prim")).with(0, new Set([engine])));
  }
});

test.each([
  ["sweep", 0.01],
  ["prim", 1000],
])("%s is chosen where a function that no floor knows of has a weight of %d", async (expected, weight) => {
  const items = rows(1500, 64, 1);
  const metric = weightedSum([
    [1, euclidean()],
    [weight, (a, b) => Number(a[0] !== b[0])],
  ]);
  expect((await cluster(items, { metric })).engine).toBe(expected);
});

test.each([
  ["kdtree", 2, { minSamples: 500 }],
  ["sweep", 16, {}],
  ["kdtree", 16, { maxHeight: 0.01 }],
])("%s states the least cost for 60,000 points in %i dimensions, given %o", (expected, columns, asked) => {
  const data = Float64Array.from({ length: 60_000 * columns }, seededRandom(1));
  const problem = { dissimilarity: euclidean().bind({ data, rows: 60_000, columns }, String), ...asked };
  expect(kdtree().cost(problem) < sweep().cost(problem) ? "kdtree" : "sweep").toBe(expected);
});

test("an engine that must have its cores found for it is not chosen as if they were free", async () => {
  const data = Float64Array.from({ length: 8000 * 32 }, seededRandom(1));
  expect((await cluster({ data, rows: 8000, columns: 32 }, { minSamples: 400 })).engine).toBe("sweep");
});

test("hdbscan is Euclidean by default, on the fast engines", async () => {
  const { tree, clusters } = await hdbscan([0, 1, 2, 4, 14, 16, 18, 50], { minSize: 3, engine: "kdtree" });
  expect([tree.metric, tree.engine, clusters.join()]).toEqual(["euclidean", "kdtree", "0,0,0,0,1,1,1,-1"]);
});
