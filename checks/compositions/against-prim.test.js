import { seededRandom } from "@primlink/testing";
import { cluster } from "primlink";
import { expect, test } from "vitest";
import { randomComposition, randomRecords } from "../../packages/primlink/test/random-compositions.js";

/** Enough for the fast engines to be chosen, and to start their threads. */
const SIZE = 9000;

test.each([
  [1, {}],
  [2, {}],
  [3, { minSamples: 5 }],
  [4, { maxHeight: 1 }],
  [5, {}],
  [6, {}],
])(
  "composition %i with %j has Prim's heights, and the same tree on any number of threads",
  async (seed, more) => {
    const random = seededRandom(100 + seed);
    const options = { ...more, metric: randomComposition(random, seed % 2 === 0, 1) };
    const records = randomRecords(SIZE, random);
    const expected = await cluster(records, { ...options, engine: "prim" });
    const alone = await cluster(records, { ...options, threads: 1 });
    const shared = await cluster(records, { ...options, threads: 3 });
    expect(shared.engine, options.metric.name).not.toBe("prim");
    expect(shared.heights.toSorted(), options.metric.name).toEqual(expected.heights.toSorted());
    expect([shared.order, shared.attachedTo]).toEqual([alone.order, alone.attachedTo]);
  },
);
