import { cluster, defineEngine, defineMetric, prim } from "@primlink/core";
import { seededRandom } from "@primlink/testing";
import { cosine, euclidean, hamming } from "primlink";
import { expect, test } from "vitest";
import { Fold } from "../../src/fold.js";
import { joinPages, writePage } from "../../src/pages.js";
import { describeJob, prepareRun } from "../../src/run.js";
import { spanBlocks } from "../../src/worker/span-blocks.js";

const random = seededRandom(8);
const lattice = Array.from({ length: 41 }, () =>
  Array.from({ length: 3 }, () => 1 + Math.floor(4 * random())),
);
const numbers = Array.from({ length: 20 }, (_, item) => item);
const define = (distance) => defineMetric({ name: "trial", description: "", create: () => distance });

/** Does every job of a run in this thread, and returns the heights of their fold. */
async function foldJobs(items, metric, plugin) {
  const run = prepareRun({ dissimilarity: metric.bind(items, String), source: { metric, items } }, 6, String);
  const fold = new Fold(run.plan);
  for (const number of fold.nextJobs(Infinity)) {
    const job = JSON.parse(JSON.stringify(describeJob(run, "run", number)));
    const pages = job.blocks.map((block) => writePage(items, block, String));
    fold.add(await spanBlocks(job, joinPages(pages), [plugin], 1));
  }
  return fold.fold().edges.heights.toSorted();
}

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
