import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deviation, mean, range } from "d3-array";
import { cluster, hamming } from "primlink";
import { expect, it, onTestFinished } from "vitest";
import { createDraw } from "../src/data/draw.js";
import { load, save } from "../src/data/file.js";
import { KINDS } from "../src/data/kinds.js";

const generate = (kind, rows, columns, seed = 1) => ({
  data: KINDS[kind]({ rows, columns }, createDraw(seed)),
  rows,
  columns,
});
const heightsOf = async (matrix, options = {}) => [...(await cluster(matrix, options)).heights.subarray(1)];

it.each(Object.keys(KINDS))(
  "makes the same %s data from the same seed, finite unless it is missing",
  (kind) => {
    const { data } = generate(kind, 50, 6);
    expect(
      data.filter((cell) => Number.isFinite(cell) || (kind === "mixed" && Number.isNaN(cell))).length,
    ).toBe(300);
    expect(data).toEqual(generate(kind, 50, 6).data);
  },
);

it("makes other data from another seed", () => {
  expect(generate("gaussian", 5, 2, 2).data).not.toEqual(generate("gaussian", 5, 2).data);
});

it("makes standard normal values", () => {
  const { data } = generate("gaussian", 10_000, 4);
  expect(mean(data)).toBeCloseTo(0, 1);
  expect(deviation(data)).toBeCloseTo(1, 1);
});

it("makes the ties and duplicates that it promises", async () => {
  expect(new Set(await heightsOf(generate("lattice", 100, 3)))).toEqual(new Set([1]));
  expect(new Set(await heightsOf(generate("one-hot", 30, 30)))).toEqual(new Set([Math.SQRT2]));
  expect((await heightsOf(generate("duplicates", 500, 3))).filter(Boolean).length).toBe(4);
  expect((await heightsOf(generate("islands", 500, 3))).filter((height) => height > 1000).length).toBe(19);
});

it("sorts whole rows", async () => {
  const sorted = generate("sorted", 100, 2);
  expect(range(1, 100).every((row) => sorted.data[2 * row - 2] <= sorted.data[2 * row])).toBe(true);
  expect((await heightsOf(sorted)).sort()).toEqual((await heightsOf(generate("gaussian", 100, 2))).sort());
});

it("makes profiles that are mostly a few alleles apart, with 5% missing if asked", async () => {
  const heights = await heightsOf(generate("profiles", 200, 300), { metric: hamming() });
  expect(heights.filter((height) => height < 15).length).toBeGreaterThan(180);
  expect(mean(generate("missing", 200, 300).data, (allele) => Number(allele === 0))).toBeCloseTo(0.05, 2);
});

it.each(["gaussian", "embeddings", "profiles", "bits"])("loads the %s data that it saved", (kind) => {
  const folder = mkdtempSync(join(tmpdir(), "primlink-bench-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const matrix = generate(kind, 9, 4);
  const path = join(folder, "data");
  const file = { path, type: save(path, matrix.data), rows: 9, columns: 4 };
  expect(load(file)).toEqual(matrix);
  expect(() => load({ ...file, rows: 10 })).toThrow("ends after");
});
