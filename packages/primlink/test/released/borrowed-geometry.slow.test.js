import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { cluster, euclidean, field, hamming, minimum, ml, weightedSum } from "../../src/index.js";

const random = seededRandom(3);
const rows = (columns, draw) => Array.from({ length: 1500 }, () => Array.from({ length: columns }, draw));
const points = rows(2, () => 30 * random());
const records = points.map(([x, y], item) => ({ x, y, kind: item % 3 }));
const [x, y] = [field("x", euclidean()), field("y", euclidean())];
const kind = (a, b) => (a.kind === b.kind ? 0 : 1e-3);

// The first release let a metric take what another had bound, and put any rising function on its distance.
const borrow = (inner, rising) => ({
  name: "borrower",
  bind(items, describe) {
    const bound = inner.bind(items, describe);
    return { ...bound, distance: (i, j) => rising(bound.distance(i, j)) };
  },
});

describe.each([
  ["points", points, euclidean()],
  ["codes", rows(30, () => Math.floor(3 * random())), hamming()],
  ["an exact floor", points, ml.manhattan()],
  [
    "a floor",
    records,
    weightedSum([
      [1, x],
      [1, y],
      [1, kind],
    ]),
  ],
  ["a minimum", records, minimum(x, y)],
])("a metric that borrows %s", (_, items, inner) => {
  test.each([
    ["a tenth", (distance) => distance / 10],
    ["the square", (distance) => distance ** 2],
  ])("and gives %s of its distance has Prim's tree", async (_, rising) => {
    const metric = borrow(inner, rising);
    const whole = (await cluster(items, { metric, engine: "prim" })).heights.toSorted();
    expect((await cluster(items, { metric })).heights.toSorted()).toEqual(whole);
    const maxHeight = whole[1000];
    const low = await cluster(items, { metric, maxHeight });
    expect(low.heights.toSorted()).toEqual(whole.map((height) => (height > maxHeight ? Infinity : height)));
  });
});
