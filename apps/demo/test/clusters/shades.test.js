import { cluster } from "primlink";
import { expect, test } from "vitest";
import { FAINT, GREY, HUES, STRONG, shadeItems } from "../../src/clusters/shades.js";
import { explore } from "../../src/exploration.js";
import { gridPoints, treeOf } from "../trees.js";

test("the largest clusters differ in hue at every height", async () => {
  const { cut, levels, partition, clusterShades } = explore(await cluster(gridPoints(600, 90)));
  for (const height of levels) {
    cut.value = { height };
    const { ranked, sizes } = partition.value;
    const largest = [...ranked.subarray(0, HUES)].filter((index) => sizes[index] > 1);
    expect(new Set(largest.map((index) => clusterShades.value[index])).size).toBe(largest.length);
  }
});

test("the larger side of a split keeps its hue", async () => {
  const { cut, shades } = explore(await treeOf(0, 1, 20, 21, 22, 26, 27), { k: 1 });
  const hue = shades.value[0];
  for (const k of [2, 3]) {
    cut.value = { k };
    expect(shades.value[3]).toBe(hue);
    expect(shades.value[0]).not.toBe(hue);
  }
});

test("neighbours differ in hue when there are more clusters than hues", async () => {
  const { tree, partition, shades } = explore(await cluster(gridPoints(3000, 300)), { minSize: 25 });
  const { clusters, count } = partition.value;
  expect(count).toBeGreaterThan(2 * HUES);
  for (let position = 1; position < tree.size; position++) {
    const [a, b] = [tree.order[position], tree.attachedTo[position]];
    expect(shades.value[a] === shades.value[b]).toBe(clusters[a] === clusters[b]);
  }
});

test("noise is grey, and a highlight fades the rest", () => {
  const [clusters, hues] = [Int32Array.of(0, 1, -1), Uint8Array.of(4, 7)];
  expect([...shadeItems(clusters, hues)]).toEqual([4, 7, GREY]);
  expect([...shadeItems(clusters, hues, Int32Array.of(1, 2))]).toEqual([FAINT, 7, STRONG]);
});
