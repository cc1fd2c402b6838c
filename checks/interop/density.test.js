import { seededRandom } from "@primlink/testing";
import { assign, cluster, euclidean, genie, hdbscan, hdbscanCut, partition } from "primlink";
import { describe, expect, test } from "vitest";
import { ask, askCurrent } from "./peers.js";
import { mismatch, renumber, samples } from "./samples.js";

/** Synthetic: bells of many sizes and widths in even noise, with no two distances equal. */
function bells(seed, length = 600) {
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const centres = Array.from({ length: 8 }, () => [30 * random(), 30 * random(), 0.3 + random()]);
  return Array.from({ length }, () => {
    if (random() < 0.1) return [30 * random(), 30 * random()];
    const [x, y, width] = centres[Math.floor(8 * random() ** 2)];
    return [x + width * normal(), y + width * normal()];
  });
}

/** Our options under the peers' names. The hdbscan package does not count an item as its own neighbour. */
function translate(peer, { minSize, minSamples, selection, epsilon, maxSize, allowSingle }) {
  return {
    min_cluster_size: minSize,
    min_samples: peer === "hdbscan" ? minSamples - 1 : minSamples,
    cluster_selection_method: selection,
    cluster_selection_epsilon: epsilon,
    max_cluster_size: maxSize,
    allow_single_cluster: allowSingle,
  };
}

/** Runs each job here and on a peer. */
async function compare(peer, jobs) {
  const results = [];
  for (const { points, options } of jobs) results.push(await hdbscan(points, options));
  const answers = askCurrent(
    "use_hdbscan.py",
    jobs.map((job, index) => ({
      ...job,
      peer,
      options: translate(peer, job.options),
      ours: [...results[index].clusters],
    })),
  );
  return jobs.map((job, index) => ({ ...job, ours: results[index], theirs: answers[index] }));
}

const SEEDS = [1, 2, 3, 4];
const heightsOf = ({ heights }) => [...heights.slice(1).sort()];

describe("scikit-learn", () => {
  // Up to a minSamples of 2 the cores change no distance, so nothing is tied.
  test("gives the same clusters and probabilities where no heights are tied", async () => {
    const choices = [{}, { minSize: 3 }, { selection: "leaf" }, { maxSize: 60 }, { allowSingle: true }];
    const jobs = SEEDS.flatMap((seed) =>
      choices.map((choice) => ({
        points: bells(seed),
        options: { minSize: 10, minSamples: 1 + (seed % 2), ...choice },
      })),
    );
    for (const { options, ours, theirs } of await compare("sklearn", jobs)) {
      expect(ours.clusters, JSON.stringify(options)).toEqual(renumber(theirs.clusters));
      expect(mismatch(ours.probabilities, theirs.probabilities), JSON.stringify(options)).toBeLessThan(1e-12);
    }
  });

  test("gives the same heights under any minSamples, and the same clusters but for ties", async () => {
    const sets = [...SEEDS.map((seed) => bells(seed)), samples.iris.points, samples.olive.points];
    const jobs = sets.flatMap((points) =>
      [5, 15].map((minSamples) => ({ points, options: { minSize: 15, minSamples } })),
    );
    for (const { ours, theirs } of await compare("sklearn", jobs)) {
      expect(mismatch(heightsOf(ours.tree), theirs.heights)).toBeLessThan(1e-14);
      expect(theirs.agreement).toBeGreaterThan(0.95);
    }
  });
});

