import { defineExporter, PrimlinkError } from "@primlink/core";
import { expect, test } from "vitest";
import { exporterSuite } from "../src/index.js";
import { failures } from "./failures.js";

function* lines(tree, quote = JSON.stringify, number = String) {
  for (const [p, item] of tree.order.entries())
    yield `${quote(tree.labelOf(item))}\t${number(tree.heights[p])}\n`;
}
const readLabels = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line.split("\t")[0]));
const check = (write) => failures(exporterSuite({ name: "lines", write }, { readLabels }));

const sound = defineExporter({ name: "lines", description: "", write: (tree) => lines(tree) });
for (const { name, run } of exporterSuite(sound(), { readLabels })) test(name, run);

test("an exporter may ask for a cut", async () => {
  const write = (tree, cuts) => {
    if (!cuts) throw new PrimlinkError("BAD_CUT", "Give a cut.");
    return lines(tree);
  };
  expect(await check(write)).toBe("");
});

test("an exporter that reads the heights may not say that a ceiling will do", async () => {
  const exporter = { name: "lines", write: (tree) => lines(tree), needs: { wholeTree: false } };
  expect(await failures(exporterSuite(exporter))).toMatch(/ceiling/);
});

const depth = (node) => (node.children ? 1 + Math.max(...node.children.map(depth)) : 0);
const scaled = (tree) => lines(tree, undefined, (height) => height / tree.root.height);
let runs = 0;

test.each([
  ["recurses", (tree) => depth(tree.root) >= 0 && lines(tree), /levels deep/],
  ["builds one string", (tree) => [[...lines(tree)].join("")], /levels deep/],
  ["needs a split", (tree) => tree.root.edge.height >= 0 && lines(tree), /one leaf/],
  ["divides by a height of 0", scaled, /all 0/],
  ["divides by Infinity", scaled, /Infinity/],
  [
    "squares heights",
    (tree) => lines(tree, undefined, (height) => (height * height) / (height * height + 1)),
    /1e200/,
  ],
  ["does not escape", (tree) => lines(tree, (label) => `"${label}"`), /keeps labels/],
  [
    "reads labels as numbers",
    (tree) => lines(tree, (label) => JSON.stringify(`${+label || label}`)),
    /keeps labels/,
  ],
  ["counts its runs", (tree) => lines(tree, undefined, (height) => height + runs++), /same text/],
  ["ignores the tree", () => ["tree"], /same text/],
  ["writes nothing", () => [], /awkward/],
  ["yields numbers", (tree) => tree.heights, /one leaf/],
  ["sorts the heights", (tree) => tree.heights.sort() && lines(tree), /unchanged/],
  [
    "forgets noise",
    (tree, [cut] = [{ k: 1 }]) => [...lines(tree), `${"abc"[tree.cut(cut)[0]]}`],
    /plugin's cut/,
  ],
  [
    "prints missing numbers",
    (tree, _, about) => [...lines(tree), `${about?.metadata[1].values ?? ""}`],
    /metadata/,
  ],
  ["crashes without cuts", (tree, cuts) => cuts.length && lines(tree), /without cuts/],
])("an exporter that %s fails", async (_, write, name) => {
  expect(await check(write)).toMatch(name);
});

test("an exporter may yield bytes only if it is asynchronous", async () => {
  const bytes = (tree) => [...lines(tree)].map((line) => new TextEncoder().encode(line));
  async function* later(tree) {
    yield* bytes(tree);
  }
  expect(await check(later)).toBe("");
  expect(await check(bytes)).toMatch(/writes a tree of one leaf/);
});
