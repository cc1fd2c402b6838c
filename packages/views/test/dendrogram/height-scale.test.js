import { expect, test } from "vitest";
import { heightScale, suitableSpacing } from "../../src/dendrogram/height-scale.js";

const LEVELS = [[0], [0, 3], [0, 0.01, 2, 4000], [0, 1e-200, 3e-200], [0, 1e308, 1.7e308]];

test.each(
  LEVELS.flatMap((levels) => [
    [levels, "linear"],
    [levels, "log"],
  ]),
)("fits %j, %s", (levels, spacing) => {
  const scale = heightScale(Float64Array.of(...levels, Infinity), spacing, [300, 0]);
  const places = [...levels, Infinity].map(scale);
  expect([places[0], places.at(-1)]).toEqual([300, 0]);
  expect(places).toEqual([...new Set(places)].sort((a, b) => b - a));
  expect([scale.ticks[0].label, scale.ticks.at(-1).label]).toEqual(["0", "∞"]);
});

test("turns logarithmic when an outlier would flatten the tree", () => {
  const levels = Float64Array.from({ length: 100 }, (_, level) => level);
  expect(suitableSpacing(levels)).toBe("linear");
  expect(suitableSpacing(levels.with(99, 5000))).toBe("log");
});
