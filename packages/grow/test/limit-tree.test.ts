import { cluster, defineCut, partition } from "@primlink/core";
import { fromJson, toJson } from "@primlink/export-json";
import { euclidean } from "@primlink/metric-euclidean";
import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { changes, limitTree } from "../src/index.js";
import { changesIn, codesIn, namesIn, newIn, weeks } from "./weeks.js";

const FIRST = { z: 50, a: 0, b: 0.1, c: 2, m: 20 };
const SECOND = { ...FIRST, x: 1, n: 20.5 };

test("a subtree has the names, changes and sizes of whole clusters, also once saved", async () => {
  const cuts = [{ height: 1 }, { k: 2 }];
  const [first, second] = await weeks([FIRST, SECOND], { cuts });
  const part = limitTree(second.tree, [2, 1], cuts, { divideAnew: true });
  const saved = { tree: fromJson(toJson(part.tree)) };
  expect(namesIn(saved)).toEqual({ a: "2", b: "2" });
  expect(changesIn(saved)).toEqual(["2 merged 4 +1 from 2,3"]);
  expect(saved.tree.names.height_1).toMatchObject({ sizes: [4], retired: [{ name: "3", into: "2" }] });
  expect([namesIn(saved, cuts[1]), codesIn(part)]).toEqual([{ a: "1", b: "2" }, ["DIVIDED_ANEW"]]);
  const { tree } = limitTree(first.tree, [1], cuts, { divideAnew: true });
  expect([...changes().write(tree, [cuts[0]])].join("")).toContain("\nheight_1,2,new,2,2,\n");
});

test("whole clusters keep their bridges and new items, under a ceiling at the cut", async () => {
  const [, { tree }] = await weeks([FIRST, SECOND]);
  const part = limitTree(tree, [0, 1, 2, 3, 5], [{ height: 1 }]);
  expect([changesIn(part), newIn(part)]).toEqual([["2 merged 4 +1 from 2,3 through x"], ["x"]]);
  expect([part.tree.maxHeight, part.tree.names.height_1.sizes]).toEqual([1, undefined]);
});

test("any items keep the clusters and columns of any cut, and no edge is made up", async () => {
  const thirds = defineCut({
    name: "thirds",
    description: "",
    create: () => ({
      divide: ({ order }) => ({
        clusters: order.map((_, item) => (item % 3) - 1),
        columns: { row: Float64Array.from(order.keys()) },
      }),
    }),
  })();
  for (let seed = 1; seed <= 30; seed++) {
    const random = seededRandom(seed);
    const points = Array.from({ length: 40 }, () => [Math.floor(9 * random()), Math.floor(9 * random())]);
    const whole = await cluster(points, { metric: euclidean() });
    const low = whole.cut({ height: 1 });
    const items = [...points.keys()].filter((item) => (seed % 2 ? low[item] % 2 === 0 : random() < 0.6));
    for (const cuts of [[{ height: 1 }], [{ height: 2 }, { k: 5 }, { minSize: 4, noise: true }, thirds]]) {
      const part = limitTree(whole, items, cuts);
      const tree = fromJson(toJson(part.tree));
      for (const [index, cut] of part.cuts.entries()) {
        const all = namesIn({ tree: whole }, cuts[index]);
        expect(namesIn({ tree }, cut)).toEqual(
          Object.fromEntries(items.map((item) => [item + 1, all[item + 1]])),
        );
      }
      if (cuts.includes(thirds)) expect([...partition(tree, part.cuts[3]).columns.row]).toEqual(items);
      for (const [p, height] of tree.heights.entries()) {
        if (p === 0 || height === Infinity) continue;
        const [a, b] = [tree.order[p], tree.attachedTo[p]].map((item) => points[items[item]]);
        expect(height).toBe(Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2));
      }
    }
  }
});
