import { seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { cluster, days, euclidean, field, haversine, weightedSum } from "../src/index.js";

const random = seededRandom(1);
const records = Array.from({ length: 1200 }, () => ({
  x: [random(), random()],
  on: random() < 0.1 ? null : new Date(86_400_000 * Math.floor(99 * random())),
}));

describe.each([
  ["an exact floor", euclidean()],
  ["a floor that is measured", haversine()],
])("missing dates that are far, under %s,", (_, place) => {
  const metric = weightedSum([
    [1, field("x", place)],
    [1 / 14, field("on", days({ ifMissing: "far" }))],
  ]);
  const bound = metric.bind(records, String);

  test.each([
    ["kdtree", {}],
    ["kdtree", { minSamples: 4 }],
    ["sweep", {}],
    ["sweep", { minSamples: 4 }],
  ])("are not measured against the rest by %s, given %o", async (engine, options) => {
    let calls = 0;
    const distance = (i, j) => {
      calls += Number(!records[i].on || !records[j].on);
      return bound.distance(i, j);
    };
    const { heights } = await cluster({ ...bound, distance }, { engine, ...options });
    const expected = await cluster(bound, { engine: "prim", ...options });
    expect(heights.toSorted()).toEqual(expected.heights.toSorted());
    expect(calls).toBeLessThan(records.length);
  });
});
