import { seededRandom } from "@primlink/testing";
import { analyse } from "primlink";
import { expect, test } from "vitest";
import { askCurrent } from "./peers.js";
import { renumber } from "./samples.js";

const ask = (of, question) => askCurrent("use_sklearn.py", { of, ...question });
const clustersOf = async (rows, request) => [...(await analyse(rows, request)).partitions[0].clusters];

function rowsOf(seed, length, width, draw) {
  const random = seededRandom(seed);
  return Array.from({ length }, () => Array.from({ length: width }, () => draw(random())));
}

test("dbscan has scikit-learn's core items, their clusters, and its noise", async () => {
  const jobs = [
    { points: rowsOf(1, 3000, 2, (x) => 50 * x), height: 1, minSamples: 5 },
    { points: rowsOf(2, 3000, 2, (x) => Math.floor(70 * x)), height: 1, minSamples: 4 },
    { points: rowsOf(3, 2000, 12, (x) => x), height: 0.6, minSamples: 3 },
    { points: rowsOf(4, 300, 2, (x) => 20 * x), height: 1, minSamples: 1 },
  ];
  for (const [index, theirs] of ask("dbscan", { jobs }).entries()) {
    const { points, height, minSamples } = jobs[index];
    const request = { cuts: [{ name: "dbscan", height }], minSamples, formats: ["clusters"] };
    const ours = await clustersOf(points, request);
    const cores = await clustersOf(points, { ...request, options: { border: false } });
    const ofCores = (clusters) => renumber(theirs.cores.map((item) => clusters[item]));
    expect([...cores.keys()].filter((item) => cores[item] >= 0)).toEqual(theirs.cores);
    expect(ofCores(ours)).toEqual(ofCores(theirs.clusters));
    expect(ours.map((cluster) => cluster < 0)).toEqual(theirs.clusters.map((cluster) => cluster < 0));
  }
});

test("shared neighbours and filling bring HDBSCAN* closer to the true digits", async () => {
  const [rows, partitions] = [ask("digits"), []];
  for (const remedies of [{}, { sharedNeighbours: 30 }, { sharedNeighbours: 30, fillNoise: true }]) {
    partitions.push(await clustersOf(rows, { cuts: [{ name: "hdbscan", minSize: 15 }], ...remedies }));
  }
  expect(ask("agreement", { partitions }).map((index) => index.toFixed(2))).toEqual(["0.45", "0.68", "0.80"]);
});

test("the metrics that SciPy's names point to give SciPy's heights", async () => {
  const numbers = rowsOf(5, 40, 6, (x) => x + 0.1);
  const shares = numbers.map((row) => row.map((value) => value / row.reduce((a, b) => a + b)));
  const flags = rowsOf(6, 40, 30, Math.round);
  const same = (height) => height;
  const jobs = [
    ["braycurtis", "ml:sorensen", numbers, same],
    ["cityblock", "manhattan", numbers, same],
    ["sqeuclidean", "ml:squaredEuclidean", numbers, same],
    ["correlation", "ml:pearsonSimilarity(convert=complement)", numbers, same],
    ["jensenshannon", "ml:jensenShannon", shares, Math.sqrt],
    ["rogerstanimoto", "hamming(share=true)", flags, (share) => (2 * share) / (1 + share)],
    ["sokalsneath", "jaccard", flags, (share) => (2 * share) / (1 + share)],
  ];
  const theirs = ask("heights", { jobs: jobs.map(([name, , rows]) => ({ name, rows })) });
  for (const [index, [name, metric, rows, convert]] of jobs.entries()) {
    await expect(analyse(rows, { metric: name })).rejects.toThrow(metric.replace(/\(share.*/, ""));
    const ours = (await analyse(rows, { metric })).tree.heights.slice(1).sort();
    expect(Array.from(ours, convert), name).toEqual(
      theirs[index].map((height) => expect.closeTo(height, 10)),
    );
  }
});
