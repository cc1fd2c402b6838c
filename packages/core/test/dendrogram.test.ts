import { describe, expect, it } from "vitest";
import { cluster, createDendrogram } from "../src/index.js";
import { forAllTrees, graphOf, tableOf, treeOf } from "./inputs.js";
import { agglomerate, ascending, isPrimOrder, range } from "./naive.js";
import { refusal } from "./refusal.js";

describe("nodes", () => {
  it("come each before its children, with the leaves in Prim's order", () =>
    forAllTrees((tree) => {
      const nodes = [...tree.nodes()];
      expect(nodes.length).toBe(2 * tree.size - 1);
      expect(nodes.filter(({ children }) => !children).map(({ members }) => members[0])).toEqual([
        ...tree.order,
      ]);
      for (const [index, { children, members }] of nodes.entries()) {
        if (!children) continue;
        expect([...children[0].members, ...children[1].members]).toEqual([...members]);
        expect([nodes[index + 1], nodes[index + 2 * children[0].size]]).toEqual(children);
      }
    }));

  it("know the edge that made them", () =>
    forAllTrees((tree, table) => {
      for (const { children, edge, height, size } of tree.nodes()) {
        if (children) {
          expect([edge.height, table[edge.from][edge.to]]).toEqual([height, height]);
          expect(children[0].members).toContain(edge.from);
          expect(children[1].members).toContain(edge.to);
        } else expect([edge, height, size]).toEqual([undefined, 0, 1]);
      }
    }));

  it("can be listed from any node down", async () => {
    const tree = await treeOf([1, 2, 10, 13]);
    expect([...tree.nodes(tree.root.children[1])].map(({ members }) => members.join())).toEqual([
      "2,3",
      "2",
      "3",
    ]);
  });
});

describe("queries", () => {
  it("give the height at which an agglomeration first holds two items together", () =>
    forAllTrees((tree, table) => {
      const merges = agglomerate(table);
      const joined = (i, j) =>
        merges.find(({ members }) => members.includes(i) && members.includes(j)).height;
      expect(table.map((row, i) => row.map((_, j) => tree.joinHeight(i, j)))).toEqual(
        tableOf(tree.size, joined),
      );
    }));

  it("give a chain between two items that repeats none, and whose longest link is their join height", () =>
    forAllTrees((tree, table) => {
      const a = tree.size >> 1;
      for (const b of range(tree.size)) {
        const path = tree.path(a, b);
        const stops = [a, ...path.map(({ to }) => to)];
        expect([...path.map(({ from }) => from), b]).toEqual(stops);
        expect(new Set(stops).size).toBe(stops.length);
        expect(path.filter(({ from, to, height }) => table[from][to] !== height)).toEqual([]);
        expect(Math.max(0, ...path.map(({ height }) => height))).toBe(tree.joinHeight(a, b));
      }
    }));

  it.each([-1, 2, 0.5, "0", undefined])("refuse the item %o", async (item) => {
    const tree = await treeOf([1, 2]);
    expect(() => tree.joinHeight(0, item)).toThrow(refusal("BAD_OPTION", "from 0 to 1"));
    expect(() => tree.path(item, 0)).toThrow(refusal("BAD_OPTION", "from 0 to 1"));
  });
});

describe("a subtree", () => {
  it("is the tree of its members", () =>
    forAllTrees((tree, table) => {
      for (const node of tree.nodes()) {
        const items = ascending(node.members);
        const subtree = tree.subtree(node);
        expect(
          isPrimOrder(
            tableOf(items.length, (i, j) => table[items[i]][items[j]]),
            subtree,
          ),
        ).toBe(true);
        expect(subtree.labels).toEqual(items.map((item) => String(item + 1)));
      }
    }));

  it("keeps the labels, and leaves its tree as it was", async () => {
    const tree = await treeOf([1, 12, 2, 10], { labels: [..."abcd"] });
    const before = structuredClone({ ...tree });
    expect(tree.subtree(tree.root.children[1])).toMatchObject({ labels: ["b", "d"], engine: "prim" });
    expect({ ...tree }).toEqual(before);
  });

  it("cannot be taken at another tree's node", async () => {
    const [tree, other] = [await treeOf([1, 2, 9]), await treeOf([1, 8, 9])];
    expect(() => tree.subtree(other.root)).toThrow(refusal("BAD_OPTION", "the same tree"));
  });
});

