import { expect } from "vitest";
import { dataFile, primlink, test } from "./pages.js";

const FORMATS = {
  Report: "html",
  "Cluster table": "clusters",
  Overview: "overview",
  SVG: "svg",
  Newick: "newick",
  GraphML: "graphml",
  JSON: "json",
  "Spanning tree": "edges",
  "Linkage matrix": "linkage",
};

test.for([
  ["olive.csv", "Minimum size", "--min-size", "33", "plain"],
  ["listeria-profiles.tsv", "Cut at height", "--height", "7", "isolated"],
])("each download of %s is the command line's output", async ([name, label, flag, value, site], { open }) => {
  const { load, field, download } = await open({ site });
  await load(dataFile(name));
  await field(label).fill(value);
  for (const [title, format] of Object.entries(FORMATS)) {
    const [{ text }, expected] = await Promise.all([
      download(title),
      primlink(dataFile(name), flag, value, "--format", format),
    ]);
    expect(text, title).toBe(expected);
  }
});

test("the JSON opens again as the same tree", async ({ open }) => {
  const { loadText, download, facts } = await open();
  const [saved, newick] = [await download("JSON"), await download("Newick")];
  await loadText(saved.name, saved.text);
  expect(await facts()).toContain("iris.tree.json");
  expect(await download("Newick")).toEqual(newick);
});
