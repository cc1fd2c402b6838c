import { expect } from "vitest";
import { test } from "./pages.js";

test("the JSON opens again as the same tree", async ({ open }) => {
  const { loadText, download, facts } = await open();
  const [saved, newick] = [await download("JSON"), await download("Newick")];
  await loadText(saved.name, saved.text);
  expect(await facts()).toContain("iris.tree.json");
  expect(await download("Newick")).toEqual(newick);
});

test("downloads of different cuts have different names", async ({ open }) => {
  const { set, download } = await open();
  const before = await download("Cluster table");
  await set("Cut at height", 1);
  const names = [before, await download("Cluster table"), await download("Newick")].map(({ name }) => name);
  expect(names).toEqual(["iris.min_size_20.clusters.csv", "iris.height_1.clusters.csv", "iris.nwk"]);
});
