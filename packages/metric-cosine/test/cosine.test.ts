import { cluster } from "@primlink/core";
import * as exported from "@primlink/metric-cosine";
import { assertSingleLinkage, metricSuite, seededRandom } from "@primlink/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const { cosine } = exported;
const between = (a: number[], b: number[]) => cosine().bind([a, b], String).distance(0, 1);
const dot = (a: number[], b: number[]) => a.reduce((sum, x, c) => sum + x * b[c], 0);

describe("on rows of very different lengths", () => {
  const random = seededRandom(2);
  const rows = [1, 1e200, 1e-200, 3].flatMap((length) =>
    Array.from({ length: 10 }, () =>
      [1, Math.floor(3 * random()), -Math.floor(3 * random())].map((x) => x * length),
    ),
  );
  for (const { name, run } of metricSuite(cosine(), rows)) it(name, run);
});

it("agrees with the textbook formula and a naive agglomeration, whatever each row's length", () => {
  const direction = fc
    .array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 })
    .filter((row) => dot(row, row) > 0);
  const length = fc.constantFrom(1, 3, 0.1, Number.MIN_VALUE, 1e-200, 1e-160, 1e-136, 1e154, 1e200, 8e307);
  const inputs = fc.array(fc.tuple(direction, length), { minLength: 1, maxLength: 20, size: "max" });
  const property = fc.asyncProperty(inputs, async (pairs) => {
    const rows = pairs.map(([row, factor]) => row.map((x) => x * factor));
    const bound = cosine().bind(rows, String);
    const errors = pairs.flatMap(([a], i) =>
      pairs.map(([b], j) =>
        Math.abs(1 - dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) - bound.distance(i, j)),
      ),
    );
    expect(Math.max(...errors)).toBeLessThan(2e-15);
    assertSingleLinkage(await cluster(rows, { metric: cosine() }), bound);
  });
  return fc.assert(property, { seed: 2019, numRuns: 300 });
});

it("is 0 for equal rows, 1 at a right angle and never above 2", () => {
  expect(between([0.1, 0.7], [0.1, 0.7])).toBe(0);
  expect(between([2, 0], [0, 4])).toBe(1);
  for (let x = 1; x < 50; x++) expect(between([x, 1, 3], [-x, -1, -3])).toBeLessThanOrEqual(2);
});

it("resolves an angle of 1e-10, where one minus the similarity would be 0", () => {
  expect(between([1, 0], [1, 1e-10]) / 5e-21).toBeCloseTo(1, 12);
});

it("rescales a copy, not the caller's matrix", async () => {
  const values = [1e200, 0, 0, 1e-200];
  const data = Float64Array.from(values);
  expect((await cluster({ data, rows: 2, columns: 2 }, { metric: cosine() })).root.height).toBeCloseTo(1, 15);
  expect([...data]).toEqual(values);
});

it("measures single-precision rows in double precision", () => {
  const rows = [Float32Array.of(0.1, 0.7, 3e38), Float32Array.of(0.3, 3e38, 1e38)];
  expect(cosine().bind(rows, String).distance(0, 1)).toBe(between([...rows[0]], [...rows[1]]));
});

it("declares its unit vectors as points", () => {
  const { geometry } = cosine().bind(
    [
      [1, 1],
      [0, -8],
    ],
    String,
  );
  const point = new Float64Array(3).fill(9);
  geometry.writePoint(1, point, 1);
  expect([geometry.kind, ...point]).toEqual(["points", 9, 0, -1]);
});

it.each([
  [[0, -0], "ZERO_VECTOR"],
  [[1, Number.NaN], "BAD_VALUE"],
  [[1], "RAGGED_ROWS"],
])("names the row %o", async (row, code) => {
  const error = await cluster([[1, 2], [2, 1], row], { metric: cosine() }).catch((thrown) => thrown);
  expect([error.code, error.items]).toEqual([code, [2]]);
  expect(error.message).toContain("row 2");
});

it("exports the metric, by name and as a plugin", () => {
  expect({ ...exported }).toEqual({ cosine, default: expect.objectContaining({ metrics: [cosine] }) });
});
