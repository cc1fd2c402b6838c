import { defineExporter, definePlugin } from "@primlink/core";
import hdbscan from "@primlink/cut-hdbscan";
import csv from "@primlink/export-csv";
import euclidean from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { analyse, answer, groups, prepare } from "../src/index.js";

const LINE = "name,x,kind\na,0,u\nb,1,u\nc,3,v\nd,10,v\ne,13,v\nf,40,u\n";
const CLUSTERS = [0, 0, 0, 1, 1, 2];
const run = (input, request) => analyse(input, { plugins: [euclidean, hdbscan, csv], ...request });
const textOf = async (chunks) => {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
};

const bytes = () => new TextEncoder().encode(LINE);
const xs = [0, 1, 3, 10, 13, 40];
test.each([
  ["text", () => LINE],
  ["bytes", bytes],
  ["a Blob", () => new Blob([LINE])],
  ["a stream", () => new Blob([LINE]).stream()],
  ["records", () => xs.map((x, item) => ({ name: "abcdef"[item], x }))],
  ["rows", () => xs.map((x) => [x, 0])],
  ["numbers", () => xs],
  ["a matrix", () => ({ data: Float64Array.from(xs), rows: 6, columns: 1 })],
  ["distances", () => ({ size: 6, distance: (i, j) => Math.abs(xs[i] - xs[j]) })],
  ["a tree", async () => (await run(LINE)).tree],
])("the input may be %s", async (_, make) => {
  const { partitions } = await run(await make(), { cuts: [{ height: 3 }] });
  expect([...partitions[0].clusters]).toEqual(CLUSTERS);
});

test("no plugin is there unless it is given", async () => {
  await expect(analyse(LINE)).rejects.toThrow('no metric named "euclidean"');
});

test("the caller's metric gets the caller's own items, which keep their labels and metadata", async () => {
  const items = xs.map((x, item) => ({ id: `s${item}`, at: { x }, kind: "uv"[item % 2] }));
  const metric = (a, b) => (items.includes(a) && items.includes(b) ? Math.abs(a.at.x - b.at.x) : NaN);
  const { tree, partitions, metadata } = await run(items, { metric, cuts: [{ height: 3 }] });
  expect(groups(items, partitions[0].clusters)).toEqual([items.slice(0, 3), items.slice(3, 5), [items[5]]]);
  expect(tree.labels).toEqual(items.map(({ id }) => id));
  expect(metadata.find(({ name }) => name === "kind")).toMatchObject({ isFeature: true });
});

test("a function that is given a file's numbers is told of the columns that it lacks, and how to get them", async () => {
  const request = { metric: (a, b) => +(a.kind !== b.kind), cuts: [{ height: 0 }] };
  const { remarks } = await run(LINE, request);
  const remark = remarks.find(({ code }) => code === "COLUMNS_DROPPED");
  expect(remark.text).toContain('"kind"');
  const { partitions } = await run(LINE, answer(request, remark.answers[0]));
  expect([...partitions[0].clusters]).toEqual([0, 0, 1, 1, 1, 0]);
});

test("a question's answers are changes to the request", async () => {
  const square = "0,1,5\n1,0,2\n5,2,0\n";
  const error = await run(square).catch((thrown) => thrown);
  const chosen = error.answers.find(({ changes }) => changes.read.kind === "matrix");
  expect([...(await run(square, answer({}, chosen))).tree.heights]).toEqual([0, 1, 2]);
});

test("remarks are plain data, the warnings first, and are heard as they are made", async () => {
  const heard = [];
  const { remarks } = await run("x\n5\n5\n5\n8\n8\n", {
    cuts: [{ k: 4 }],
    onRemark: (remark) => heard.push(remark),
  });
  expect(remarks.map(({ code }) => code)).toEqual(["CUT_IN_TIE", "READ"]);
  expect(JSON.parse(JSON.stringify(remarks))).toEqual(heard.toReversed());
  expect(remarks[0].text).toContain("`k: 2` and `k: 5`");
  expect(remarks[0].answers.map(({ changes }) => changes)).toEqual([
    { cuts: [{ k: 2 }] },
    { cuts: [{ k: 5 }] },
  ]);
});

test("a cut sets minSamples, unless the request does", async () => {
  const cuts = [{ name: "hdbscan", minSize: 3 }];
  expect((await run(LINE, { cuts })).tree.minSamples).toBe(3);
  expect((await run(LINE, { cuts, minSamples: 2 })).tree.minSamples).toBe(2);
  expect((await run(LINE, { cuts: [{ ...cuts[0], minSamples: 2 }] })).tree.minSamples).toBe(2);
});

test("the tree is whole unless the formats are known, and then no other may ask for more", async () => {
  const cuts = [{ height: 3 }];
  const [whole, low] = [await run(LINE, { cuts }), await run(LINE, { cuts, formats: ["clusters"] })];
  expect([whole.tree.maxHeight, low.tree.maxHeight]).toEqual([undefined, 3]);
  expect(await textOf(low.write("clusters"))).toBe(await textOf(whole.write("clusters")));
  await expect(textOf(low.write("linkage"))).rejects.toThrow("List it in `formats`");
});

