import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import schema from "../schema/tree-v1.json" with { type: "json" };
import { fromJson, toJson } from "../src/index.js";
import fixture from "./fixtures/tree-v1.json" with { type: "json" };
import { samples, three } from "./samples.js";

const fitsSchema = new Ajv2020({ strictTuples: false }).compile(schema);

test("the document begins with its format and version", () => {
  expect(toJson(three)).toBe(`{
  "format": "primlink-tree",
  "version": 1,
  "metric": "euclidean",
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
