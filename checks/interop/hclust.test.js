import { toJson } from "primlink";
import { beforeAll, describe, expect, test } from "vitest";
import { ask } from "./peers.js";
import { apart, joinHeights, labelled, mismatch, samples } from "./samples.js";

const toHclust = (tree) => toJson(tree, { form: "hclust" });
const askR = (tree, job) => ask("use_hclust.R", { text: toHclust(tree), ...job });

describe.each(Object.keys(samples))("R on the hclust form of %s", (name) => {
  const { tree, points } = samples[name];
  const heights = [...new Set(tree.heights)];
  const counts = Array.from(tree.order, (_, index) => index + 1);
  const fromOne = (cut) => Array.from(tree.cut(cut), (cluster) => cluster + 1).join();
  let r;
  beforeAll(() => {
    r = askR(tree, { points, heights, counts });
  });

  test("cutree gives our clusters with our numbers, for every k and at every merge height", () => {
    expect(r.byCount.map(String)).toEqual(counts.map((k) => fromOne({ k })));
    expect(r.byHeight.map(String)).toEqual(heights.map((height) => fromOne({ height })));
  });

  test("as.dendrogram sets the leaves as order does", () => {
    expect(r.leaves).toEqual(JSON.parse(toHclust(tree)).order);
  });

  test("every pair joins where we say, and where R's own single linkage says", () => {
    expect(mismatch(r.cophenetic, joinHeights(tree))).toBeLessThan(1e-14);
    expect(mismatch(r.ownCophenetic, joinHeights(tree))).toBeLessThan(1e-14);
  });
});

test("without ties, merge and order are R's own", () => {
  const { tree, points } = samples.untied;
  const { merge, order } = JSON.parse(toHclust(tree));
  expect(askR(tree, { points }).own).toEqual({ merge, order });
});

test("labels arrive as they are", async () => {
  const labels = ["E. coli (K-12)", "O'Hara", "007", "1e3", "<b>&", "=1+1", "大腸菌"];
  expect(askR(await labelled(labels)).labels).toEqual(labels);
});

test("R takes merges at Infinity", () => {
  expect(askR(apart, { heights: [1e300] }).byHeight).toEqual([[1, 2, 1, 2]]);
});
