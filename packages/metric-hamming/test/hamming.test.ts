import { cluster } from "@primlink/core";
import * as exported from "@primlink/metric-hamming";
import { assertSingleLinkage, metricSuite, seededRandom } from "@primlink/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const { hamming } = exported;
const bind = (items, options = {}) => hamming(options).bind(items, (item) => `row ${item}`);
const between = (a, b, options = {}) => bind([a, b], options).distance(0, 1);
const tableOf = (rows, distance) => rows.map((_, i) => rows.map((_, j) => distance(i, j)));

describe.each([{}, { missing: [0] }, { share: true }, { missing: [2], share: true }, { packed: true }])(
  "with %j",
  (options) => {
    const random = seededRandom(3);
    const rows = Array.from({ length: 40 }, () => Array.from({ length: 5 }, () => Math.floor(3 * random())));
    for (const { name, run } of metricSuite(hamming(options), rows)) it(name, run);
  },
);

describe("against a plain count", () => {
  function count(a, b, { missing, share }) {
    const compared = [...a.keys()].filter((c) => !missing.includes(a[c]) && !missing.includes(b[c]));
    const differences = compared.filter((c) => a[c] !== b[c]).length;
    return share ? differences / Math.max(compared.length, 1) : differences;
  }

  const matrixOf = (Type) => (rows) => ({
    data: Type.from(rows.flat()),
    rows: rows.length,
    columns: rows[0].length,
  });

  it.each([
    ["bytes", [0, 1, 2, 255], matrixOf(Uint8Array)],
    ["small numbers in a matrix", [0, 1, 255, 256, 16_383], matrixOf(Float64Array)],
    ["any numbers in a matrix", [0, -1, 0.5, 16_384, 2 ** 32, Number.MAX_VALUE], matrixOf(Float64Array)],
    ["mixed tokens", [0, "0", "", false, 1, "LNF"], (rows) => rows],
    ["strings", ["A", "C", "N", "🧬", "🧫"], (rows) => rows.map((row) => row.join(""))],
  ])("agrees on %s", (_, values, toItems) => {
    const inputs = fc.constantFrom(1, 3, 70).chain((columns) => {
      const row = fc.array(fc.constantFrom(...values), { minLength: columns, maxLength: columns });
      const options = fc.record({ missing: fc.subarray(values, { maxLength: 2 }), share: fc.boolean() });
      return fc.tuple(fc.array(row, { minLength: 1 }), options);
    });
    const property = fc.asyncProperty(inputs, async ([rows, options]) => {
      const bound = bind(toItems(rows), options);
      expect(tableOf(rows, bound.distance)).toEqual(
        tableOf(rows, (i, j) => count(rows[i], rows[j], options)),
      );
      assertSingleLinkage(await cluster(toItems(rows), { metric: hamming(options) }), bound);
    });
    return fc.assert(property, { seed: 2019, numRuns: 150 });
  });

  it.each([Uint8Array, Int16Array, Uint32Array])("agrees on bits packed in %o", (Type) => {
    const width = 8 * Type.BYTES_PER_ELEMENT;
    const toBits = (row) =>
      [...row].flatMap((word) => Array.from({ length: width }, (_, bit) => (word >> bit) & 1));
    const inputs = fc
      .integer({ min: 1, max: 9 })
      .chain((length) =>
        fc.array(fc.array(fc.integer(), { minLength: length, maxLength: length }), { minLength: 1 }),
      );
    const property = fc.property(inputs, fc.boolean(), (rows, share) => {
      const expected = tableOf(rows, (i, j) =>
        count(toBits(rows[i]), toBits(rows[j]), { missing: [], share }),
      );
      for (const items of [rows.map((row) => Type.from(row)), matrixOf(Type)(rows)]) {
        expect(tableOf(rows, bind(items, { packed: true, share }).distance)).toEqual(expected);
      }
    });
    fc.assert(property, { seed: 2019, numRuns: 60 });
  });
});

