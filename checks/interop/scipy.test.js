import { linkage, toJson } from "primlink";
import { beforeAll, describe, expect, test } from "vitest";
import { ask } from "./peers.js";
import { apart, joinHeights, mismatch, renumber, samples } from "./samples.js";

const askScipy = (tree, job) =>
  ask("use_linkage.py", { csv: [...linkage().write(tree)].join(""), heights: [], counts: [], ...job });

describe.each(Object.keys(samples))("SciPy on the linkage of %s", (name) => {
  const { tree, points } = samples[name];
  const heights = [...new Set(tree.heights)].filter(
    (_, index, all) => index % Math.ceil(all.length / 25) === 0,
  );
  // SciPy's maxclust cannot cut inside a tie, and in version 1.10 it gives at most n − 2 clusters.
  const counts = heights
    .map((height) => Math.max(...tree.cut({ height })) + 1)
    .filter((k) => k < tree.size - 1);
  let scipy;
  beforeAll(() => {
    scipy = askScipy(tree, { points, heights, counts });
  });

  test("is_valid_linkage and is_monotonic accept it", () => {
    expect(scipy.valid).toBe(true);
  });

  test("fcluster cuts as we do, at merge heights and by count", () => {
    expect(scipy.byHeight.map(renumber)).toEqual(heights.map((height) => tree.cut({ height })));
    expect(scipy.byCount.map(renumber)).toEqual(counts.map((k) => tree.cut({ k })));
  });

  test("dendrogram sets the leaves in the order of our hclust form", () => {
    expect(scipy.leaves.map((item) => item + 1)).toEqual(JSON.parse(toJson(tree, { form: "hclust" })).order);
  });

  test("every pair joins where we say, and where SciPy's own single linkage says", () => {
    expect(mismatch(scipy.cophenetic, joinHeights(tree))).toBe(0);
    expect(mismatch(scipy.ownCophenetic, joinHeights(tree))).toBeLessThan(1e-14);
  });
});

test("without ties, the matrix is SciPy's own, row for row", () => {
  const { tree, points } = samples.untied;
  expect(mismatch(askScipy(tree, { points }).own.flat(), tree.toLinkage().flat())).toBeLessThan(1e-16);
});

test("SciPy takes merges at Infinity", () => {
  const { valid, byHeight } = askScipy(apart, { heights: [1e300] });
  expect([valid, renumber(byHeight[0])]).toEqual([true, Int32Array.of(0, 1, 0, 1)]);
});
