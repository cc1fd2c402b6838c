import { euclidean } from "@primlink/metric-euclidean";
import { beforeEach, test } from "vitest";
import {
  expectPath,
  expectPrimsForest,
  expectPrimsHeights,
  expectSameBytesAnywhere,
  probeGives,
} from "./against-prim.js";
import { CLOUDS, cloud } from "./clouds.js";

// Tables need a few hundred rows that all come before the columns, and bounds that leave few pairs in doubt.
const ROWS = 2600;

// Where bytes multiply fast, sketches would take the place of the tables.
beforeEach(() => probeGives(0).mockRestore);

const byTables = (check) => expectPath("point tables", check);

const DECIMALS = "decimals, whose distances tie but for rounding";
const TABULATED = {
  [DECIMALS]: CLOUDS[DECIMALS],
  "far outliers": CLOUDS["far outliers"],
  "heavy tails, which reach past the grid": (_, __, noise) => Math.tan(2.9 * noise()),
  // Near pairs then differ on every axis by less than a run of cells, and may fall either side of its edge.
  "near twins": (row, column, noise) => Math.sin(7919 * (row >> 2) * (column + 1) ** 2) + 0.05 * noise(),
};

test.each(Object.entries(TABULATED))("with tables, the heights are Prim's on %s", (_, value) =>
  byTables(() => expectPrimsHeights(cloud(ROWS, 11, value), euclidean())),
);

test.each(Object.entries(CLOUDS))(
  "where tables are tried and may give up, the heights are Prim's on %s",
  (_, value) => expectPrimsHeights(cloud(1100, 11, value), euclidean()),
);

test.each([10, 17, 32, 39])("tables are exact in %i dimensions", (columns) =>
  byTables(() => expectPrimsHeights(cloud(ROWS, columns, CLOUDS.noise), euclidean())),
);

test.each([0.04, 0.06, 0.5])("tables are exact under a ceiling of %f", async (maxHeight) => {
  const items = cloud(1100, 10, TABULATED["near twins"]);
  await byTables(() => expectPrimsHeights(items, euclidean(), { maxHeight }));
  await byTables(() => expectPrimsForest(items, euclidean(), 550, maxHeight));
});

test.each([{}, { minSamples: 5 }])("tables change no byte of a tree with ties, given %o", (options) => {
  const items = cloud(3000, 12, CLOUDS[DECIMALS]);
  return byTables(() => expectSameBytesAnywhere(items, { metric: euclidean(), ...options }));
});
