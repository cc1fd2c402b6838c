import { describe, expect, it } from "vitest";
import { forAllTrees, treeOf } from "./inputs.js";
import { byFirstAppearance, components, range } from "./naive.js";
import { refusal } from "./refusal.js";

const runtSize = ({ children }) => Math.min(children[0].size, children[1].size);

/** The tree's splits, highest first, and of equal ones the latest in Prim's order first. */
function splitsOf(tree) {
  const splits = [...tree.nodes()].filter(({ children }) => children);
  return splits.sort((a, b) =>
    a.height === b.height ? b.children[1].start - a.children[1].start : b.height - a.height,
  );
}

/** What is left of the spanning tree without the kept splits' edges. */
function withoutEdges(tree, splits, kept) {
  const left = new Set(
    splits.filter((split) => !kept.includes(split)).map(({ edge }) => `${edge.from} ${edge.to}`),
  );
  return components(tree.size, (i, j) => left.has(`${i} ${j}`));
}

/** The sides of kept splits that are not split again are clusters, and the rest is noise. */
function withNoise(tree, kept) {
  const holds = (side, split) => side.start <= split.start && split.end <= side.end;
  const sides = kept.length > 0 ? kept.flatMap(({ children }) => children) : [tree.root];
  const clusters = sides.filter((side) => !kept.some((split) => holds(side, split)));
  return byFirstAppearance(
    range(tree.size).map((item) => clusters.findIndex(({ members }) => members.includes(item))),
  );
}

describe("a cut by height", () => {
  it("gives the components of the pairs at most that far apart", () =>
    forAllTrees((tree, table) => {
      for (const height of new Set([...tree.heights].flatMap((at) => [at, at * 0.75]))) {
        expect(tree.cut({ height })).toEqual(
          Int32Array.from(components(tree.size, (i, j) => table[i][j] <= height)),
        );
      }
    }));

  it("joins a merge at exactly that height", async () => {
    const tree = await treeOf([3, 4]);
    expect([...tree.cut({ height: 1 })]).toEqual([0, 0]);
    expect([...tree.cut({ height: 1 - 2 ** -53 })]).toEqual([0, 1]);
  });
});

describe("a cut by k", () => {
  it("undoes the k − 1 highest merges, and leaves exactly k clusters", () =>
    forAllTrees((tree) => {
      const splits = splitsOf(tree);
      for (let k = 1; k <= tree.size; k++) {
        const clusters = [...tree.cut({ k })];
        expect(clusters).toEqual(withoutEdges(tree, splits, splits.slice(0, k - 1)));
        expect(new Set(clusters).size).toBe(k);
      }
    }));

  it("cuts 2, 9, 10 into one, two and three", async () => {
    const tree = await treeOf([2, 9, 10]);
    expect([1, 2, 3].map((k) => tree.cut({ k }).join())).toEqual(["0,0,0", "0,1,1", "0,1,2"]);
  });

  it("cuts inside a tie", async () => {
    const clusters = (await treeOf([5, 5, 5, 8, 8])).cut({ k: 4 });
    expect(new Set(clusters).size).toBe(4);
    expect(clusters.subarray(0, 3)).not.toContain(clusters[3]);
  });
});

describe("runt pruning", () => {
  it("keeps the splits with two large sides, alone and with k or a height, with and without noise", () =>
    forAllTrees((tree) => {
      const splits = splitsOf(tree);
      const height = splits[splits.length >> 1]?.height ?? 0;
      for (const minSize of [1, 2, 3]) {
        const large = splits.filter((split) => runtSize(split) >= minSize);
        const cases = [
          [{ minSize }, large],
          [{ minSize, height }, large.filter((split) => split.height > height)],
          ...range(Math.min(tree.size, 3)).map((kept) => [{ minSize, k: kept + 1 }, large.slice(0, kept)]),
        ];
        for (const [options, kept] of cases) {
          expect([...tree.cut(options)]).toEqual(withoutEdges(tree, splits, kept));
          expect([...tree.cut({ ...options, noise: true })]).toEqual(withNoise(tree, kept));
        }
      }
    }));

  it("finds two groups below an outlier, which goes with the nearer or is noise", async () => {
    const tree = await treeOf([100, 1, 2, 3, 11, 12, 13]);
    expect([...tree.cut({ k: 2 })]).toEqual([0, 1, 1, 1, 1, 1, 1]);
    expect([...tree.cut({ minSize: 3 })]).toEqual([0, 1, 1, 1, 0, 0, 0]);
    expect([...tree.cut({ minSize: 3, noise: true })]).toEqual([-1, 0, 0, 0, 1, 1, 1]);
    expect([...tree.cut({ minSize: 99, noise: true })]).toEqual([0, 0, 0, 0, 0, 0, 0]);
  });

  it("lists the runt sizes, largest first", () =>
    forAllTrees((tree) => {
      const expected = splitsOf(tree).map(runtSize);
      expect([...tree.runtSizes()]).toEqual(expected.sort((a, b) => b - a));
    }));
});

it.each([
  [{ k: 0 }, "k must be a whole number from 1 to 3, not 0"],
  [{ k: 4 }, "from 1 to 3, not 4"],
  [{ k: 1.5 }, "not 1.5"],
  [{ k: "2" }, 'not "2"'],
  [{ height: -1 }, "height must be a number of at least 0"],
  [{ height: Number.NaN }, "not NaN"],
  [{ height: null }, "not null"],
  [{ minSize: 0 }, "minSize must be a whole number of at least 1"],
  [{ height: 1, k: 2 }, "not both"],
  [{ k: 2, noise: true }, "needs minSize"],
  [{}, "needs height, k or minSize"],
  [3, "needs height, k or minSize"],
  [undefined, "needs height, k or minSize"],
])("refuses the cut %o", async (options, text) => {
  const tree = await treeOf([2, 9, 10]);
  expect(() => tree.cut(options)).toThrow(refusal("BAD_CUT", text));
});
