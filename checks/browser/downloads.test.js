import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "vitest";
import { dataFile, test } from "./demo-page.js";

const COMMAND = fileURLToPath(new URL("../../packages/primlink/bin/primlink.js", import.meta.url));
const FORMATS = {
  "Cluster table": "clusters",
  SVG: "svg",
  Newick: "newick",
  JSON: "json",
  "Spanning tree": "edges",
  "Linkage matrix": "linkage",
};

const run = promisify(execFile);
const primlink = async (...flags) =>
  (await run(process.execPath, [COMMAND, ...flags], { maxBuffer: 2 ** 28 })).stdout;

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
