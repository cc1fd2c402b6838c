import { cluster } from "@primlink/core";
import { cosine } from "@primlink/metric-cosine";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  engine,
  expectPrimsForest,
  expectPrimsHeights,
  expectSameBytesAnywhere,
  sortedHeights,
} from "./against-prim.js";
import { CLOUDS, centre, cloud } from "./clouds.js";

/** Counts how often the engine reads a point: once to store it, and again when it measures pairs. */
async function countReads(items) {
  const { geometry, ...rest } = euclidean().bind(items, String);
  let reads = 0;
  const writePoint = (...args) => {
    reads++;
    geometry.writePoint(...args);
  };
  await cluster({ ...rest, geometry: { ...geometry, writePoint } }, { engine });
  return reads;
}

describe.each(Object.entries(CLOUDS))("on %s", (_, value) => {
  test.each([3, 24])("the heights are Prim's to the last bit, in %i dimensions", (columns) =>
    expectPrimsHeights(cloud(900, columns, value), euclidean()),
  );
});

test("the heights are Prim's on any mixture of those clouds", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...Object.values(CLOUDS)), { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 600 }),
      fc.integer({ min: 1, max: 40 }),
      fc.nat(),
      async (values, rows, columns, seed) => {
        const items = cloud(
          rows,
          columns,
          (row, ...rest) => values[Math.floor((row * values.length) / rows)](row, ...rest),
          seed,
        );
        const expected = await sortedHeights(items, { metric: euclidean() });
        const found = await sortedHeights(items, { metric: euclidean(), engine });
        // Edges that differ only by rounding may stand in for each other.
        expect(
          found.filter((height, at) => Math.abs(height - expected[at]) > 1e-14 * expected[at]),
        ).toHaveLength(0);
      },
    ),
    { seed: 7, numRuns: 60 },
  ));

test.each(Object.entries(CLOUDS).slice(0, 6))(
  "on %s, with cores, the heights are Prim's under any ceiling",
  async (_, value) => {
    const items = cloud(300, 6, value);
    const heights = await sortedHeights(items, { metric: euclidean(), minSamples: 4 });
    for (const maxHeight of [heights[75], heights[150], Infinity])
      await expectPrimsHeights(items, euclidean(), { minSamples: 4, maxHeight });
  },
);

test("cosine distance is exact", () =>
  expectPrimsHeights(cloud(900, 48, CLOUDS["forty tight clusters"]), cosine()));

test.each([
  ["noise", 64],
  ["two tight clusters", 64],
  ["forty tight clusters", 64],
  ["tight clusters within tight clusters", 64],
  ["far outliers", 64],
  ["columns of unlike scale", 64],
  ["mostly copies", 64],
])("on %s it measures a few pairs per item", async (name, columns) => {
  expect(await countReads(cloud(3000, columns, CLOUDS[name]))).toBeLessThan(3000 * 10);
});

test("where all distances are equal it measures none of them", async () => {
  expect(await countReads(cloud(600, 600, (row, column) => (row === column) * 0.3))).toBeLessThan(600 * 1.5);
});

test("where the filter can reject nothing, a point is read once for many pairs", async () => {
  const items = cloud(400, 400, (row, column, noise) => (row === column) + 1e-9 * noise());
  expect(await countReads(items)).toBeLessThan(400 * 10);
  await expectPrimsHeights(items, euclidean());
});

test("with a split it finds the forest between the two blocks", () => {
  const items = cloud(2500, 12, (row, column, noise) => centre(row % 5, column) + 1e-6 * noise());
  return expectPrimsForest(items, euclidean(), 900);
});

test("it refuses clearly what cannot fit in WebAssembly's memory", async () => {
  const geometry = { kind: "points", dimensions: 4096, writePoint() {} };
  await expect(cluster({ size: 1e6, distance: () => 0, geometry }, { engine })).rejects.toMatchObject({
    code: "TOO_LARGE",
    message: expect.stringContaining("4 GB"),
  });
});

test.each([
  ["points", cloud(1500, 20, CLOUDS["decimals, whose distances tie but for rounding"]), euclidean()],
  ["clusters", cloud(1500, 20, CLOUDS["forty tight clusters"]), euclidean()],
  ["codes", cloud(1500, 70, (_, __, noise) => Math.round(3 * noise() + 2)), hamming({ missing: [1] })],
])("%s give the same bytes anywhere", (_, items, metric) => expectSameBytesAnywhere(items, { metric }));
