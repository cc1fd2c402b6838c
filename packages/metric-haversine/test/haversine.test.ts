import { cluster } from "@primlink/core";
import plugin, { haversine } from "@primlink/metric-haversine";
import { metricSuite, seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";

const DEGREE = (6371.0088 * Math.PI) / 180;
const between = (a, b) => haversine().bind([a, b], String).distance(0, 1);

const random = seededRandom(1);
const anywhere = Array.from({ length: 40 }, () => [180 * random() - 90, 360 * random() - 180]);
const awkward = [90, 89.9999, 0, -90].flatMap((latitude) =>
  [-180, 0, 179.9999, 180].map((east) => [latitude, east]),
);

for (const { name, run } of metricSuite(haversine(), [...anywhere, ...awkward])) test(name, run);

test("it agrees with the haversine formula", () => {
  const hav = (degrees) => Math.sin((degrees * Math.PI) / 360) ** 2;
  const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
  for (const a of anywhere) {
    for (const b of anywhere) {
      const angle = 2 * Math.asin(Math.sqrt(hav(a[0] - b[0]) + cos(a[0]) * cos(b[0]) * hav(a[1] - b[1])));
      expect(between(a, b)).toBeCloseTo(6371.0088 * angle, 8);
    }
  }
});

test.each([
  ["along the equator", [0, 10], [0, 11], 1],
  ["across the date line", [0, 179.5], [0, -179.5], 1],
  ["over the pole", [89, 30], [89, -150], 2],
  ["from pole to pole", [90, 0], [-90, 77], 180],
  ["between antipodes", [30, 40], [-30, -140], 180],
  ["a centimetre short of antipodes", [0, 0], [0, 180 - 1e-7], 180 - 1e-7],
  ["over a centimetre", [45, 7], [45 + 1e-7, 7], 1e-7],
])("it is right %s", (_, a, b, degrees) => {
  expect(between(a, b)).toBeCloseTo(degrees * DEGREE, 10);
});

test.each([
  [
    [90, 0],
    [90, 123],
  ],
  [
    [-90, -45],
    [-90, 180],
  ],
  [
    [12, 180],
    [12, -180],
  ],
  [
    [12, 350],
    [12, -10],
  ],
  [
    [12, -360],
    [12, 360],
  ],
])("%j and %j are one place", (a, b) => {
  expect(between(a, b)).toBe(0);
});

test("it declares points in three dimensions, for the k-d tree", () => {
  expect(haversine().bind(anywhere, String).geometry).toMatchObject({ kind: "points", dimensions: 3 });
  expect(plugin.metrics[0].definition.takes).toBe("places");
});

test.each([
  [[-122.4, 37.8], "BAD_VALUE", /latitude of row 1 \("b"\) is -122.4.*latitude first/],
  [[10, 500_000], "BAD_VALUE", /longitude of row 1/],
  [[10, NaN], "BAD_VALUE", /NaN in row 1/],
  [[10, 20, 30], "RAGGED_ROWS", /row 1/],
])("%j is refused", async (place, code, message) => {
  const error = await cluster([[0, 0], place], { metric: haversine(), labels: ["a", "b"] }).catch(
    (error) => error,
  );
  expect(error).toMatchObject({ code, items: [1], message: expect.stringMatching(message) });
});

test("rows of another width are refused", () => {
  expect(() => between([1, 2, 3], [4, 5, 6])).toThrow(/latitude and a longitude, but 0 has 3 values/);
});

test("warns of places that may be in radians", () => {
  const codesOf = (places) =>
    haversine()
      .bind(places, String)
      .review?.({ from: [], to: [], heights: [] })
      .map(({ code }) => code);
  const radians = [
    [0.84, 0.2],
    [-0.59, 2.64],
    [0.7, 5.1],
  ];
  expect(codesOf(radians)).toEqual(["PLACES_IN_RADIANS"]);
  expect(codesOf([...radians, [5.6, -0.2]])).toBeUndefined();
  expect(
    codesOf([
      [0, 0],
      [0, 1],
    ]),
  ).toBeUndefined();
});
