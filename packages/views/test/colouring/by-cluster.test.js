import { expect, test } from "vitest";
import { FAINT, GREY, HUES, STRONG } from "../../src/colouring/palette.js";
import { explore } from "../../src/exploration.js";
import { cluster, gridPoints, treeOf } from "../trees.js";

test("the largest clusters differ in hue at every height", async () => {
  const { tryCut, levels, partition, shades } = explore(await cluster(gridPoints(600, 90)));
  for (const height of levels) {
    tryCut(() => ({ height }));
    const { ranked, sizes, membersOf } = partition.value;
    const largest = [...ranked.subarray(0, HUES)].filter((index) => sizes[index] > 1);
    expect(new Set(largest.map((index) => shades.value[membersOf(index)[0]])).size).toBe(largest.length);
  }
});

test("the larger side of a split keeps its hue", async () => {
  const { adjustCut, shades } = explore(await treeOf(0, 1, 20, 21, 22, 26, 27), { cut: { k: 1 } });
  const hue = shades.value[0];
  for (const k of [2, 3]) {
    adjustCut({ k });
    expect(shades.value[3]).toBe(hue);
    expect(shades.value[0]).not.toBe(hue);
  }
});

test("neighbours differ in hue when there are more clusters than hues", async () => {
  const { tree, partition, shades } = explore(await cluster(gridPoints(3000, 300)), { cut: { minSize: 25 } });
  const { clusters, count } = partition.value;
  expect(count).toBeGreaterThan(2 * HUES);
  for (let position = 1; position < tree.size; position++) {
    const [a, b] = [tree.order[position], tree.attachedTo[position]];
    expect(shades.value[a] === shades.value[b]).toBe(clusters[a] === clusters[b]);
  }
});

test("noise is grey, and a highlight fades the rest", async () => {
  const cut = { minSize: 2, noise: true };
  const { shades, query } = explore(
    await cluster([0, 1, 10, 11, 99], { labels: ["a", "a", "b", "bc", "c"] }),
    { cut },
  );
  const hue = shades.value[3];
  expect(shades.value[4]).toBe(GREY);
  query.value = "c";
  expect([...shades.value]).toEqual([FAINT, FAINT, FAINT, hue, STRONG]);
});
