import { Plan } from "@primlink/threads/blocks";
import { expect, test } from "vitest";
import { checkBlockSize, chooseBlockSize } from "../src/block-size.js";

const geometry = { kind: "points" };

function planFor({ size, geometry, bytesOf = () => 100, ...more }, seconds) {
  const offsets = new Float64Array(size + 1);
  for (let item = 0; item < size; item++) offsets[item + 1] = offsets[item] + bytesOf(item);
  const blockSize = chooseBlockSize({ dissimilarity: { size, geometry }, ...more }, seconds, { offsets });
  return new Plan({ size, blockSize, split: more.split });
}

test.each([
  [{ size: 30_000 }, 25],
  [{ size: 30_000, geometry }, 25],
  [{ size: 2000 }, 6000],
  [{ size: 60_000, split: 59_400 }, 40],
  [{ size: 60_000, split: 600 }, 40],
])("%j in %d s makes several jobs, each of a second or more", (problem, seconds) => {
  const plan = planFor(problem, seconds);
  const pairs = Array.from({ length: plan.jobCount }, (_, job) => plan.pairsOf(job));
  expect(pairs.length).toBeGreaterThan(5);
  expect((seconds * Math.min(...pairs)) / plan.pairCount).toBeGreaterThanOrEqual(1);
});

test.each([{ size: 1 }, { size: 30_000 }, { size: 30_000, geometry }])(
  "little work is one job: %j",
  (problem) => {
    expect(planFor(problem, 3).jobCount).toBe(1);
  },
);

test("blocks are larger for the fast kernels", () => {
  expect(planFor({ size: 100_000 }, 1e6).shape.blockSize).toBe(1250);
  expect(planFor({ size: 100_000, geometry }, 1e6).shape.blockSize).toBe(25_000);
});

test("no block is too heavy to hold, wherever the heavy items lie, and with long lists of neighbours", () => {
  const bytesOf = (item) => (item < 9000 ? 10 : 2 ** 20);
  expect(planFor({ size: 10_000, bytesOf }, 1).shape.blockSize).toBeLessThanOrEqual(1023);
  expect(planFor({ size: 100_000, minSamples: 5000 }, 1).shape.blockSize * 5000 * 12).toBeLessThan(2 ** 29);
});

test("too many blocks are refused", () => {
  expect(() => checkBlockSize(4096, 1)).not.toThrow();
  expect(() => checkBlockSize(4097, 1)).toThrow(/Set blockSize to 2 or more/);
});
