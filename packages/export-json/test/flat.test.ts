import { cluster, createDendrogram } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import schema from "../schema/tree-v1.json" with { type: "json" };
import schemaWithCeiling from "../schema/tree-v2.json" with { type: "json" };
import { fromJson, toJson } from "../src/index.js";
import fixture from "./fixtures/tree-v1.json" with { type: "json" };
import { samples, three } from "./samples.js";

const ajv = new Ajv2020({ strictTuples: false }).addSchema(schema, "tree-v1.json");
const fitsSchema = ajv.compile(schema);

test("the document begins with its format and version", () => {
  expect(toJson(three)).toBe(`{
  "format": "primlink-tree",
  "version": 1,
  "metric": "euclidean",
  "recipe": {"name":"euclidean","options":{}},
  "engine": "prim",
  "labels": ["a","b","c"],
  "order": [0,1,2],
  "heights": [0,7,1],
  "attachedTo": [-1,0,1]
}
`);
});

test.each(Object.keys(samples))("%s: fits the schema and loads back the same", (name) => {
  const text = toJson(samples[name]);
  expect(fitsSchema(JSON.parse(text))).toBe(true);
  expect({ ...fromJson(text) }).toStrictEqual({ ...samples[name] });
});

test("cores, names and history are kept, in version 1", async () => {
  const merge = { cluster: "82", change: "merged", size: 2, added: 1, from: ["82", "x"], bridges: [2] };
  const { recipe, ...data } = await cluster([2, 9, 10], { metric: euclidean(), minSamples: 2 });
  const names = { k_2: { names: ["007", "82"], changes: [merge] }, k_1: { names: ["1"] } };
  const tree = createDendrogram({ ...data, names, history: { any: ["data"] } });
  const stored = JSON.parse(toJson(tree));
  expect(stored).toMatchObject({ version: 1, minSamples: 2, cores: [7, 1, 1] });
  expect(fitsSchema(stored)).toBe(true);
  expect({ ...fromJson(stored) }).toStrictEqual({ ...tree });
});

test("a recipe keeps its parts and its odd numbers, but no module's path", () => {
  const part = { name: "part", options: { p: Infinity, missing: [NaN, "Infinity", null, 7n] } };
  const module = "file:///home/me/metric.js";
  const recipe = { name: "sum", options: {}, module, parts: [{ ...part, module }] };
  const text = toJson(createDendrogram({ ...three, recipe }));
  expect(text).not.toContain("home");
  expect(fitsSchema(JSON.parse(text))).toBe(true);
  expect(fromJson(text).recipe).toStrictEqual({ name: "sum", options: {}, parts: [part] });
});

test("a tree with a ceiling is of version 2, and still refuses a cut above it", async () => {
  const stored = JSON.parse(toJson(await cluster([2, 9, 10], { metric: euclidean(), maxHeight: 3 })));
  expect(stored).toMatchObject({ version: 2, maxHeight: 3, heights: [0, "Infinity", 1] });
  expect([fitsSchema(stored), ajv.validate(schemaWithCeiling, stored)]).toEqual([false, true]);
  expect([...fromJson(stored).cut({ height: 3 })]).toEqual([0, 1, 1]);
  expect(() => fromJson(stored).cut({ height: 8 })).toThrow(/ceiling of 3/);
});

test("Infinity survives another program's parsing and writing", () => {
  const rewritten = JSON.stringify(JSON.parse(toJson(samples["groups at Infinity"])));
  expect(fromJson(rewritten).root.height).toBe(Infinity);
});

test("the schema takes the version 1 fixture", () => {
  expect(fitsSchema(fixture)).toBe(true);
});

test.each([
  { format: "tree" },
  { version: 2 },
  { order: undefined },
  { order: [0.5] },
  { heights: [1] },
  { heights: [0, null] },
  { heights: [0, -1] },
  { attachedTo: [-1, -1] },
  { labels: [7] },
])("the schema refuses %j", (change) => {
  expect(fitsSchema({ ...fixture, ...change })).toBe(false);
});
