import { cluster } from "@primlink/core";
import * as exported from "@primlink/metric-euclidean";
import { assertSingleLinkage, metricSuite, seededRandom } from "@primlink/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const { euclidean } = exported;
const heightsOf = async (items) => [...(await cluster(items, { metric: euclidean() })).heights];

describe.each([1, 1e200, 1e-200])("at a scale of %d", (scale) => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 40 }, () =>
    Array.from({ length: 3 }, () => scale * Math.floor(4 * random() - 2)),
  );
  for (const { name, run } of metricSuite(euclidean(), rows)) it(name, run);
});

it("agrees with Math.hypot and a naive agglomeration, on ties, duplicates and mixed scales", () => {
  const scales = fc.constantFrom(1, 0.1, 1e-300, 1e-200, 1e-160, 1e-136, 1e154, 1e200, 1e300);
  const inputs = fc.tuple(fc.integer({ min: 1, max: 5 }), scales, scales).chain(([columns, ...units]) => {
    const value = fc
      .tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(...units))
      .map(([x, unit]) => x * unit);
    return fc.array(fc.array(value, { minLength: columns, maxLength: columns }), {
      minLength: 1,
      maxLength: 20,
      size: "max",
    });
  });
  const property = fc.asyncProperty(inputs, async (rows) => {
    const bound = euclidean().bind(rows, String);
    const errors = rows.flatMap((a, i) =>
      rows.map((b, j) => {
        const expected = Math.hypot(...a.map((x, c) => x - b[c]));
        return Math.abs(bound.distance(i, j) - expected) / (expected || Number.MIN_VALUE);
      }),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-15);
    assertSingleLinkage(await cluster(rows, { metric: euclidean() }), bound);
  });
  return fc.assert(property, { seed: 2019, numRuns: 300 });
});

it.each([2 ** 665, 2 ** -665, 2 ** 1020, Number.MIN_VALUE])(
  "measures a 3-4-5 triangle in units of %d",
  async (unit) => {
    expect(
      await heightsOf([
        [0, 0],
        [3 * unit, -4 * unit],
      ]),
    ).toEqual([0, 5 * unit]);
  },
);

it("gives Infinity only for a distance that no number can hold", async () => {
  expect(await heightsOf([0, Number.MAX_VALUE])).toEqual([0, Number.MAX_VALUE]);
  expect(await heightsOf([-Number.MAX_VALUE, Number.MAX_VALUE])).toEqual([0, Infinity]);
});

it("does not cancel for small offsets from 1e9 in 64 dimensions", async () => {
  const rows = [0, 1, 3, 7].map((steps) => new Array(64).fill(1e9 + steps / 1024));
  expect(await heightsOf(rows)).toEqual([0, 1 / 128, 2 / 128, 4 / 128]);
});

it.each([Float32Array, Int32Array, Uint32Array, Uint8Array])(
  "measures a matrix of %o in double precision",
  async (Type) => {
    expect(await heightsOf({ data: Type.of(255, 1, 0, 2), rows: 2, columns: 2 })).toEqual([
      0,
      Math.sqrt(255 ** 2 + 1),
    ]);
  },
);

it("declares its rows as points", () => {
  const { geometry } = euclidean().bind(
    [
      [1, 2],
      [3, 4],
    ],
    String,
  );
  const target = new Float64Array(4);
  geometry.writePoint(1, target, 1);
  expect([geometry.kind, geometry.dimensions, ...target]).toEqual(["points", 2, 0, 3, 4, 0]);
});

it.each([
  [[3], "RAGGED_ROWS"],
  [[3, Number.NaN], "BAD_VALUE"],
  [[3, Infinity], "BAD_VALUE"],
  ["34", "BAD_ITEMS"],
])("names the row %o", async (row, code) => {
  const run = cluster([[1, 2], row], { metric: euclidean(), labels: ["oak", "elm"] });
  await expect(run).rejects.toMatchObject({
    code,
    items: [1],
    message: expect.stringContaining('row 1 ("elm")'),
  });
});

it("exports the metric, by name and as a plugin", () => {
  expect({ ...exported }).toEqual({ euclidean, default: expect.objectContaining({ metrics: [euclidean] }) });
});
