import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { field, maximum, minimum, weightedSum } from "../src/index.js";
import { between } from "./records.js";

const [x, y, z] = ["x", "y", "z"].map((key) => field(key, euclidean()));
const measure = (metric) => between(metric, { x: 0, y: 0, z: 0 }, { x: 3, y: 8, z: 1 });

test("sum, maximum and minimum", () => {
  expect(
    measure(
      weightedSum([
        [2, x],
        [0.5, y],
        [1, z],
      ]),
    ),
  ).toBe(11);
  expect(measure(maximum(x, y, z))).toBe(8);
  expect(measure(minimum(x, y, z))).toBe(1);
});

test("any number of parts are added from left to right", () => {
  const weights = [0.1, 0.7, 1e16, 0.3, 1, 0.2, 3, 0.9, 1e-3];
  for (let count = 2; count <= weights.length; count++) {
    const terms = weights.slice(0, count);
    expect(measure(weightedSum(terms.map((weight) => [weight, x])))).toBe(
      terms.reduce((sum, weight) => sum + 3 * weight, 0),
    );
  }
  expect([measure(maximum(x, x, z, z, z, y)), measure(minimum(x, x, y, y, y, z))]).toEqual([8, 1]);
});

test("the name spells the composition out", () => {
  expect(
    weightedSum([
      [1 / 3, x],
      [1, maximum(y, z)],
    ]).name,
  ).toBe("sum(0.333 × euclidean(x), maximum(euclidean(y), euclidean(z)))");
});

test("Infinity carries through, unless its weight is 0", () => {
  expect(
    measure(
      weightedSum([
        [1, x],
        [2, () => Infinity],
      ]),
    ),
  ).toBe(Infinity);
  expect(
    measure(
      weightedSum([
        [1, x],
        [0, () => Infinity],
      ]),
    ),
  ).toBe(3);
});

test.each([-1, NaN, undefined, "2"])("a part that gives %j is not hidden by the others", (value) => {
  for (const metric of [
    weightedSum([
      [1, y],
      [2, () => value],
    ]),
    maximum(() => value, y),
    minimum(y, () => value),
  ]) {
    expect(() => measure(metric)).toThrow(expect.objectContaining({ code: "BAD_DISTANCE", items: [0, 1] }));
  }
});

test.each([
  [() => weightedSum([]), /weight above 0/],
  [() => weightedSum([[0, x]]), /weight above 0/],
  [() => weightedSum([[-1, x]]), /not -1/],
  [() => weightedSum([[Infinity, x]]), /not Infinity/],
  [() => weightedSum([[x, 1]]), /must be a finite number/],
  [() => weightedSum([x, y]), /\[weight, metric\] pairs/],
  [() => maximum(), /at least one/],
  [() => minimum([x, y]), /must be a Metric/],
])("bad arguments are refused (%#)", (compose, message) => {
  expect(compose).toThrow(message);
});
