import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { exporterSuite, metricSuite } from "primlink/testing";
import { editDistance, graphviz } from "./src/index.js";

const words = ["kitten", "sitting", "Kitten", "kitten", "", "a", "naïve", "🌳", "🌲🌳", "mitten"];

function readLabels(dot) {
  const quoted = dot.matchAll(/shape=box, label=("(?:[^"\\]|\\.)*")/g);
  return Array.from(quoted, ([, label]) => JSON.parse(label).replaceAll("&amp;", "&"));
}

const checks = [...metricSuite(editDistance(), words), ...exporterSuite(graphviz(), { readLabels })];
for (const { name, run } of checks) test(name, run);

test("edits are counted in characters", async () => {
  const between = async (a, b, options) =>
    (await cluster([a, b], { metric: editDistance(options) })).root.height;
  assert.equal(await between("kitten", "sitting"), 3);
  assert.equal(await between("", "oak"), 3);
  assert.equal(await between("a🌳", "a"), 1);
  assert.equal(await between("Oak", "oak"), 1);
  assert.equal(await between("Oak", "oak", { ignoreCase: true }), 0);
});

test("an item that is not a string is named", async () => {
  await assert.rejects(cluster(["oak", 7], { metric: editDistance() }), /row 1/);
});

test("a cut colours the leaves", async () => {
  const labels = ["oak", "oat", "willow"];
  const tree = await cluster(labels, { metric: editDistance(), labels });
  const dot = [...graphviz().write(tree, [{ k: 2 }])].join("");
  assert.deepEqual(dot.match(/fillcolor=\d+/g), ["fillcolor=1", "fillcolor=1", "fillcolor=2"]);
});
