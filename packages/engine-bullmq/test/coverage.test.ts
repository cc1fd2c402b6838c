import fc from "fast-check";
import { expect, test } from "vitest";
import { covers, nameCoverage } from "../src/coverage.js";

test("consecutive jobs are named as a range", () => {
  expect(nameCoverage(Uint32Array.of(0, 1, 2, 4, 6, 7))).toBe("0-2,4,6-7");
});

test("a name covers just the jobs that it was made from", () => {
  const all = Array.from({ length: 25 }, (_, job) => job);
  fc.assert(
    fc.property(fc.subarray(all), (jobs) => {
      expect(all.filter((job) => covers(nameCoverage(jobs), job))).toEqual(jobs);
    }),
    { seed: 1, examples: [[[]]] },
  );
});