describe("values", () => {
  it("include 0, unless it is listed as missing", () => {
    expect(between([0, 1, 0], [1, 0, 0])).toBe(2);
  });

  it.each([
    [4294967295, 4294967294],
    [2n ** 64n, 2n ** 64n + 1n],
    ["9e107d9d372bb6826bd81d3542a419d6", "9e107d9d372bb6826bd81d3542a419d7"],
    ["007", "7"],
  ])("%o and %o are never rounded together", (a, b) => {
    expect(between([a, a], [a, b])).toBe(1);
  });

  it.each([
    [256, Uint8Array],
    [257, Uint16Array],
    [65_537, Uint32Array],
  ])("stay distinct when a column has %i of them", (length, Type) => {
    const { data } = bind(Array.from({ length }, (_, row) => [`allele ${row}`])).geometry.codes;
    expect([data.constructor, new Set(data).size]).toEqual([Type, length]);
  });

  it("of packed rows may be plain bytes, or 64-bit words", () => {
    expect(between([0xff, 1], [0x0f, 0], { packed: true })).toBe(5);
    expect(between(BigInt64Array.of(-1n), BigInt64Array.of(0n), { packed: true })).toBe(64);
  });
});

describe("missing values", () => {
  it("differ from nothing, not even from each other", () => {
    expect(between([4, "LNF", 6], [4, "ASM", 6], { missing: ["LNF", "ASM"] })).toBe(0);
  });

  it("chain rows together at 0 that are 1 apart", async () => {
    const rows = [
      [1, 1],
      [1, 0],
      [1, 2],
    ];
    const tree = await cluster(rows, { metric: hamming({ missing: [0] }) });
    expect([between(rows[0], rows[2], { missing: [0] }), ...tree.cut({ height: 0 })]).toEqual([1, 0, 0, 0]);
  });

  it.each([
    [Number.NaN, Number.NaN],
    [null, null],
    [undefined, null],
    [0n, 0],
  ])("include %o when %o is listed", (value, listed) => {
    expect(between([value, 1], [5, 2], { missing: [listed] })).toBe(1);
  });

  it("keep the geometry of a count, but not of a share", () => {
    const geometryOf = (options) => bind(["AN", "CC"], options).geometry;
    expect(geometryOf({ missing: ["N"] })).toMatchObject({ kind: "codes", zeroIsMissing: true });
    expect(geometryOf({ missing: ["N"], share: true })).toBeUndefined();
    expect(geometryOf({ missing: ["-"], share: true })).toMatchObject({ zeroIsMissing: false });
  });

  it("cannot be packed", () => {
    expect(() => hamming({ packed: true, missing: [0] })).toThrow(
      expect.objectContaining({ code: "BAD_OPTION" }),
    );
  });
});

it.each([
  [["ACGT", "ACG"], {}, "RAGGED_ROWS", "row 1 has 3 positions, but row 0 has 4"],
  [["", ""], {}, "BAD_ITEMS", "no values in row 0"],
  [["A", null], {}, "BAD_ITEMS", "an array or a string in row 1"],
  [[[1], [Number.NaN]], {}, "BAD_VALUE", "Found NaN in row 1, at index 0. To skip it"],
  [[[1], [null]], { missing: [0] }, "BAD_VALUE", "Found null in row 1"],
  [[[1], [{}]], {}, "BAD_VALUE", "Found an object in row 1"],
  [{ data: Float32Array.of(1, Number.NaN), rows: 2, columns: 1 }, {}, "BAD_VALUE", "Found NaN in row 1"],
  [[[1], [256]], { packed: true }, "BAD_VALUE", "Found 256 in row 1"],
  [["01", "10"], { packed: true }, "BAD_VALUE", 'Found "0" in row 0'],
  [
    [Uint8Array.of(1), Uint16Array.of(1)],
    { packed: true },
    "RAGGED_ROWS",
    "row 1 has 16 bits, but row 0 has 8",
  ],
])("refuses %j with %j", (items, options, code, text) => {
  expect(() => bind(items, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(text) }),
  );
});

it("exports the metric, by name and as a plugin", () => {
  expect({ ...exported }).toEqual({ hamming, default: expect.objectContaining({ metrics: [hamming] }) });
});
