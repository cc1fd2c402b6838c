import { expect, test } from "vitest";
import { formatNumber, parseNumber } from "../src/numerals.js";

test.each([
  ["0,95", false, 0.95],
  [" ,5 ", false, 0.5],
  ["1,234", false, 1.234],
  ["1,234.5", false, 1234.5],
  ["1,234,567", false, 1_234_567],
  ["2,5e-3", false, 0.0025],
  ["1,234", true, 1234],
  ["1,5", true, NaN],
  ["0x10", false, NaN],
  ["1,2,3", false, NaN],
  ["1e999", false, NaN],
  ["", false, undefined],
])("%j (whole: %s) is typed for %d", (text, isWhole, number) => {
  expect(parseNumber(text, isWhole)).toBe(number);
});

test("a distance can be typed as it is shown", () => {
  const distances = [0.00002, 0.95, 1234, 56_789, 1e9];
  expect(distances.map((distance) => parseNumber(formatNumber(distance)))).toEqual(distances);
});
