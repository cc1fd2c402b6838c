import { cluster, partition } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { layOutBars } from "../src/index.js";

const points = Array.from({ length: 400 }, (_, item) => [(item ** 2 % 401) % 60, (item ** 3 % 409) % 60]);
const tree = await cluster(points, { metric: euclidean(), minSamples: 3 });
const { condensed, names } = partition(tree, hdbscanCut({ minSize: 6 }));
const { bars } = layOutBars(condensed, [...condensed.parents.keys()], { pitch: 1, gap: 2, leastRoom: 0 });

test("siblings stand apart, within the width", () => {
  expect(bars.length).toBeGreaterThan(10);
  for (const { along, size, children } of bars) {
    expect(Math.abs(along - bars[0].along) + size / 2).toBeLessThanOrEqual(bars[0].room / 2);
    for (const [index, a] of children.entries())
      for (const b of children.slice(0, index))
        expect(a.along - b.along).toBeGreaterThan((a.size + b.size) / 2);
  }
  expect(bars.filter(({ isChosen }) => isChosen)).toHaveLength(names.length);
});

test("at any height, the bars are as wide as the clusters that a cut there finds", () => {
  for (const height of [2.5, 3.1, 3.7, 4.2, 5.5]) {
    const clusters = tree.cut({ height });
    const sizes = [...new Set(clusters)].map((one) => clusters.filter((other) => other === one).length);
    const widths = bars
      .filter((bar) => (bar === bars[0] || bar.top > height) && !(bar.children[0]?.top > height))
      .map(({ size, exits }) => size - exits.filter((exit) => exit > height).length);
    const large = (all) => all.filter((size) => size >= 6).sort();
    expect(large(widths)).toEqual(large(sizes));
    expect(large(sizes)).not.toEqual([]);
  }
});
