import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { enterFolder, LINE, start } from "../scratch.js";

const PLUGIN = fileURLToPath(new URL("fixtures/plugin.mjs", import.meta.url));

test.each([
  ["--metric chebyshev --engine kruskal --height 30", "<p>kruskal 270</p><p>0 0 0 1 1 2</p>"],
  ["--k 2", "<p>line 27</p><p>0 0 0 0 0 1</p>"],
  ["--engine kruskal --min-samples 3 --height 7", "<p>kruskal 30</p><p>0 0 0 0 1 2</p>"],
  ["--engine line --min-samples 3 --height 7", "<p>prim 30</p><p>0 0 0 0 1 2</p>"],
  ["--max-height 3 --height 2", "<p>line Infinity</p><p>0 0 0 1 2 3</p>"],
  ["--cut hdbscan --min-size 2 --engine kruskal", "<p>kruskal 27</p><p>0 0 0 1 1 -1</p>"],
])("a plugin for the first release works, and keeps its names, with %s", async (flags, expected) => {
  enterFolder({ "line.csv": LINE });
  const { code, stderr } = await start([
    "line.csv",
    "--plugin",
    PLUGIN,
    "-o",
    "out.html",
    ...flags.split(" "),
  ]).ended;
  expect(code, stderr).toBe(0);
  expect(readFileSync("out.html", "utf8")).toBe(expected);
});
