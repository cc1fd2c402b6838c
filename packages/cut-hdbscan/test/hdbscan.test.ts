import { cluster, createDendrogram, partition } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { cutSuite, seededRandom } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import plugin, { hdbscan, hdbscanCut } from "../src/index.js";
import { naiveHdbscan } from "./naive.js";

const metric = euclidean();
const run = (items, options) => hdbscan(items, { metric, ...options });
const range = (length, from = 0, step = 1) => Array.from({ length }, (_, index) => from + step * index);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 12));

/** City blocks, and no way between groups. */
const blocks = (a, b) => (a[2] === b[2] ? Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) : Infinity);

/** Synthetic: a few clumps on a lattice, full of ties and duplicates, and options of every kind. */
function draw(seed) {
  const random = seededRandom(seed);
  const whole = (below) => Math.floor(below * random());
  const centres = range(1 + whole(5)).map(() => [
    whole(30),
    whole(30),
    seed % 5 ? 0 : whole(3),
    2 + whole(9),
  ]);
  const items = range(5 + whole(70)).map(() => {
    const [x, y, group, width] = centres[whole(centres.length)];
    return [x + whole(width), y + whole(width), group];
  });
  const options = {
    minSize: 2 + whole(7),
    minSamples: 1 + whole(5),
    selection: whole(3) ? "eom" : "leaf",
    epsilon: whole(2) * whole(7),
    maxSize: whole(4) ? undefined : 8 + whole(20),
    allowSingle: whole(3) === 0,
  };
  return { items, options, random };
}

for (const { name, run } of cutSuite(hdbscanCut(), { ignoresTies: true })) test(name, run);

test("the plugin lists the cut", () => {
  expect(plugin.cuts).toEqual([hdbscanCut]);
});

test("clusters, probabilities and outlier scores are those of the definition", async () => {
  for (const seed of range(300)) {
    const { items, options } = draw(seed);
    const found = await hdbscan(items, { metric: blocks, ...options });
    const wanted = naiveHdbscan(items, blocks, options);
    expect([...found.clusters], `seed ${seed}`).toEqual(wanted.clusters);
    expect([...found.probabilities], `seed ${seed}`).toEqual(closeTo(wanted.probabilities));
    expect([...found.outlierScores], `seed ${seed}`).toEqual(closeTo(wanted.outlierScores));
  }
});

test("shuffled rows give the same clusters and the same scores, to the bit", async () => {
  for (const seed of range(200, 1000)) {
    const { items, options, random } = draw(seed);
    const keys = items.map(random);
    const rows = [...items.keys()].sort((a, b) => keys[a] - keys[b]);
    const before = await hdbscan(items, { metric: blocks, ...options });
    const after = await hdbscan(
      rows.map((row) => items[row]),
      { metric: blocks, ...options },
    );
    const moved = (values) => rows.map((row) => values[row]);
    const numbers = [...new Set(moved(before.clusters))].filter((cluster) => cluster >= 0);
    expect([...after.clusters]).toEqual(moved(before.clusters).map((cluster) => numbers.indexOf(cluster)));
    expect([...after.probabilities]).toEqual(moved(before.probabilities));
    expect([...after.outlierScores]).toEqual(moved(before.outlierScores));
  }
});

test("an item that is level between two clusters belongs to neither", async () => {
  const { clusters } = await run([0, 1, 2, 7, 12, 13, 14], { minSize: 3, minSamples: 1 });
  expect([...clusters]).toEqual([0, 0, 0, -1, 1, 1, 1]);
});

test("children that are just as stable as their parent give way to it", async () => {
  // Born at 6 and split at 3, the parent has 4 × (1/3 − 1/6). So have the children, 4 × (1/2 − 1/3).
  const { clusters } = await run([0, 2, 5, 7, 13, 14], { minSize: 2, minSamples: 1 });
  expect([...clusters]).toEqual([0, 0, 0, 0, 1, 1]);
});

describe("options", () => {
  // Two clumps 1.5 apart, and a third far off.
  const items = [...range(4), ...range(4, 4.5), ...range(4, 50)];
  const clustersOf = async (options) =>
    (await run(items, { minSize: 4, minSamples: 1, ...options })).clusters.join("");

  test.each([
    [{}, "000000001111"],
    [{ selection: "leaf" }, "000011112222"],
    [{ selection: "leaf", epsilon: 1.5 }, "000011112222"],
    [{ selection: "leaf", epsilon: 1.6 }, "000000001111"],
    [{ maxSize: 7 }, "000011112222"],
    [{ epsilon: 100 }, "000000001111"],
    [{ epsilon: 100, allowSingle: true }, "000000000000"],
  ])("%o", async (options, wanted) => {
    expect(await clustersOf(options)).toBe(wanted);
  });

  test("minSamples is the minimum size unless it is given", async () => {
    expect((await run(items, { minSize: 4 })).tree.minSamples).toBe(4);
    expect((await run(items, { minSize: 4, minSamples: 2 })).tree.minSamples).toBe(2);
  });

  test.each([
    { minSize: 1 },
    { minSize: 2.5 },
    { epsilon: -1 },
    { maxSize: 4 },
    { selection: "all" },
    { minSamples: 13 },
    { minClusterSize: 4 },
  ])("%o is refused", async (options) => {
    await expect(run(items, options)).rejects.toMatchObject({
      code: "BAD_OPTION",
      message: expect.stringContaining(Object.keys(options)[0]),
    });
  });
});

