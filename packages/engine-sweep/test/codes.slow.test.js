import { hamming } from "@primlink/metric-hamming";
import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import {
  expectPath,
  expectPrimsForest,
  expectPrimsHeights,
  expectSameBytesAnywhere,
  pathsOf,
} from "./against-prim.js";

/**
 * Each row is an earlier one with up to three codes drawn anew, or with a chance of `leaps` with up to all of them.
 * A share of the rows then lose a few codes to 0.
 */
function descendants(rows, columns, { codes, leaps, incomplete = 0 }) {
  const random = seededRandom(5);
  const below = (end) => Math.floor(random() * end);
  const data = new Uint16Array(rows * columns).fill(1);
  for (let row = 1; row < rows; row++) {
    const parent = below(row) * columns;
    data.copyWithin(row * columns, parent, parent + columns);
    for (let changes = below(random() < leaps ? 3 * columns : 4); changes > 0; changes--)
      data[row * columns + below(columns)] = codes[below(codes.length)];
  }
  for (let row = 0; row < rows; row++) {
    for (let lost = random() < incomplete ? 1 + below(6) : 0; lost > 0; lost--)
      data[row * columns + below(columns)] = 0;
  }
  return { data, rows, columns };
}

const withMissing = hamming({ missing: [0] });
const FEW = [1, 2, 3, 4, 5, 6, 7];
const ONE_LOW_BYTE = [1, 2, 3, 255, 256, 257, 258, 512, 513];

describe.each([
  ["few codes", { codes: FEW }, hamming()],
  ["0 as a code", { codes: [0, ...FEW], incomplete: 0.5 }, hamming()],
  ["missing codes", { codes: FEW, incomplete: 0.7 }, withMissing],
  ["codes that share their low byte", { codes: ONE_LOW_BYTE }, hamming()],
  ["those and missing codes", { codes: ONE_LOW_BYTE, incomplete: 0.7 }, withMissing],
])("long rows in families, with %s,", (_, kind, metric) => {
  const items = descendants(640, 530, { ...kind, leaps: 0.04 });
  test("are sketched and walked, and have Prim's heights", async () => {
    const paths = await pathsOf(() => expectPrimsHeights(items, metric));
    expect(paths).toEqual(expect.arrayContaining(["code sketches", "walk"]));
  });
  test("give the same bytes anywhere", () => expectSameBytesAnywhere(items, { metric }));
});

test("long rows in families have Prim's cores, and his forest across a split", async () => {
  const items = descendants(640, 530, { codes: ONE_LOW_BYTE, leaps: 0.01, incomplete: 0.7 });
  await expectPath("walk", () => expectPrimsHeights(items, withMissing, { minSamples: 6 }));
  await expectPath("walk", () => expectPrimsForest(items, withMissing, 300));
});

test("long rows of bits have Prim's heights, though a count passes 255", () =>
  expectPath("bit tables", () =>
    expectPrimsHeights(descendants(500, 700, { codes: [0, 1], leaps: 0.2 }), hamming()),
  ));

describe.each([
  ["bits", descendants(2600, 64, { codes: [0, 1], leaps: 0.3 }), hamming()],
  ["codes", descendants(2600, 29, { codes: ONE_LOW_BYTE, leaps: 0.3 }), hamming()],
  [
    "codes that are missing in some rows",
    descendants(2600, 29, { codes: FEW, leaps: 0.3, incomplete: 0.04 }),
    withMissing,
  ],
])("under a ceiling, %s", (_, items, metric) => {
  test("meet by their bands, and have Prim's heights", async () => {
    await expectPath("dealByBand", () => expectPrimsHeights(items, metric, { maxHeight: 1 }));
  });
  test("give the same bytes anywhere", () => expectSameBytesAnywhere(items, { metric, maxHeight: 1 }));
});

test.each([
  ["cores", (items) => expectPrimsHeights(items, withMissing, { maxHeight: 1, minSamples: 2 })],
  ["a split", (items) => expectPrimsForest(items, withMissing, 1400, 1)],
])("bands are exact with %s", async (_, check) => {
  const items = descendants(2600, 29, { codes: FEW, leaps: 0.3, incomplete: 0.02 });
  await expectPath("dealByBand", () => check(items));
});
