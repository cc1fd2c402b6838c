import { defineCut } from "@primlink/core";
import { expect, test } from "vitest";
import { cutSuite } from "../src/index.js";
import { failures } from "./failures.js";

const byHeight = (tree) => ({ clusters: tree.cut({ height: 1.5 }) });
const sound = defineCut({ name: "low", description: "", create: () => ({ divide: byHeight }) });
for (const { name, run } of cutSuite(sound(), { ignoresTies: true })) test(name, run);

const depth = (node) => (node.children ? 1 + Math.max(...node.children.map(depth)) : 0);
const scored = (score) => (tree) => ({ ...byHeight(tree), columns: { score: score(tree) } });
const shares = scored((tree) => tree.heights.map((height) => height / tree.root.height));
const condensed = (tree) => ({ parents: [-1], sizes: [tree.size + 1], branches: new Int32Array(tree.size) });
let runs = 0;

test.each([
  ["recurses", (tree) => depth(tree.root) >= 0 && byHeight(tree), /levels deep/],
  ["needs a split", (tree) => tree.root.edge.height >= 0 && byHeight(tree), /one or two/],
  ["counts from 1", (tree) => ({ clusters: byHeight(tree).clusters.map((at) => at + 1) }), /ordinary/],
  ["divides by a height of 0", shares, /heights of 0/],
  ["divides by Infinity", shares, /join at Infinity/],
  ["squares heights", scored(({ heights }) => heights.map((h) => (h * h) / (h * h + 1))), /1e200/],
  ["scores the edges", scored(({ heights }) => heights.slice(1)), /ordinary/],
  ["counts its runs", scored(({ heights }) => heights.map(() => runs++)), /same way/],
  ["goes by rows", ({ order }) => ({ clusters: order.map((_, item) => +(item > 9)) }), /no heights are tied/],
  ["breaks ties", (tree) => ({ clusters: tree.cut({ k: Math.min(40, tree.size) }) }), /among ties/],
  ["admits all", (tree) => ({ ...byHeight(tree), admit: () => byHeight(tree) }), /admits/],
  ["miscounts its branches", (tree) => ({ ...byHeight(tree), condensed: condensed(tree) }), /ordinary/],
  ["sorts the heights", (tree) => tree.heights.sort() && byHeight(tree), /unchanged/],
])("a cut that %s fails", async (_, divide, name) => {
  expect(await failures(cutSuite({ name: "bad", options: {}, divide }, { ignoresTies: true }))).toMatch(name);
});