describe("edge cases", () => {
  const listed = ({ clusters, probabilities, outlierScores }) =>
    [clusters, probabilities, outlierScores].map(String);

  test("more duplicates than minSamples", async () => {
    const found = await run([0, 0, 0, 0, 1, 9, 9, 9, 9], { minSize: 3 });
    expect(listed(found)).toEqual(["0,0,0,0,0,1,1,1,1", "1,1,1,1,0,1,1,1,1", "0,0,0,0,1,0,0,0,0"]);
  });

  test("all rows equal are noise, or one cluster if that is allowed", async () => {
    expect(listed(await run([7, 7, 7], { minSize: 2 }))).toEqual(["-1,-1,-1", "0,0,0", "0,0,0"]);
    expect(listed(await run([7, 7, 7], { minSize: 2, allowSingle: true }))).toEqual([
      "0,0,0",
      "1,1,1",
      "0,0,0",
    ]);
  });

  test("groups at Infinity are clusters, and an item at Infinity is noise even beside a single one", async () => {
    const items = [0, 0, 1, 1, 2].map((group, x) => [x, 0, group]);
    expect(listed(await hdbscan(items, { metric: blocks, minSize: 2 }))).toEqual([
      "0,0,1,1,-1",
      "1,1,1,1,0",
      "0,0,0,0,1",
    ]);
    const single = await hdbscan(items.slice(2), { metric: blocks, minSize: 2, allowSingle: true });
    expect([...single.clusters]).toEqual([0, 0, -1]);
  });

  test("one blob is one cluster if that is allowed, less what lies beyond epsilon", async () => {
    const items = [0, 1, 2, 4, 8];
    const options = { minSize: 3, minSamples: 1, allowSingle: true };
    expect(listed(await run(items, options))).toEqual(["0,0,0,0,0", "1,1,1,0.5,0.25", "0,0,0,0.5,0.75"]);
    expect((await run(items, { ...options, epsilon: 3 })).clusters.join()).toBe("0,0,0,0,-1");
  });

  test.each([1, 2, 4])("%d items, fewer than the minimum size, are noise", async (size) => {
    const { clusters, outlierScores } = await run(range(size), { minSize: 5, allowSingle: true });
    expect([...clusters]).toEqual(Array(size).fill(-1));
    expect([...outlierScores]).toEqual(Array(size).fill(0));
  });

  test("no items are an error", async () => {
    await expect(run([], {})).rejects.toMatchObject({ code: "NO_ITEMS" });
  });

  test("a dissimilarity needs no metric", async () => {
    const { clusters } = await hdbscan(
      { size: 4, distance: (i, j) => ((i - j) % 2 ? 9 : 1) },
      { minSize: 2 },
    );
    expect([...clusters]).toEqual([0, 1, 0, 1]);
  });

  test("a tree with a ceiling is refused", async () => {
    const tree = await cluster([0, 1, 5, 6], { metric, maxHeight: 2 });
    expect(() => tree.cut(hdbscanCut({ minSize: 2 }))).toThrow(
      expect.objectContaining({ code: "ABOVE_CEILING" }),
    );
  });

  test("a condensed tree that is 100,000 branches deep", () => {
    const heights = Float64Array.from({ length: 200_000 }, (_, position) => (position % 2 ? 1 : position));
    const order = Int32Array.from(heights.keys());
    const tree = createDendrogram({ order, heights, attachedTo: order.map((item) => item - 1) });
    expect(tree.cut(hdbscanCut({ minSize: 2, selection: "leaf" })).at(-1)).toBe(99_999);
    expect(tree.cut(hdbscanCut({ minSize: 2, epsilon: 1e6 })).at(-1)).toBe(1);
  });
});

describe("on two clusters and an outlier", async () => {
  const tree = await cluster([0, 1, 2, 4, 14, 16, 18, 50], { metric });
  const { condensed, admit } = partition(tree, hdbscanCut({ minSize: 3 }));

  test("the condensed tree has the root last", () => {
    expect(Object.fromEntries(Object.entries(condensed).map(([key, values]) => [key, [...values]]))).toEqual({
      parents: [2, 2, -1],
      births: [10, 10, Infinity],
      deaths: [1, 2, 10],
      sizes: [4, 3, 8],
      clusters: [0, 1, -1],
      branches: [0, 0, 0, 0, 1, 1, 1, 2],
      exits: [1, 1, 1, 2, 2, 2, 2, 32],
    });
  });

  test("a new item joins below its cluster's birth, and no more firmly than its neighbour", () => {
    const { clusters, columns } = admit(
      Int32Array.of(0, 0, 0, 3, 6, 7),
      Float64Array.of(0.5, 4, 10, 0, 8, 0),
    );
    expect([...clusters]).toEqual([0, 0, -1, 0, 1, -1]);
    expect([...columns.probability]).toEqual([1, 0.25, 0, 0.5, 0.25, 0]);
  });
});
