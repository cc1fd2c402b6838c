import { euclidean } from "@primlink/metric-euclidean";
import { test } from "vitest";
import { expectPrimsForest, expectPrimsHeights, expectSameBytesAnywhere } from "./against-prim.js";
import { CLOUDS, cloud } from "./clouds.js";

// Tables need a few hundred rows that all come before the columns.
const ROWS = 1100;

const TABULATED = {
  ...CLOUDS,
  "heavy tails, which reach past the grid": (_, __, noise) => Math.tan(2.9 * noise()),
  // Near pairs then differ on every axis by less than a run of cells, and may fall either side of its edge.
  "near twins": (row, column, noise) => Math.sin(7919 * (row >> 2) * (column + 1) ** 2) + 0.05 * noise(),
};

test.each(Object.entries(TABULATED))("with tables, the heights are Prim's on %s", (_, value) =>
  expectPrimsHeights(cloud(ROWS, 11, value), euclidean()),
);

test.each([8, 17, 32, 47])("tables are exact in %i dimensions", (columns) =>
  expectPrimsHeights(cloud(ROWS, columns, CLOUDS.noise), euclidean()),
);

test.each([0.04, 0.06, 0.5])("tables are exact under a ceiling of %f", async (maxHeight) => {
  const items = cloud(ROWS, 9, TABULATED["near twins"]);
  await expectPrimsHeights(items, euclidean(), { maxHeight });
  await expectPrimsForest(items, euclidean(), 550, maxHeight);
});

test.each([{}, { minSamples: 5 }])("tables change no byte of a tree with ties, given %o", (options) => {
  const items = cloud(3000, 12, CLOUDS["decimals, whose distances tie but for rounding"]);
  return expectSameBytesAnywhere(items, { metric: euclidean(), ...options });
});
