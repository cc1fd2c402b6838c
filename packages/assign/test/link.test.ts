import { cluster, createDendrogram, defineCut, partition } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { assign } from "../src/index.js";

const metric = euclidean();
const place = async (newItems, items, options) =>
  assign(newItems, { items, metric, tree: await cluster(items, { metric, ...options }) });

/** A cut that shows the links it is given: the item as the cluster, and the height as a column. */
const links = defineCut({
  name: "links",
  description: "",
  create: () => ({
    divide: ({ order }) => ({
      clusters: order.toSorted(),
      admit: (clusters, heights) => ({ clusters, columns: { heights } }),
    }),
  }),
});

test("under minSamples, the link is that of least mutual reachability among all the items", async () => {
  let beyondNeighbours = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    // Any symmetric function will do, and one that is no metric sets links far beyond the nearest items.
    const table = Array.from({ length: 70 }, () =>
      Array.from({ length: 70 }, () => Math.floor(200 * random())),
    );
    const apart = (a, b) =>
      a === b ? 0 : table[Math.min(a, b)][Math.max(a, b)] + (Math.max(a, b) < 50 && a * b ? 300 : 0);
    const [items, newItems] = [[...Array(50).keys()], Array.from({ length: 20 }, (_, index) => 50 + index)];
    const minSamples = 2 + (seed % 4);
    const tree = await cluster(items, { metric: apart, minSamples });
    const found = await assign(newItems, { tree, items, metric: apart });
    const { clusters, columns } = found.partition(links());
    for (const [index, item] of newItems.entries()) {
      const near = items.toSorted((a, b) => apart(a, item) - apart(b, item));
      const reach = (old) => Math.max(apart(near[minSamples - 2], item), tree.cores[old], apart(old, item));
      const [best] = near.toSorted((a, b) => reach(a) - reach(b));
      expect([clusters[index], columns.heights[index]]).toEqual([best, reach(best)]);
      expect([found.nearest[index], found.distances[index]]).toEqual([near[0], apart(near[0], item)]);
      if (near.indexOf(best) >= 2 * minSamples) beyondNeighbours++;
    }
  }
  expect(beyondNeighbours).toBeGreaterThan(20);
});

test("HDBSCAN* gives a cluster and a probability, or noise", async () => {
  const found = await place([1.5, 7, 21, 40, -90], [0, 1, 2, 3, 20, 21, 22, 23, 60], { minSamples: 3 });
  const { title, names, clusters, columns } = found.partition(hdbscanCut({ minSize: 3 }));
  expect([title, names, [...clusters]]).toEqual(["hdbscan_min_size_3", ["1", "2"], [0, 0, 1, -1, -1]]);
  expect([...columns.probability]).toEqual([1, 0.4, 1, 0, 0]);
});

test("a cut by height holds the mutual reachability against it", async () => {
  const found = await place([4, 5], [0, 1, 2, 3], { minSamples: 3 });
  expect([...found.cut({ height: 2 })]).toEqual([0, -1]);
});

test("a cut that admits nothing itself gives the nearest item's cluster, under its lasting name", async () => {
  const divide = ({ order }) => ({ clusters: order.map((_, item) => item - 1) });
  const cut = defineCut({ name: "own", description: "", create: () => ({ divide }) })();
  const items = [0, 5, 9];
  const tree = createDendrogram({
    ...(await cluster(items, { metric })),
    names: { own: { names: ["82", "B"] } },
  });
  const { clusters, names } = (await assign([1000, -1], { tree, items, metric })).partition(cut);
  expect([[...clusters], names]).toEqual([[1, -1], partition(tree, cut).names]);
});

test("under a ceiling the nearest item is still found, and only what is known is answered", async () => {
  const found = await place([2, 30], [0, 1, 10, 11], { maxHeight: 2 });
  expect([...found.distances, ...found.cut({ height: 2 }), ...found.cut({ k: 3 })]).toEqual([
    1, 19, 0, -1, 0, -1,
  ]);
  for (const cut of [{ height: 3 }, { k: 2 }]) {
    expect(() => found.cut(cut)).toThrow(expect.objectContaining({ code: "ABOVE_CEILING" }));
  }
});

test("items that now lie within the ceiling are not the tree's", async () => {
  const tree = await cluster([0, 10], { metric, maxHeight: 2 });
  await expect(assign([1], { tree, items: [0, 1], metric })).rejects.toThrow(
    /above 2, but they now measure 1/,
  );
});