test("a format takes options by name, in the request, or as an exporter", async () => {
  const result = await run("name,x\n=a,0\nb,1\n", { cuts: [{ k: 1 }], options: { "edges.guard": false } });
  expect(await textOf(result.write("clusters"))).toContain("\n'=a,1");
  expect(await textOf(result.write({ name: "clusters", guard: false }))).toContain("\n=a,1");
  expect(await textOf(result.write("edges"))).toContain("\n=a,b");
  const size = defineExporter({ name: "size", description: "", write: (tree) => [String(tree.size)] });
  expect(await textOf(result.write(size()))).toBe("2");
});

test("a measured column is shown only when it is asked for, and only to the format that asks", async () => {
  const headerOf = async (request, format) =>
    (await textOf((await run(LINE, { cuts: [{ k: 1 }], ...request })).write(format))).split("\n")[0];
  expect(await headerOf({}, "overview")).toMatch(/typical,kind$/);
  expect(await headerOf({ show: ["X"] }, "overview")).toContain("x_median");
  expect(await headerOf({ show: ["x"] }, "clusters")).toBe("label,k_1,x");
  expect(await headerOf({ options: { "clusters.columns": ["x"] } }, "clusters")).toBe("label,k_1,x");
  expect(await headerOf({ options: { "clusters.columns": ["x"] } }, "overview")).toMatch(/typical,kind$/);
  await expect(run(LINE, { show: ["y"] })).rejects.toThrow('no column "y"');
});

test("metadata and the previous run may be files or loaded", async () => {
  const first = await run(LINE, { cuts: [{ height: 3 }] });
  const shuffled = "name,x\nf,40\ng,41\nd,10\ne,13\na,0\nb,1\nc,3\n";
  const request = { cuts: [{ height: 3 }], metadata: [{ name: "g", ward: "north" }] };
  for (const previous of [first.tree, await textOf(first.write("clusters"))]) {
    const { partitions, metadata } = await run(shuffled, { ...request, previous });
    expect(partitions[0].names).toEqual(["3", "2", "1"]);
    expect(metadata[0].texts[1]).toBe("north");
  }
});

test("an error in a plugin names it", async () => {
  const write = () => {
    throw new Error("Out of ink.");
  };
  const plugin = definePlugin({
    name: "acme",
    exporters: [defineExporter({ name: "ink", description: "", write })],
  });
  const result = await analyse(LINE, { plugins: [euclidean, plugin] });
  await expect(textOf(result.write("ink"))).rejects.toThrow(
    "In the ink format of the plugin acme: Out of ink.",
  );
});

test("a signal cancels the run with its reason", async () => {
  await expect(run(LINE, { signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
});

test.each([
  [{ minClusterSize: 5 }, 'no option "minClusterSize"'],
  [{ cuts: { k: 2 } }, "must be a list"],
  [{ cuts: [{ k: 7 }] }, "`k: 7` is too many clusters for 6 items"],
  [{ cuts: [{ name: "hdbscan", minClusterSize: 5 }] }, "does not take `minClusterSize`"],
  [{ options: { halve: true } }, "`options.halve` is for no metric"],
  [{ formats: ["clusters"] }, "need a cut"],
  [{ labels: ["a"] }, "6 items but 1 labels"],
  [{ focus: ["a"] }, "needs a cut"],
  [{ focus: ["z"], cuts: [{ k: 2 }] }, 'No item has the label "z"'],
  [{ fillNoise: true, cuts: [{ k: 2 }] }, "No cut leaves noise"],
  [{ truth: "group" }, 'no column "group"'],
  [{ sharedNeighbours: 7 }, "from 2 to the 6 items"],
])("%j is refused before the tree is built", async (request, message) => {
  await expect(prepare(LINE, { plugins: [euclidean, hdbscan, csv], ...request })).rejects.toThrow(message);
});

test("equal distances draw a warning, and equal heights alone do not", async () => {
  const codesOf = async (input, request) => (await run(input, request)).remarks.map(({ code }) => code);
  const oneHot = (size) =>
    Array.from({ length: size }, (_, row) => Array.from({ length: size + 1 }, (_, at) => +(at === row)));
  expect(await codesOf(oneHot(4))).toContain("EQUAL_DISTANCES");
  expect(await codesOf(oneHot(4), { maxHeight: 1 })).toContain("EQUAL_DISTANCES");
  expect(await codesOf(oneHot(40))).toContain("EQUAL_DISTANCES");
  expect(await codesOf([0, 1, 2, 3])).not.toContain("EQUAL_DISTANCES");
});

test("groups leaves out the noise, and refuses clusters of other items", () => {
  expect(groups([..."abcd"], Int32Array.of(1, -1, 0, 1))).toEqual([["c"], ["a", "d"]]);
  expect(() => groups([1, 2], [0])).toThrow("2 items and 1 clusters");
});
