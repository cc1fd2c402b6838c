import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { cutSuite, seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import plugin, { genie } from "../src/index.js";

const treeOf = (items) => cluster(items, { metric: euclidean() });

/** Genie from its definition: the Gini index and the smallest size are worked out anew for each merge. */
function naiveGenie({ order, heights, attachedTo }, k, threshold) {
  let labels = [...order.keys()];
  const edges = labels.slice(1).sort((a, b) => heights[a] - heights[b]);
  const sizeOf = (label) => labels.filter((other) => other === label).length;
  while (new Set(labels).size > k) {
    const sizes = [...new Set(labels)].map(sizeOf);
    const spread = sizes.flatMap((a) => sizes.map((b) => Math.abs(a - b))).reduce((a, b) => a + b) / 2;
    const isForced = spread / ((sizes.length - 1) * labels.length) > threshold;
    const endsOf = (edge) => [labels[order[edge]], labels[attachedTo[edge]]];
    const at = isForced
      ? edges.findIndex((edge) =>
          endsOf(edge)
            .map(sizeOf)
            .includes(Math.min(...sizes)),
        )
      : 0;
    const [a, b] = endsOf(edges.splice(at, 1)[0]);
    labels = labels.map((label) => (label === a ? b : label));
  }
  const firsts = [...new Set(labels)];
  return labels.map((label) => firsts.indexOf(label));
}

for (const { name, run } of cutSuite(genie({ k: 3 }))) test(name, run);

test("the plugin lists the cut", () => {
  expect(plugin.cuts).toEqual([genie]);
});

test("an outlier does not take up a cluster", async () => {
  const tree = await treeOf([0, 1, 2, 3, 10, 11, 12, 13, 50]);
  expect(tree.cut(genie({ k: 2 })).join("")).toBe("000011111");
});

test("the clusters are those of the definition, among ties and duplicates", async () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const length = 1 + Math.floor(70 * random());
    const tree = await treeOf(Array.from({ length }, () => [0, 0].map(() => Math.round(20 * random() ** 3))));
    const [k, threshold] = [Math.ceil(Math.min(length, 9) * random()), (seed % 6) / 10];
    expect([...tree.cut(genie({ k, threshold }))], `seed ${seed}`).toEqual(naiveGenie(tree, k, threshold));
    expect(tree.cut(genie({ k, threshold: 1 })), `seed ${seed}`).toEqual(tree.cut({ k }));
  }
});

test("a small group is not merged across Infinity while a finite edge is left", async () => {
  const metric = (a, b) => (a * b < 0 ? Infinity : Math.abs(a - b));
  const tree = await cluster([1, 2, 3, 4, 11, 12, 13, 14, 50, -1], { metric });
  const clustersOf = (k) => tree.cut(genie({ k, threshold: 0.1 })).join("");
  expect([3, 2, 1].map(clustersOf)).toEqual(["0000111112", "0000000001", "0000000000"]);
});

test.each([
  [{}, /needs k/],
  [{ k: 0 }, /needs k/],
  [{ k: 1.5 }, /needs k/],
  [{ k: 4 }, /from 1 to 3, not 4/],
  [{ k: 2, threshold: 30 }, /from 0 to 1, not 30/],
])("%o is refused", async (options, message) => {
  const tree = await treeOf([2, 9, 10]);
  expect(() => tree.cut(genie(options))).toThrow(message);
});
