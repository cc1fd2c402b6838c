import { afterEach, expect, test, vi } from "vitest";
import { estimateSeconds } from "../src/estimate.js";

afterEach(() => vi.restoreAllMocks());

/** A dissimilarity whose every call moves a false clock on. */
function taking(seconds, geometry) {
  const pairs = [];
  vi.spyOn(performance, "now").mockImplementation(() => 1000 * seconds * pairs.length);
  return { size: 1001, geometry, pairs, distance: (i, j) => pairs.push([i, j]) };
}

test("a metric without a geometry is timed, on pairs that are wanted", () => {
  expect(estimateSeconds({ dissimilarity: taking(1e-3) })).toBeCloseTo(500.5);
  const dissimilarity = taking(1e-3);
  expect(estimateSeconds({ dissimilarity, split: 1000 })).toBeCloseTo(1);
  expect(dissimilarity.pairs.filter(([i, j]) => i >= 1000 || j !== 1000)).toEqual([]);
});

test("with a geometry no clock is asked, and few dimensions take about linear time", () => {
  const growth = (dimensions) => {
    const dissimilarity = taking(1, { kind: "points", dimensions });
    const [less, more] = [1e6, 1e7].map((size) =>
      estimateSeconds({ dissimilarity: { ...dissimilarity, size } }),
    );
    expect(dissimilarity.pairs).toEqual([]);
    return Math.round(more / less);
  };
  expect([2, 100].map(growth)).toEqual([10, 100]);
});

test("a floor may hide a costly part", () => {
  const estimate = (seconds) =>
    estimateSeconds({ dissimilarity: taking(seconds, { kind: "floor", dimensions: 1 }) });
  expect(estimate(1e-6)).toBe(estimate(1.5e-6));
  expect(estimate(1e-3)).toBeGreaterThan(10);
});
