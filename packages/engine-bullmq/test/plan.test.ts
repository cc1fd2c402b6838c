import { expect, test } from "vitest";
import { chooseBlockSize, lengthOf, Plan } from "../src/plan.js";

const range = ({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index);

test.each([
  [2, 1],
  [10, 3],
  [12, 4],
  [13, 4],
  [7, 100],
])("the jobs of %i items in blocks of %i cover every pair once", (size, blockSize) => {
  const plan = new Plan(size, blockSize, 8);
  const covered = [];
  for (let job = 0; job < plan.jobCount; job++) {
    const [first, second = first] = plan.blocksOf(job).map(range);
    const pairs = first.flatMap((i) => second.filter((j) => i < j).map((j) => `${i} ${j}`));
    expect(plan.pairsOf(job)).toBe(pairs.length);
    covered.push(...pairs);
  }
  expect(new Set(covered).size).toBe(covered.length);
  expect(covered).toHaveLength((size * (size - 1)) / 2);
});

test("job numbers are exact at the most blocks, and more are refused", () => {
  const plan = new Plan(4096, 1, 8);
  for (let later = 1; later < 4096; later++) {
    const first = (later * (later - 1)) / 2;
    const starts = [first, first + later - 1].map((job) => plan.blocksOf(job).map(({ start }) => start));
    expect(starts.join(" ")).toBe(`0,${later} ${later - 1},${later}`);
  }
  expect(() => new Plan(4097, 1, 8)).toThrow(/Set blockSize to 2 or more/);
});

test("pages hold every item once, stay within a block, and take about 4 MiB", () => {
  const pages = new Plan(25, 10, 2 ** 20).allPages();
  expect(pages.map(lengthOf)).toEqual([4, 4, 2, 4, 4, 2, 4, 1]);
  expect(pages.flatMap(range)).toEqual(range({ start: 0, end: 25 }));
  expect(new Plan(3, 3, 2 ** 30).allPages().map(lengthOf)).toEqual([1, 1, 1]);
});

test("blocks are larger for the fast kernels, and never too large to hold", () => {
  const geometry = { kind: "points" };
  expect(chooseBlockSize({ size: 100_000 }, 100)).toBe(1250);
  expect(chooseBlockSize({ size: 100_000, geometry }, 512)).toBe(25_000);
  expect(chooseBlockSize({ size: 10_000_000, geometry }, 3072) * 3072).toBeLessThanOrEqual(2 ** 29);
  expect(chooseBlockSize({ size: 1 }, 8)).toBe(1);
});
