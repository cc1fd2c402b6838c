import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromJson, toJson } from "../src/index.js";
import { three } from "./samples.js";

// Users keep files like this one. It is never to be edited.
const stored = readFileSync(new URL("fixtures/tree-v1.json", import.meta.url), "utf8");
const valid = JSON.parse(toJson(three));
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

test("a version 1 file loads", () => {
  const tree = fromJson(stored);
  expect(tree.labels).toEqual(["E. coli (K-12)", "007", `O'Hara "Ó"`, "=1+1", "大腸菌", "007"]);
  expect([tree.metric, tree.engine]).toEqual(["custom", "prim"]);
  expect([...tree.cut({ k: 3 })]).toEqual([0, 1, 0, 2, 0, 1]);
  expect(tree.toLinkage()).toEqual([
    [1, 5, 0, 2],
    [0, 2, 0.1 + 0.2, 2],
    [4, 7, 0.1 + 0.2, 3],
    [3, 8, 1e200, 4],
    [6, 9, Infinity, 6],
  ]);
});

test("a file that the first release wrote loads whole", () => {
  const text = readFileSync(new URL("fixtures/first-release.json", import.meta.url), "utf8");
  expect(toJson(fromJson(text))).toBe(text);
});

test("a parsed document, a byte order mark and unknown fields are all taken", () => {
  for (const source of [valid, `\uFEFF${toJson(three)}`, { note: "mine", ...valid }]) {
    expect(toJson(fromJson(source))).toBe(toJson(three));
  }
});

test("a height of −0 is 0", () => {
  expect(fromJson(toJson(three).replace("[0,7,1]", "[0,7,-0.0]")).heights[2]).toBe(0);
});

test.each([
  [{ version: "1" }, /version is "1", but must be 1/],
  [{ version: undefined }, /version is missing/],
  [{ order: undefined }, /order is missing, but must be an array/],
  [{ order: [0, 1.5, 2] }, /order\[1\] is 1.5/],
  [{ order: [0, 2 ** 32 + 1, 2] }, /order\[1\] is 4294967297/],
  [{ order: [0, 1, 1] }, /repeated or out of range/],
  [{ order: [0, 1, 3] }, /repeated or out of range/],
  [{ heights: [0, null, 1] }, /heights\[1\] is null/],
  [{ heights: [0, "7", 1] }, /heights\[1\] is "7"/],
  [{ heights: [0, 7, -1] }, /heights\[2\] is -1/],
  [{ heights: [0, 7] }, /heights 2/],
  [{ attachedTo: [-1, [0], 1] }, /attachedTo\[1\] is an array/],
  [{ attachedTo: [-1, 0, 0] }, /attachedTo\[2\] is 0, which Prim's algorithm cannot have chosen/],
  [{ labels: ["a", 7, "c"] }, /labels\[1\] is 7, but must be a string/],
  [{ labels: ["a"] }, /3 items but 1 labels/],
  [{ metric: {} }, /metric is an object/],
  [{ version: 2 }, /maxHeight is missing/],
  [{ version: 2, maxHeight: 5 }, /heights\[1\] is 7, but must be at most the ceiling of 5/],
  [{ minSamples: 0 }, /minSamples is 0/],
  [{ cores: [1, -1, 1] }, /cores\[1\] is -1/],
  [{ cores: [1] }, /3 items but 1 cores/],
  [{ recipe: { name: "sum", options: {}, parts: [{ options: {} }] } }, /recipe.parts\[0\].name is missing/],
  [{ names: { k_2: { names: ["8", 9] } } }, /names.k_2.names\[1\] is 9/],
  [{ names: { k_2: { names: ["8", "8"] } } }, /names.k_2.names\[1\] is "8", but must be unlike/],
  [{ names: { k_1: { names: ["8"], changes: [{ cluster: "8", change: "odd" }] } } }, /change is "odd"/],
  [{ order: [], heights: [], attachedTo: [], labels: [] }, /no items/],
])("%j is refused, with the place", (change, message) => {
  expect(() => fromJson({ ...valid, ...change })).toThrow(refusal("BAD_TREE", message));
});

test.each(["null", "[1]", "7", toJson(three, { form: "nested" }), undefined])(
  "%j is not a stored tree",
  (text) => {
    expect(() => fromJson(text)).toThrow(refusal("BAD_TREE", /Only the flat form/));
  },
);

test("a file that was cut short says so", () => {
  expect(() => fromJson(stored.slice(0, -20))).toThrow(refusal("BAD_TREE", /cut short/));
});

test("a newer version asks for an upgrade", () => {
  expect(() => fromJson({ ...valid, version: 3 })).toThrow(refusal("NEWER_FORMAT", /version 3.*Upgrade/));
});
