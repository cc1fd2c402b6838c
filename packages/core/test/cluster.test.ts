import { describe, expect, it } from "vitest";
import { cluster, prim } from "../src/index.js";
import { difference, edgesOf, engineOf, treeOf } from "./inputs.js";
import { refusal } from "./refusal.js";

describe("cluster", () => {
  it("takes items of any type, and does not change them", async () => {
    const people = Object.freeze([30, 60, 33].map((age) => Object.freeze({ age })));
    const tree = await cluster(people, { metric: (a, b) => difference(a.age, b.age) });
    expect({ ...tree }).toEqual({
      size: 3,
      order: Int32Array.of(0, 2, 1),
      heights: Float64Array.of(0, 3, 27),
      attachedTo: Int32Array.of(-1, 0, 2),
      metric: "custom",
      engine: "prim",
    });
  });

  it("hands a function the rows of a matrix", async () => {
    const matrix = { data: Int8Array.of(0, 1, 0, 9, 0, 2), rows: 3, columns: 2 };
    const tree = await cluster(matrix, { metric: (a, b) => difference(a[1], b[1]) });
    expect([...tree.heights]).toEqual([0, 1, 7]);
  });

  it("binds a metric once, and records its name", async () => {
    const bound = [];
    const bind = (items) => ({ size: bound.push(items) + 1, distance: () => 4 });
    expect(await cluster(["a", "b"], { metric: { name: "four", bind } })).toMatchObject({ metric: "four" });
    expect(bound).toEqual([["a", "b"]]);
  });

  it("starts where it is told to", async () => {
    expect([...(await treeOf([1, 2, 9], { start: 2 })).order]).toEqual([2, 1, 0]);
  });

  it("keeps its own copy of the labels, as text, and counts from 1 without them", async () => {
    const labels = ["007", 8];
    const tree = await treeOf([1, 2], { labels });
    labels[0] = "changed";
    expect([tree.labelOf(0), tree.labelOf(1), (await treeOf([1, 2])).labelOf(1)]).toEqual(["007", "8", "2"]);
  });

  it("names items in errors by their labels, or as the caller says", async () => {
    await expect(treeOf([1, Number.NaN], { labels: ["oak", "elm\n"] })).rejects.toEqual(
      refusal("BAD_DISTANCE", 'row 0 ("oak") and row 1 ("elm\\n") is NaN'),
    );
    await expect(treeOf([1, Number.NaN], { describe: (item) => `line ${item + 2}` })).rejects.toThrow(
      "line 2 and line 3",
    );
  });

  it.each([
    [[], "NO_ITEMS"],
    [{ data: new Float64Array(0), rows: 0, columns: 3 }, "NO_ITEMS"],
    [{ size: 0, distance: difference }, "NO_ITEMS"],
    [{ size: 1.5, distance: difference }, "BAD_ITEMS"],
    [{ data: new Float64Array(5), rows: 2, columns: 3 }, "BAD_ITEMS"],
    [{ data: new Float64Array(2), rows: -1, columns: -2 }, "BAD_ITEMS"],
    [{ data: [1, 2], rows: 2, columns: 1 }, "BAD_ITEMS"],
    [new Set([1, 2]), "BAD_ITEMS"],
    ["text", "BAD_ITEMS"],
    [null, "BAD_ITEMS"],
    [undefined, "BAD_ITEMS"],
  ])("refuses the items %o", async (items, code) => {
    await expect(treeOf(items)).rejects.toEqual(refusal(code));
  });

  it.each([
    [{ start: 2 }, "start must be a whole number from 0 to 1"],
    [{ threads: 0 }, "threads must be a whole number of at least 1"],
    [{ labels: ["a"] }, "2 items but 1 labels"],
    [{ labels: null }, "2 items but no labels"],
    [{ metric: undefined }, "The metric must be a Metric"],
    [{ metric: "cosine" }, 'not "cosine"'],
    [
      { metric: { name: "short", bind: () => ({ size: 1, distance: difference }) } },
      "The short metric must bind",
    ],
    [{ metric: { name: "empty", bind: () => undefined } }, "The empty metric must bind"],
  ])("refuses the options %o", async (options, text) => {
    await expect(treeOf([1, 2], options)).rejects.toEqual(refusal("BAD_OPTION", text));
  });
});

describe("an engine", () => {
  it("is given the items, the threads and the signal", async () => {
    const { signal } = new AbortController();
    let given: unknown[];
    const run = (...parameters) => {
      given = parameters;
      return prim.run(...parameters);
    };
    await treeOf([1, 2], { engine: { ...prim, run }, threads: 3, signal });
    expect(given).toMatchObject([{ source: { items: [1, 2] } }, { threads: 3, signal }]);
  });

  it("may leave the heights to be measured", async () => {
    const engine = engineOf("bare", 0, { from: Int32Array.of(2, 1), to: Int32Array.of(1, 0) });
    expect(await treeOf([1, 2, 9], { engine })).toMatchObject({
      heights: Float64Array.of(0, 1, 7),
      engine: "bare",
    });
  });

  it.each([
    ["nothing", undefined],
    ["too few edges", edgesOf([[0, 1, 1]])],
    ["too few heights", { from: [0, 1], to: [1, 2], heights: [1] }],
    ["a cycle", { from: [0, 1], to: [1, 0] }],
    ["a loop", { from: [0, 2], to: [1, 2] }],
    ["an item that is not there", { from: [0, 1], to: [1, 3] }],
    ["half an item", { from: [0, 0.5], to: [1, 2] }],
  ])("is named when it returns %s", async (_, tree) => {
    await expect(treeOf([1, 2, 9], { engine: engineOf("faulty", 0, tree) })).rejects.toEqual(
      refusal("BAD_ENGINE", "The faulty engine"),
    );
  });
});

it("refuses a misspelt option", async () => {
  const metric = (a, b) => Math.abs(a - b);
  await expect(cluster([1, 2], { metric, label: ["a", "b"] })).rejects.toThrow(
    'cluster has no option "label"',
  );
  const tree = await cluster([1, 2], { metric });
  expect(() => tree.cut({ k: 2, minsize: 2 })).toThrow('A cut has no option "minsize"');
});
