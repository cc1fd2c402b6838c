import { pairs, range } from "d3-array";
import { expect, test } from "vitest";
import { UNIT_RADIUS } from "../../src/projection/node-tree.js";
import { unfold } from "../../src/projection/unfold.js";
import { chainOf, cluster, gridPoints } from "../trees.js";

test("starts from the centre of a large tree", async () => {
  const { x, y } = unfold(chainOf([...Array(2001).keys()]));
  expect(Math.hypot(x[1000], y[1000])).toBe(0);
});

test("draws a longer edge longer", async () => {
  const tree = chainOf(Array.from({ length: 2000 }, (_, item) => item * item));
  const { x, y } = unfold(tree);
  const lengths = Array.from(x.subarray(1), (_, item) =>
    Math.hypot(x[item + 1] - x[item], y[item + 1] - y[item]),
  );
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
});

test("gives identical items one node, and the others nodes of their own", async () => {
  const points = gridPoints(300, 18);
  const { x, y, nodes } = unfold(await cluster(points));
  const count = (keyOf) => new Set(points.map((_, item) => `${keyOf(item)}`)).size;
  const distinct = count((item) => points[item]);
  expect(distinct).toBeLessThan(250);
  expect(count((item) => nodes[item])).toBe(distinct);
  expect(count((item) => [x[item], y[item]])).toBe(distinct);
  expect(count((item) => [points[item], nodes[item], x[item], y[item]])).toBe(distinct);
});

test.each([
  ["a small tree", {}],
  ["the pieces below a ceiling", { maxHeight: 1 }],
])("keeps the nodes of %s from overlapping", async (_, options) => {
  const { x, y, nodes } = unfold(await cluster(gridPoints(200, 20), options));
  const radiusOf = (item) => UNIT_RADIUS * Math.sqrt(nodes.filter((node) => node === nodes[item]).length);
  const radii = Array.from(nodes, (_, item) => radiusOf(item));
  const clearance = (a, b) =>
    nodes[a] === nodes[b] ? Infinity : Math.hypot(x[a] - x[b], y[a] - y[b]) - radii[a] - radii[b];
  expect(Math.min(...radii.map((_, a) => Math.min(...radii.map((_, b) => clearance(a, b)))))).toBeGreaterThan(
    0,
  );
});

test("spreads the leaves of a large tree around the node that they hang from", () => {
  // A long chain, with six leaves on its last item.
  const chain = chainOf([...Array(2006).keys()]);
  const attachedTo = chain.attachedTo.map((anchor) => Math.min(anchor, 1999));
  const { x, y } = unfold({ ...chain, attachedTo });
  const gaps = pairs(range(2000, 2006), (a, b) => Math.hypot(x[a] - x[b], y[a] - y[b]));
  expect(Math.min(...gaps)).toBeGreaterThan(2 * UNIT_RADIUS);
});

test("places groups that never join", async () => {
  const { x, y } = unfold(await cluster({ size: 3, distance: () => Infinity }));
  expect([...x, ...y].filter(Number.isFinite)).toHaveLength(6);
});
