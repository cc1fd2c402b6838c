import { expect, test } from "vitest";
import { ForestFold, Plan } from "../../src/blocks/index.js";

const plan = new Plan({ size: 4, blockSize: 2 });
const forest = (job, ...edges) => ({
  jobs: Uint32Array.of(job),
  found: {
    from: Int32Array.from(edges, (edge) => edge[0]),
    to: Int32Array.from(edges, (edge) => edge[1]),
    heights: Float64Array.from(edges, (edge) => edge[2]),
  },
});
const between = forest(0, [0, 2, 1], [1, 2, 1], [1, 3, 5]);
const first = forest(1, [0, 1, 1]);
const second = forest(2, [2, 3, 2]);

function foldOf(...forests) {
  const fold = new ForestFold(plan);
  for (const each of forests) fold.add(each);
  return fold;
}

test("neither order, repeats nor folding early changes which tied edge is kept", () => {
  const whole = foldOf(between, first, second).fold();
  expect([...whole.found.heights]).toEqual([1, 1, 2]);
  expect(foldOf(second, first, first, between).fold()).toEqual(whole);
  expect(foldOf(first, foldOf(between, second).fold(), second).fold()).toEqual(whole);
});

test("a job delivered twice counts once", () => {
  const fold = foldOf(first, first, first);
  expect(fold.share).toBe(1 / 6);
  expect(fold.nextJobs(9)).toEqual([0, 2]);
  expect(fold.nextJobs(1)).toEqual([0]);
  expect(fold.isComplete).toBe(false);
  expect(foldOf(first, second, between).isComplete).toBe(true);
});

test("a fold is due after n new edges, and a fold of known jobs is not new", () => {
  expect(foldOf(first).isDue).toBe(false);
  const fold = foldOf(first, between);
  expect(fold.isDue).toBe(true);
  fold.add(fold.fold());
  expect(fold.isDue).toBe(false);
});
