import { floorAt } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { expect, test } from "vitest";
import { field, gower, maximum, minimum, scale, transform, weightedSum } from "../src/index.js";
import { bind, records } from "./records.js";

const position = field("position", euclidean());
const height = field("height", euclidean());
const norm = (first, count) => ({ op: "norm", first, count, p: 2 });

test("the parts' axes lie side by side, and the floor is plain data", () => {
  const { geometry } = bind(maximum(scale(2, scale(3, position)), height), records);
  const scaled = { op: "scale", factor: 2, of: { op: "scale", factor: 3, of: norm(0, 2) } };
  expect(geometry).toMatchObject({
    dimensions: 3,
    isExact: true,
    floor: { op: "max", of: [scaled, norm(2, 1)] },
  });
});

test("a part with no floor is left out of a sum, and the floor is then not exact", () => {
  const { geometry } = bind(
    weightedSum([
      [1, () => 1],
      [1, height],
    ]),
    records,
  );
  expect(geometry).toMatchObject({ isExact: false, floor: { op: "sum", of: [norm(0, 1)] } });
  expect(
    bind(
      maximum(
        minimum(() => 1, height),
        () => 2,
      ),
      records,
    ).geometry,
  ).toBeUndefined();
});

test("a metric that borrows a geometry and changes the distance lends no floor", () => {
  const halved = {
    name: "halved",
    bind(items, describe) {
      const bound = position.bind(items, describe);
      return { ...bound, distance: (i, j) => bound.distance(i, j) / 2 };
    },
  };
  expect(bind(maximum(halved, height), records).geometry).toMatchObject({ dimensions: 1, isExact: false });
});

test("a minimum lists its parts, through a scale and through other minimums", () => {
  const { leastOf } = bind(
    scale(10, minimum(position, minimum(height, field("species", hamming())))),
    records,
  );
  expect(leastOf.map(({ geometry }) => [geometry.kind, geometry.heightAt(2)])).toEqual([
    ["points", 20],
    ["points", 20],
    ["codes", 20],
  ]);
});

test.each([
  ["a root that needs 1", (distance) => Math.sqrt(distance - 1), [0, 0, 1, Math.sqrt(1.5), 3]],
  ["a look-up", (distance) => [0, 5, 7, 8][distance], [0, 0, 7, 7, Infinity]],
])("%s has a height at every gap", (_, rising, expected) => {
  const { heightAt } = bind(transform(rising, euclidean()), [0, 1, 3]).geometry;
  expect([0, 0.5, 2, 2.5, 10].map(heightAt)).toEqual(expected);
});

test("Gower's floor is its distance to the last bit, unless a value is missing", () => {
  const fields = { height: { type: "numeric", weight: 0.3, range: 7 }, species: "categorical" };
  const { distance, geometry } = bind(gower(fields), records);
  const points = records.map((_, item) => {
    const point = new Float64Array(2);
    geometry.writePoint(item, point, 0);
    return point;
  });
  const floors = points.map((point) =>
    floorAt(
      geometry.floor,
      point.map((value, axis) => value - points[0][axis]),
    ),
  );
  expect([geometry.isExact, floors]).toEqual([true, records.map((_, item) => distance(0, item))]);
  expect(bind(gower({ ...fields, girth: "numeric" }), records).geometry.isExact).toBe(false);
});
