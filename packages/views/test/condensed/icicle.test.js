import { partition } from "@primlink/core";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { expect, test } from "vitest";
import { layOutIcicles, widthAt } from "../../src/condensed/icicle.js";
import { cluster, gridPoints } from "../trees.js";

const tree = await cluster(gridPoints(400, 60), { minSamples: 3 });
const { condensed, names } = partition(tree, hdbscanCut({ minSize: 6 }));
const { icicles, width } = layOutIcicles(condensed);

test("siblings stand apart, within the width", () => {
  expect(icicles.length).toBeGreaterThan(10);
  for (const [index, a] of icicles.entries()) {
    expect(Math.abs(a.middle - width / 2) + a.size / 2).toBeLessThanOrEqual(width / 2);
    for (const b of icicles.slice(0, index).filter(({ parent }) => parent === a.parent))
      expect(Math.abs(a.middle - b.middle)).toBeGreaterThan((a.size + b.size) / 2);
  }
  expect(icicles.filter(({ isChosen }) => isChosen)).toHaveLength(names.length);
});

test("a branch is as wide as the cluster that a cut at that height finds", () => {
  for (const [branch, icicle] of icicles.entries()) {
    const last = condensed.exits.findIndex(
      (exit, item) => condensed.branches[item] === branch && exit === icicle.death,
    );
    if (last < 0) continue;
    const height = (icicle.death + Math.min(icicle.birth, 99)) / 2;
    const clusters = tree.cut({ height });
    expect(widthAt(icicle, height)).toBe(clusters.filter((other) => other === clusters[last]).length);
  }
});
