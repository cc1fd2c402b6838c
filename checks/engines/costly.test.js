import { cluster, costly } from "primlink";
import { seededRandom } from "primlink/testing";
import { expect, test } from "vitest";

const SIZE = 2300;
const PAIRS = (SIZE * (SIZE - 1)) / 2;
const random = seededRandom(3);
const places = Array.from({ length: SIZE }, (_, id) => ({
  id,
  x: Math.floor(900 * random()),
  y: Math.floor(900 * random()),
}));
const blocks = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

test.each([
  ["that all tie", () => 0],
  ["that differ", (a, b) => blocks(a, b) / 10_000],
])("more open pairs than one band holds are each measured once, under bounds %s", async (_, atLeast) => {
  const counts = new Uint8Array(SIZE * SIZE);
  const distance = (a, b) => ++counts[a.id * SIZE + b.id] && blocks(a, b) + 1;
  const tree = await cluster(places, { metric: costly({ distance, atLeast }) });
  const expected = await cluster(places, { metric: (a, b) => blocks(a, b) + 1 });
  expect([tree.engine, tree.heights.toSorted()]).toEqual(["by-bounds", expected.heights.toSorted()]);
  expect([counts.filter((count) => count === 1).length, counts.some((count) => count > 1)]).toEqual([
    PAIRS,
    false,
  ]);
});
