import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";
import { bestLevel, levels, listLevels, scoreClusters } from "../src/index.js";

const treeOf = (items, options) => cluster(items, { metric: euclidean(), ...options });
const tableOf = (tree, texts) => [...levels().write(tree, [], { truth: texts && { texts } })].join("");
const chainOf = (gaps) =>
  createDendrogram({
    order: Int32Array.from([0, ...gaps].keys()),
    heights: Float64Array.from([0, ...gaps]),
    attachedTo: Int32Array.from([0, ...gaps].keys(), (item) => item - 1),
  });

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((below * state) / 2_147_483_647);
  };
}

function scoreEveryPair(clusters, texts) {
  let [right, together, wanted] = [0, 0, 0];
  for (let a = 0; a < texts.length; a++) {
    for (let b = 0; b < a; b++) {
      if (!texts[a] || !texts[b]) continue;
      const isTogether = clusters[a] >= 0 && clusters[a] === clusters[b];
      together += isTogether;
      wanted += texts[a] === texts[b];
      right += isTogether && texts[a] === texts[b];
    }
  }
  return { precision: right / together, recall: right / wanted, f1: (2 * right) / (together + wanted) };
}

for (const { name, run } of exporterSuite(levels())) test(name, run);

test("writes a row for each distinct height, with scores if groups are known", async () => {
  const tree = await treeOf([0, 1, 4, 5, 20], { labels: ["a", "=b", "c,d", "e", "f"] });
  expect(tableOf(tree)).toBe(
    `height,clusters,singles,largest,label_a,label_b\n1,3,1,2,a,'=b\n3,2,1,4,'=b,"c,d"\n15,1,0,5,e,f\n`,
  );
  expect(tableOf(tree, ["x", "", "x", "", "y"]).split("\n")).toEqual([
    "height,clusters,singles,largest,label_a,label_b,precision,recall,f1",
    "1,3,1,2,a,'=b,,0,0",
    `3,2,1,4,'=b,"c,d",1,1,1`,
    "15,1,0,5,e,f,0.3333333333333333,1,0.5",
    "",
  ]);
});

describe.each([
  ["a whole tree", 0, undefined],
  ["mostly unknown groups", 3, undefined],
  ["a ceiling", 1, 3],
])("with %s, among ties and duplicates", async (_, blanks, maxHeight) => {
  const random = randomFrom(7 + blanks);
  const points = Array.from({ length: 150 }, () => [random(40), random(40)]);
  const texts = points.map(([x, y]) => (random(4) < blanks ? "" : `${(x + random(5)) >> 3} ${y >> 3}`));
  const tree = await treeOf(points, { maxHeight });
  const rows = listLevels(tree, { texts });

  test("each level is what a cut there gives", () => {
    const heights = [...new Set(tree.heights.slice(1).sort())].filter(Number.isFinite);
    expect(rows.map(({ height }) => height)).toEqual(heights);
    for (const { height, rounded, pair, ...found } of rows) {
      const clusters = tree.cut({ height });
      const sizes = [...new Set(clusters)].map((one) => clusters.filter((other) => other === one).length);
      const singles = sizes.filter((size) => size === 1).length;
      const scores = scoreEveryPair(clusters, texts);
      expect(found).toEqual({ clusters: sizes.length, singles, largest: Math.max(...sizes), ...scores });
      expect(tree.joinHeight(...pair)).toBe(height);
      expect(tree.cut({ height: rounded })).toEqual(clusters);
    }
  });

  test("any clusters are scored, with noise as single items", () => {
    const clusters = Int32Array.from(points, ([x]) => (x >> 3) - 1);
    expect(scoreClusters(clusters, { texts })).toEqual(scoreEveryPair(clusters, texts));
  });
});

describe("of many heights", () => {
  const random = randomFrom(3);
  // Nothing merges from 1 to 2. Then a giant forms at 2.5, from two halves.
  const low = () => Array.from({ length: 5000 }, () => random(1e9) / 1e9);
  const high = Array.from({ length: 5000 }, () => 2 + random(1e9) / 1e9);
  const gaps = [...low(), 2.5, ...low(), 9, ...high];
  const tree = chainOf(gaps);
  const texts = [...tree.cut({ height: 0.4321 })].map(String);
  const rows = listLevels(tree, { texts });
  const sorted = gaps.toSorted((a, b) => a - b);
  const around = (height) => {
    const above = rows.findIndex((row) => row.height >= height);
    return [rows[above - 1].height, rows[above].height];
  };

  test("500 are kept, spread over all, with the best", () => {
    expect(new Set(rows.map(({ height }) => height)).size).toBe(500);
    expect([rows[0].height, rows[499].height]).toEqual([sorted[0], 9]);
    expect(Math.max(...rows.slice(1).map(({ clusters }, at) => rows[at].clusters - clusters))).toBeLessThan(
      160,
    );
    const best = bestLevel(tree, { texts });
    expect([best.height, best.f1]).toEqual([sorted.findLast((gap) => gap <= 0.4321), 1]);
    expect(rows).toContainEqual(best);
  });

  test.each([2, 2.5])("the step at %d is shown from both sides", (height) => {
    const above = sorted.findIndex((gap) => gap >= height);
    expect(around(height)).toEqual(sorted.slice(above - 1, above + 1));
  });
});

test.each([
  [[1.0134, 1.02], 1.014],
  [[0.1 + 0.2, 0.5], 0.301],
  [[7, 8], 7],
  [[0, 1e-200], 0],
  [[999.5, 2000], 1000],
])("of the heights %j, the first is rounded to %d", (gaps, rounded) => {
  expect(listLevels(chainOf(gaps))[0].rounded).toBe(rounded);
});

test("there is no best level unless two items of one group can join", () => {
  expect(bestLevel(chainOf([1, 2]), { texts: ["a", "b", ""] })).toBeUndefined();
  expect(bestLevel(chainOf([1, Infinity]), { texts: ["a", "b", "a"] })).toBeUndefined();
  expect(tableOf(chainOf([1]), ["a", "b"])).toMatch(/\n1,1,0,2,1,2,0,,\n$/);
  expect(() => bestLevel(chainOf([1]), { texts: ["a"] })).toThrow("each of the 2 items");
});
