import { expect, test } from "vitest";
import { itemsOf, lengthOf, Plan } from "../../src/blocks/index.js";

/** The pairs of a job, each from the side of its last block. */
function pairsOf(plan, job) {
  const [first, second = first] = plan.blocksOf(job).map((block) => [...itemsOf([block])]);
  const isWanted = (i, j) => (plan.shape.isOrdered ? i !== j : i < j);
  return first.flatMap((i) => second.filter((j) => isWanted(i, j)).map((j) => [i, j]));
}

test.each([
  { size: 1, blockSize: 1 },
  { size: 2, blockSize: 1 },
  { size: 10, blockSize: 3 },
  { size: 13, blockSize: 4 },
  { size: 7, blockSize: 100 },
  { size: 13, blockSize: 4, isOrdered: true },
  { size: 2, blockSize: 5, split: 1 },
  { size: 40, blockSize: 6, split: 3 },
  { size: 40, blockSize: 6, split: 27 },
  { size: 9, blockSize: 2, split: 9 },
])("the jobs cover each wanted pair once: %j", (shape) => {
  const plan = new Plan(shape);
  const { size, split, isOrdered } = shape;
  const jobs = Array.from({ length: plan.jobCount }, (_, job) => pairsOf(plan, job));
  const all = Array.from({ length: size * size }, (_, at) => [Math.floor(at / size), at % size]);
  const wanted = all.filter(([i, j]) => (split ? i < split && j >= split : isOrdered ? i !== j : i < j));
  expect(jobs.flat().sort()).toEqual(wanted.sort());
  expect(jobs.map((_, job) => plan.pairsOf(job))).toEqual(jobs.map(({ length }) => length));
  expect(plan.pairCount).toBe(wanted.length);
  expect(Math.max(...plan.blocks.map(lengthOf))).toBeLessThanOrEqual(shape.blockSize);
});

test("job numbers are exact among millions", () => {
  const plan = new Plan({ size: 4096, blockSize: 1 });
  for (let later = 1; later < 4096; later++) {
    const first = (later * (later - 1)) / 2;
    const starts = [first, first + later - 1].map((job) => plan.blocksOf(job).map(({ start }) => start));
    expect(starts.join(" ")).toBe(`0,${later} ${later - 1},${later}`);
  }
});
