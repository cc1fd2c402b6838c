import { findNeighbours } from "@primlink/core";
import { expect, test } from "vitest";
import { NeighbourFold, needsOrder, Plan, scanBlocks } from "../../src/blocks/index.js";

const SIZE = 47;
/** Few values, so ties and duplicates abound; those of unlike sign are at Infinity. */
const values = Array.from({ length: SIZE }, (_, item) => ((item * item) % 11) - 1.5);
const distance = (i, j) => (values[i] * values[j] < 0 ? Infinity : Math.abs(values[i] - values[j]));
const dissimilarity = { size: SIZE, distance };
const context = { describe: String, checkpoint() {} };

async function doJobs(plan, length) {
  const wanted = { length, isMutual: !plan.isByRows };
  const results = [];
  for (let job = 0; job < plan.jobCount; job++) {
    results.push({
      jobs: [job],
      found: await scanBlocks(dissimilarity, plan.blocksOf(job), wanted, context),
    });
  }
  return results;
}

function foldOf(plan, ranks, results) {
  const fold = new NeighbourFold(plan, ranks);
  for (const result of structuredClone(results)) {
    fold.add(result);
    if (fold.isDue) fold.fold();
  }
  return fold;
}

const shapes = [{}, { isOrdered: true }, { split: 30 }, { split: 2 }];
const cases = shapes.flatMap((shape) => ["1 1", "4 4", "2 9", "40 50"].map((ranks) => [shape, ranks]));

test.each(cases)(
  "%j, ranks %s: the lists are a plain scan's, however they are folded",
  async (shape, text) => {
    const ranks = text.split(" ").map(Number);
    const plan = new Plan({ size: SIZE, blockSize: 6, ...shape });
    const results = await doJobs(plan, ranks[1]);
    const expected = await findNeighbours({ dissimilarity }, { ranks, from: shape.split });
    const twoThirds = Math.ceil((2 * results.length) / 3);
    const overlapping = [results.slice(-twoThirds), results.slice(0, twoThirds)].map((some) =>
      foldOf(plan, ranks, some).fold(),
    );
    for (const order of [results, results.toReversed(), overlapping, overlapping.toReversed()]) {
      expect(foldOf(plan, ranks, order).finish()).toEqual(expected.items);
    }
  },
);

test("an ordered plan keeps long lists for one block at a time", async () => {
  const plan = new Plan({ size: SIZE, blockSize: 6, isOrdered: true });
  const results = await doJobs(plan, 40);
  const { found } = foldOf(plan, [40, 40], results.slice(0, 5 * plan.blocks.length + 3)).fold();
  expect(found.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1, 40]);
  expect([10, 1000].map((rank) => needsOrder(100_000, { ranks: [rank, rank] }))).toEqual([false, true]);
});