describe("the hdbscan package", async () => {
  const choices = [{ minSamples: 6 }, {}, { epsilon: 1 }, { selection: "leaf", epsilon: 0.4 }];
  const jobs = SEEDS.flatMap((seed) => {
    const points = bells(seed, 800);
    const newPoints = points.splice(600);
    return choices.map((choice) => ({
      points,
      new: newPoints,
      options: { minSize: 10, minSamples: 2, ...choice },
    }));
  });
  const runs = await compare("hdbscan", jobs);
  const untied = runs.filter(({ options }) => options.minSamples === 2);
  const cutOf = ({ minSamples: _, ...options }) => hdbscanCut(options);

  test("gives the same heights with one neighbour less", () => {
    for (const { ours, theirs } of runs)
      expect(mismatch(heightsOf(ours.tree), theirs.heights)).toBeLessThan(1e-14);
  });

  test("gives the same clusters and probabilities, with an epsilon too", () => {
    for (const { ours, theirs } of untied) {
      expect(ours.clusters).toEqual(renumber(theirs.clusters));
      expect(mismatch(ours.probabilities, theirs.probabilities)).toBeLessThan(1e-12);
    }
  });

  // Above the finest branches it does not always take the greatest density from all that lies below.
  test("gives the same outlier scores on the finest branches, and none higher elsewhere", () => {
    for (const { options, ours, theirs } of untied) {
      const { parents, branches } = partition(ours.tree, cutOf(options)).condensed;
      for (const [item, score] of ours.outlierScores.entries()) {
        if (parents.includes(branches[item])) expect(theirs.outlierScores[item]).toBeLessThan(score + 1e-12);
        else expect(theirs.outlierScores[item]).toBeCloseTo(score, 12);
      }
    }
  });

  // It takes a new item's core from one neighbour further than an old item's, so it sheds a few more at the fringe.
  test("places new items in the same clusters", async () => {
    for (const { points, new: newPoints, options, ours, theirs } of untied.filter(
      ({ options }) => !options.epsilon,
    )) {
      const found = await assign(newPoints, { tree: ours.tree, items: points, metric: euclidean() });
      const wanted = renumber([...theirs.clusters, ...theirs.newClusters]).slice(points.length);
      const differing = found.cut(cutOf(options)).map((cluster, item) => Number(cluster !== wanted[item]));
      const theirsThere = [...wanted.filter((_, item) => differing[item])];
      expect(theirsThere.filter((cluster) => cluster >= 0)).toEqual([]);
      expect(theirsThere.length).toBeLessThan(0.03 * newPoints.length);
    }
  });
});

test.each(SEEDS.slice(0, 2))("genieclust gives the same clusters for seed %d", async (seed) => {
  const [points, thresholds, counts] = [bells(seed), [0.05, 0.1, 0.3, 0.5, 0.7, 1], [2, 3, 6, 8, 40]];
  const tree = await cluster(points);
  const theirs = ask("use_genie.R", { points, thresholds, counts });
  expect(thresholds.map((threshold) => counts.map((k) => tree.cut(genie({ k, threshold }))))).toEqual(
    theirs.map((row) => row.map(renumber)),
  );
});

describe.each(["prim", "kdtree", "sweep", "parallel"])("on %s", (engine) => {
  test.each([
    ["a lattice", 2, (value) => Math.round(3 * value)],
    ["tenths, whose sums round apart", 5, (value) => Math.round(3 * value) / 10],
  ])("shuffled rows of %s give the same HDBSCAN*", async (_, dimensions, snap) => {
    const random = seededRandom(dimensions);
    const points = bells(dimensions, 2000).map((point) =>
      [...point, ...Array.from({ length: dimensions - 2 }, random)].map(snap),
    );
    const keys = points.map(random);
    const rows = [...points.keys()].sort((a, b) => keys[a] - keys[b]);
    const options = { minSize: 12, minSamples: 7, selection: "leaf" };
    const before = await hdbscan(points, { ...options, engine: "prim" });
    const after = await hdbscan(
      rows.map((row) => points[row]),
      { ...options, engine },
    );
    const moved = (values) => rows.map((row) => values[row]);
    expect(Math.max(...after.clusters)).toBeGreaterThan(5);
    expect(after.clusters).toEqual(renumber(moved(before.clusters)));
    expect([...after.probabilities]).toEqual(moved(before.probabilities));
    expect([...after.outlierScores]).toEqual(moved(before.outlierScores));
  });
});
