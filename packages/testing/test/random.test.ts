import { expect, test } from "vitest";
import { seededRandom } from "../src/index.js";

const draw = (seed) => Array.from({ length: 10_000 }, seededRandom(seed));

test("a seed fixes the numbers", () => {
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});

test("the numbers fill the unit interval evenly", () => {
  const tenths = new Array(10).fill(0);
  for (const value of draw(0)) tenths[Math.floor(10 * value)]++;
  expect(tenths).toHaveLength(10);
  for (const count of tenths) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
