import { cluster } from "primlink";
import { expect, test } from "vitest";
import { unfold } from "../../src/projection/unfold.js";
import { gridPoints } from "../trees.js";

test("starts from the centre of a large tree", async () => {
  const { x, y } = unfold(await cluster([...Array(2001).keys()]));
  expect([x[1000], y[1000]]).toEqual([0, 0]);
});

test("draws a longer edge longer, and gives duplicates places of their own", async () => {
  const tree = await cluster(gridPoints(2000, 80));
  const { x, y } = unfold(tree);
  const edges = Array.from(tree.order, (item, p) => {
    const anchor = tree.attachedTo[p];
    return [tree.heights[p], Math.hypot(x[item] - x[anchor], y[item] - y[anchor])];
  });
  const lengths = edges
    .slice(1)
    .sort(([a], [b]) => a - b)
    .map(([, length]) => Number(length.toFixed(9)));
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(new Set(Array.from(x, (_, item) => `${x[item]} ${y[item]}`)).size).toBe(2000);
});

test("spreads the items of a small tree apart", async () => {
  const { x, y } = unfold(await cluster(gridPoints(200, 25)));
  const gaps = Array.from(x, (_, i) =>
    Math.min(...x.subarray(0, i).map((_, j) => Math.hypot(x[i] - x[j], y[i] - y[j]))),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(1);
});

test("places groups that never join", async () => {
  const { x, y } = unfold(await cluster({ size: 3, distance: () => Infinity }));
  expect([...x, ...y].filter(Number.isFinite)).toHaveLength(6);
});