describe("createDendrogram", () => {
  const stored = ({ order = [0, 1, 2], heights = [0, 5, 1], attachedTo = [-1, 0, 1], ...rest }) => ({
    order: Int32Array.from(order),
    heights: Float64Array.from(heights),
    attachedTo: Int32Array.from(attachedTo),
    ...rest,
  });

  it("restores a tree that was posted as plain data", () =>
    forAllTrees((tree) => {
      const copy = createDendrogram(structuredClone(tree));
      expect(copy).toEqual(tree);
      expect(copy.toLinkage()).toEqual(tree.toLinkage());
    }));

  it("takes a height of −0 for the lowest", () => {
    expect([...createDendrogram(stored({ heights: [0, 5, -0] })).cut({ k: 2 })]).toEqual([0, 1, 1]);
  });

  it.each([
    [{ order: [], heights: [], attachedTo: [] }, "no items"],
    [{ heights: [0, 5] }, "heights 2"],
    [{ heights: [1, 5, 1] }, "must begin with 0"],
    [{ order: [0, 1, 1] }, "repeated or out of range"],
    [{ order: [0, 1, 3] }, "order[2] is 3"],
    [{ heights: [0, Number.NaN, 1] }, "heights[1] is NaN"],
    [{ heights: [0, 5, -1] }, "heights[2] is -1"],
    [{ attachedTo: [-1, 2, 1] }, "attachedTo[1] is 2"],
    [{ attachedTo: [-1, 0, 9] }, "attachedTo[2] is 9"],
    [{ attachedTo: [-1, 0, 0] }, "Prim's algorithm cannot have chosen"],
    [{ labels: ["a"] }, "3 items but 1 labels"],
  ])("refuses %j", (fault, text) => {
    expect(() => createDendrogram(stored(fault))).toThrow(refusal("BAD_TREE", text));
  });

  it.each([undefined, {}, { order: [0], heights: [0], attachedTo: [-1] }])(
    "refuses %j for want of typed arrays",
    (data) => {
      expect(() => createDendrogram(data)).toThrow(refusal("BAD_TREE", "Int32Array"));
    },
  );
});

describe("extreme shapes", () => {
  it("one item is a tree of one leaf", async () => {
    const tree = await treeOf([7]);
    expect(tree.root).toMatchObject({ size: 1, height: 0, children: undefined });
    for (const options of [{ k: 1 }, { height: 0 }, { minSize: 1, noise: true }]) {
      expect([...tree.cut(options)]).toEqual([0]);
    }
    expect([tree.toLinkage(), [...tree.runtSizes()], tree.path(0, 0), tree.joinHeight(0, 0)]).toEqual([
      [],
      [],
      [],
      0,
    ]);
  });

  const size = 200_000;

  it.each([
    ["the squares", (i) => i * i],
    ["the squares, falling", (i) => (size - i) ** 2],
    ["identical values", () => 0],
  ])("200,000 of %s make a chain that every method can walk", async (_, at) => {
    const links = range(size - 1).map((i) => [i, i + 1, Math.abs(at(i + 1) - at(i))]);
    const heights = ascending(links.map(([, , height]) => height));
    const tree = await cluster(graphOf(size, links));
    expect(tree.toLinkage().every((row, r) => row[2] === heights[r] && row[3] === r + 2)).toBe(true);
    expect(new Set(tree.cut({ k: 1000 })).size).toBe(1000);
    expect(new Set(tree.cut({ height: heights.at(-1) })).size).toBe(1);
    expect(new Set(tree.cut({ minSize: 1, noise: true })).size).toBe(size);
    expect(tree.runtSizes()[0]).toBe(1);
    expect(tree.joinHeight(0, size - 1)).toBe(heights.at(-1));
    expect(tree.path(size - 1, 0).length).toBe(size - 1);
    expect([...tree.nodes()].length).toBe(2 * size - 1);
    expect(tree.subtree(tree.root).size).toBe(size);
  });
});
