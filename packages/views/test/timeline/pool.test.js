import { expect, test } from "vitest";
import { poolByDate } from "../../src/timeline/pool.js";

test("pools days that are near, keeps a bare period whole, and leaves out what is missing", () => {
  const column = {
    values: Float64Array.of(11, 14, 27, 0, NaN, 0),
    ends: Float64Array.of(11, 14, 27, 364, NaN, 364),
  };
  expect(poolByDate(column, Int32Array.of(0, 1, 2, 3, 4, 5), 10)).toEqual({
    undated: 1,
    days: [
      { from: 11, to: 14, items: [0, 1] },
      { from: 27, to: 27, items: [2] },
    ],
    periods: [{ from: 0, to: 364, items: [3, 5] }],
  });
});
