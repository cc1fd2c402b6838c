import { cluster, defineEngine, defineMetric, findNeighbours, prim, spanningTree } from "@primlink/core";
import { seededRandom } from "@primlink/testing";
import { NeighbourFold, Plan } from "@primlink/threads/blocks";
import { cosine, euclidean, hamming } from "primlink";
import { expect, test } from "vitest";
import { joinPages, writePage } from "../../src/pages.js";
import { doJob } from "../../src/worker/do-job.js";
import { makeStage } from "../stages.js";

const random = seededRandom(8);
const lattice = Array.from({ length: 41 }, () =>
  Array.from({ length: 3 }, () => 1 + Math.floor(4 * random())),
);
const numbers = Array.from({ length: 20 }, (_, item) => item);
const define = (distance) => defineMetric({ name: "trial", description: "", create: () => distance });

/** Does every job of a stage in this thread. */
async function doJobs(items, metric, plugin, options) {
  const stage = await makeStage(items, metric, { blockSize: 6, ...options });
  for (const number of stage.fold.nextJobs(Infinity)) {
    const job = JSON.parse(JSON.stringify(stage.describeJob(number)));
    const pages = job.blocks.map((block) => writePage(items, stage.cores, block, String));
    stage.fold.add(await doJob(job, joinPages(pages), [plugin], { threads: 1 }));
  }
  return stage.fold;
}

const foldJobs = async (...given) => (await doJobs(...given)).fold().found.heights.toSorted();
const localHeights = async (items, metric) => (await cluster(items, { metric })).heights.slice(1).sort();

test.each([
  ["euclidean", euclidean(), lattice],
  ["cosine", cosine(), lattice],
  [
    "hamming",
    hamming({ missing: [Number.NaN] }),
    lattice.map((row) => row.map((x) => (x > 1 ? x : Number.NaN))),
  ],
])("the jobs of a %s run fold to the local heights", async (_, metric, items) => {
  const plugin = { metrics: [euclidean, cosine, hamming] };
  expect(await foldJobs(items, metric, plugin)).toEqual(await localHeights(items, metric));
});

const cores = { heights: Float64Array.from(lattice, (_, item) => (item % 5) / 2) };

test.each([{ split: 37 }, { maxHeight: 0.5 }, { cores }, { split: 9, maxHeight: 1.5, cores }])(
  "the jobs heed case %#",
  async (wanted) => {
    const { heights } = await spanningTree({ dissimilarity: euclidean().bind(lattice, String), ...wanted });
    expect(await foldJobs(lattice, euclidean(), { metrics: [euclidean] }, wanted)).toEqual(
      heights.toSorted(),
    );
  },
);

test("gaps in other units than the worker's own are not passed on", async () => {
  const seen = new Set();
  const spy = { ...prim, heeds: ["cores"], cost: ({ cores }) => void seen.add(cores.gaps !== undefined) };
  const plugin = { metrics: [euclidean], engines: [() => spy] };
  for (const factor of [1, 2]) {
    const gaps = cores.heights.map((height) => factor * height);
    await doJobs(lattice, euclidean(), plugin, { cores: { ...cores, gaps } });
    expect([...seen]).toEqual([factor === 1]);
    seen.clear();
  }
});

test.each([1, 4, 20])("the jobs find each item's neighbour of rank %d", async (rank) => {
  const ranks = [rank, rank];
  const fold = new NeighbourFold(new Plan({ size: lattice.length, blockSize: 6, isOrdered: true }), ranks);
  await doJobs(lattice, euclidean(), { metrics: [euclidean] }, { fold, goal: { neighbours: rank } });
  const { items } = await findNeighbours({ dissimilarity: euclidean().bind(lattice, String) }, { ranks });
  expect(fold.finish()).toEqual(items);
});

test("a cheaper engine is used, and heights that it leaves out are measured", async () => {
  let runs = 0;
  const run = async (problem, context) => {
    runs++;
    const { from, to } = await prim.run({ dissimilarity: problem.dissimilarity }, context);
    return { from, to };
  };
  const cheap = defineEngine({ name: "cheap", description: "", create: () => ({ cost: () => 0, run }) });
  const heights = await foldJobs(lattice, euclidean(), { metrics: [euclidean], engines: [cheap] });
  expect(heights).toEqual(await localHeights(lattice, euclidean()));
  expect(runs).toBe(28);
});

test("groups at Infinity from each other stay apart", async () => {
  const parity = define((a, b) => ((a + b) % 2 ? Infinity : Math.abs(a - b)));
  expect([...(await foldJobs(numbers, parity(), { metrics: [parity] }))]).toEqual(Array(18).fill(2));
});

test.each([
  ["BAD_DISTANCE", () => Number.NaN],
  ["METRIC_FAILED", () => BigInt("x")],
])("%s names the rows by their numbers in the run", async (code, fault) => {
  const faulty = define((a, b) => (a * b === 7 * 19 ? fault() : 1));
  await expect(foldJobs(numbers, faulty(), { metrics: [faulty] })).rejects.toMatchObject({
    code,
    message: expect.stringContaining("{row 7} and {row 19}"),
  });
});

test("a metric that no plugin defines is an error", async () => {
  await expect(foldJobs(numbers, euclidean(), {})).rejects.toMatchObject({ code: "UNKNOWN_METRIC" });
});
