import { expect, it } from "vitest";
import { cluster, defineEngine, gapMeasurer, widestGap } from "../src/index.js";
import { refusal } from "./refusal.js";

const rows = (data) => ({ data, rows: 2, columns: data.length / 2 });
const idle = defineEngine({ name: "idle", description: "", create: () => ({ cost() {} }) });
const writePoint = () => {};

it.each([
  [{ kind: "codes", codes: rows(Uint8Array.of(1, 2)) }, "zeroIsMissing"],
  [{ kind: "codes", codes: rows(Float64Array.of(1, 2)), zeroIsMissing: false }, "Uint8Array"],
  [
    { kind: "codes", codes: { data: Uint8Array.of(1), rows: 1, columns: 1 }, zeroIsMissing: true },
    "a row per item",
  ],
  [{ kind: "bits", words: rows(Uint8Array.of(1, 2)) }, "Uint32Array"],
  [{ kind: "sets" }, "words"],
  [{ kind: "points", dimensions: 0, writePoint }, "dimensions"],
  [{ kind: "points", dimensions: 2 }, "writePoint"],
  [{ kind: "floor", dimensions: 2, writePoint }, "floor"],
  [{ kind: "graph", edges: { from: [0], to: [1], heights: [] } }, "one length"],
])("refuses the geometry %o", (geometry, text) =>
  expect(cluster({ size: 2, distance: () => 1, geometry }, { engines: [idle()] })).rejects.toEqual(
    refusal("BAD_GEOMETRY", text),
  ),
);

const pointsAt = (scale: number) => ({
  kind: "points",
  dimensions: 2,
  writePoint: (item, target, offset) => target.set([3 * item * scale, 4 * item * scale], offset),
});

it.each([
  [pointsAt(1), 5],
  [pointsAt(2 ** 700), 5 * 2 ** 700],
  [pointsAt(2 ** -700), 5 * 2 ** -700],
  [{ kind: "codes", codes: rows(Uint8Array.of(0, 1, 2, 3, 1, 4)), zeroIsMissing: true }, 1],
  [{ kind: "codes", codes: rows(Uint8Array.of(0, 1, 2, 3, 1, 4)), zeroIsMissing: false }, 2],
  [{ kind: "bits", words: rows(Uint32Array.of(0xffffffff, 1)) }, 31],
  [{ kind: "sets", words: rows(Uint32Array.of(0b0111, 0b1100)) }, 0.75],
  [{ kind: "sets", words: rows(Uint32Array.of(0, 0)) }, 0],
])("measures the gap of %o", (geometry, gap) => expect(gapMeasurer(geometry)(0, 1)).toBe(gap));

it("finds a gap just beyond a height, or Infinity where it cannot tell", () => {
  const gap = widestGap({ ...pointsAt(1), heightAt: (x) => x * x }, 9);
  expect(gap).toBeGreaterThan(3);
  expect(gap).toBeLessThan(3.00001);
  expect(widestGap({ ...pointsAt(1), heightAt: (x) => Math.min(x, 2) }, 2)).toBe(Infinity);
  expect(widestGap(pointsAt(1), 9)).toBe(Infinity);
});
