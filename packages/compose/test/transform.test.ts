import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { scale, transform } from "../src/index.js";
import { between, bind } from "./records.js";

const values = [0, 1, 5, 14, 30];

test("the heights are those of the function", async () => {
  const heights = async (metric) => [...(await cluster(values, { metric })).heights];
  expect(await heights(scale(0.5, euclidean()))).toEqual([0, 0.5, 2, 4.5, 8]);
  expect(await heights(transform(Math.sqrt, euclidean()))).toEqual([0, 1, 2, 3, 4]);
});

test.each([0, -2, NaN, Infinity, "2"])("a factor of %j is refused", (factor) => {
  expect(() => scale(factor, euclidean())).toThrow(/finite factor above 0/);
});

test.each([
  ["a similarity", (distance) => 1 / (1 + distance)],
  ["a wave", (distance) => 1 + Math.sin(distance)],
])("%s is refused, since it falls", (_, falling) => {
  expect(() => bind(transform(falling, euclidean()), values)).toThrow(/must never fall/);
});

test("squaring does not hide a negative distance", () => {
  expect(() =>
    between(
      transform(
        (distance) => distance ** 2,
        (a, b) => a - b,
      ),
      1,
      2,
    ),
  ).toThrow(/is -1/);
});

test("a transform to below 0 names the pair", async () => {
  await expect(cluster([1, 1.5], { metric: transform(Math.log, euclidean()) })).rejects.toMatchObject({
    code: "BAD_DISTANCE",
    items: [0, 1],
  });
});
