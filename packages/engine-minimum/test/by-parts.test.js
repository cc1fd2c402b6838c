import { cluster, findNeighbours } from "@primlink/core";
import { kdtree } from "@primlink/engine-kdtree";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { byParts } from "../src/index.js";

const engines = [byParts(), kdtree()];
const leastOf = (...parts) => ({
  size: parts[0].size,
  distance: (i, j) => Math.min(...parts.map(({ distance }) => distance(i, j))),
  leastOf: parts,
});

/** Points on a coarse grid, so full of ties and duplicates. */
function grid(size, dimensions, side, seed) {
  const random = seededRandom(seed);
  const points = Array.from({ length: size }, () =>
    Array.from({ length: dimensions }, () => Math.floor(side * random())),
  );
  return euclidean().bind(points, String);
}

const islands = (size, count) => ({
  size,
  distance: (i, j) => (i % count === j % count ? Math.abs(i - j) / 50 : Infinity),
});
const sorted = ({ heights }) => heights.toSorted();

describe.each([
  ["two grids", leastOf(grid(900, 2, 90, 1), grid(900, 3, 25, 2))],
  [
    "a nested minimum with a bare part",
    leastOf(leastOf(grid(300, 2, 60, 3), islands(300, 7)), grid(300, 1, 2000, 4)),
  ],
  ["groups at Infinity", leastOf(islands(120, 6), islands(120, 9))],
  ["one item", leastOf(islands(1, 1), islands(1, 1))],
])("%s", (_, whole) => {
  const minSamples = Math.min(5, whole.size);
  test.each([{}, { minSamples }, { maxHeight: 1 }, { minSamples, maxHeight: 2 }])(
    "equals Prim with %o",
    async (options) => {
      const tree = await cluster(whole, { ...options, engines, engine: "by-parts" });
      const expected = await cluster(whole, options);
      expect(sorted(tree)).toEqual(sorted(expected));
      expect(tree.cut({ height: 1 })).toEqual(expected.cut({ height: 1 }));
      expect(tree.cores).toEqual(expected.cores);
    },
  );

  test.each([{ ranks: [2, 4] }, { ranks: [1, 1], from: Math.ceil(whole.size / 2) }])(
    "finds the neighbours %o",
    async (query) => {
      const problem = { dissimilarity: whole };
      expect(await findNeighbours(problem, query, { engines, engine: "by-parts" })).toEqual(
        await findNeighbours(problem, query),
      );
    },
  );
});

test("is chosen for a large minimum, and measures few pairs", async () => {
  let calls = 0;
  const counted = (part) => ({
    ...part,
    distance(i, j) {
      calls++;
      return part.distance(i, j);
    },
  });
  const tree = await cluster(leastOf(counted(grid(5000, 2, 500, 5)), counted(grid(5000, 2, 500, 6))), {
    engines,
  });
  expect(tree.engine).toBe("by-parts");
  expect(calls).toBeLessThan(10 * 5000);
});

test("declines what is no minimum", () => {
  expect(byParts().cost({ dissimilarity: grid(5000, 2, 500, 5) })).toBeUndefined();
});
