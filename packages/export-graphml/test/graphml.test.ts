import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite } from "@primlink/testing";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { graphml } from "../src/index.js";

/** Parses strict XML into the graph, its nodes and its edges, each with its data by name, and the keys' types. */
function read(text) {
  const found = { graph: [], node: [], edge: [], types: {} };
  const names = {};
  let [owner, key] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "key") {
      names[attributes.id] = attributes["attr.name"];
      found.types[attributes["attr.name"]] = attributes["attr.type"];
    } else if (name === "data") key = names[attributes.key];
    else {
      owner = { ...attributes };
      found[name]?.push(owner);
    }
  });
  parser.on("text", (content) => key && Object.assign(owner, { [key]: content }));
  parser.on("closetag", () => {
    key = undefined;
  });
  parser.write(text).close();
  return found;
}

const treeOf = (items, options?) => cluster(items, { metric: euclidean(), ...options });
const written = (tree, cuts?, about?) => read([...graphml().write(tree, cuts, about)].join(""));

const readLabels = (text) => read(text).node.map(({ label }) => label);
for (const { name, run } of exporterSuite(graphml(), { readLabels })) test(name, run);

test("nodes have their clusters and metadata, and edges their heights", async () => {
  const tree = await treeOf([2, 9, 10.5], { labels: [..."abc"] });
  const metadata = [
    { name: "label", type: "text", texts: ["x", "", "<y>"] },
    { name: "age", type: "number", texts: ["1", "", "-2"], values: Float64Array.of(1, Number.NaN, -2) },
    { name: "dose", type: "number", texts: ["0,5", "1", "3e9"], values: Float64Array.of(0.5, 1, 3e9) },
  ];
  expect(written(tree, [{ k: 2 }], { metadata })).toEqual({
    graph: [{ edgedefault: "undirected", metric: "euclidean" }],
    types: {
      metric: "string",
      label: "string",
      k_2: "int",
      label_2: "string",
      age: "int",
      dose: "double",
      weight: "double",
    },
    node: [
      { id: "a", label: "a", k_2: "1", label_2: "x", age: "1", dose: "0.5" },
      { id: "b", label: "b", k_2: "2", dose: "1" },
      { id: "c", label: "c", k_2: "2", label_2: "<y>", age: "-2", dose: "3000000000" },
    ],
    edge: [
      { source: "a", target: "b", weight: "7" },
      { source: "b", target: "c", weight: "1.5" },
    ],
  });
});

test("lasting names that are no numbers are text", async () => {
  const tree = createDendrogram({ ...(await treeOf([2, 9])), names: { k_2: { names: ["007", "82"] } } });
  const { types, node } = written(tree, [{ k: 2 }]);
  expect([types.k_2, ...node.map(({ k_2 }) => k_2)]).toEqual(["string", "007", "82"]);
});

test.each([
  [
    ["a\r\nb", 'a\t"b'],
    ["a\r\nb", 'a\t"b'],
  ],
  [
    ["a", "a"],
    ["1", "2"],
  ],
  [
    ["a", ""],
    ["1", "2"],
  ],
  [
    ["a\0", "a\x01"],
    ["1", "2"],
  ],
])("the labels %j give the ids %j", async (labels, ids) => {
  const { node, edge } = written(await treeOf([2, 9], { labels }));
  expect(node.map(({ id }) => id)).toEqual(ids);
  expect([edge[0].source, edge[0].target]).toEqual(ids);
});

test("a tree with a ceiling is a forest that says so", async () => {
  const { graph, edge } = written(await treeOf([2, 9, 10], { maxHeight: 5 }));
  expect([graph[0].max_height, edge]).toEqual(["5", [{ source: "2", target: "3", weight: "1" }]]);
});

test("for Gephi, an edge of length 0 has no weight, and no column is taken for drawing or for the labels", async () => {
  const metadata = ["x", "Size", "color", "ward", "Label"].map((name) => ({
    name,
    type: "text",
    texts: ["p", "q"],
  }));
  const text = [...graphml({ gephi: true }).write(await treeOf([2, 2]), [], { metadata })].join("");
  const { types, edge } = read(text);
  expect(Object.keys(types)).toEqual([
    "metric",
    "label",
    "x_2",
    "Size_2",
    "color_2",
    "ward",
    "Label_2",
    "distance",
  ]);
  expect(edge).toEqual([{ source: "1", target: "2", distance: "0" }]);
  expect(text).not.toContain('"d3"');
});
