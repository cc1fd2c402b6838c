import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { enterFolder, LINE, pluginSource, primlink, start } from "../scratch.js";

const SPY = `exporters: [true, false].map((wholeTree) => defineExporter({ name: wholeTree ? "whole" : "cuts", description: "",
  needs: () => ({ wholeTree }), write: (tree) => [String(tree.maxHeight)] }))`;

beforeEach(() => void enterFolder({ "line.csv": LINE, "spy.mjs": pluginSource(SPY) }));

test.each([
  ["-f cuts --height 2,3", "3"],
  ["-f cuts --height 2 -o c.csv", "2"],
  ["-f cuts --height 2 --max-height 5", "5"],
  ["-f whole --height 2", "undefined"],
  ["-f cuts --height 2 -o t.nwk", "undefined"],
  ["-f cuts --height 2 --k 2", "undefined"],
  ["-f cuts --height 2 --min-size 2", "undefined"],
  ["-f cuts --height 2 --subtree a --subtree e", "undefined"],
])("%s has the ceiling %s", async (flags, ceiling) => {
  expect((await start(`line.csv --plugin ./spy.mjs ${flags} -o -`).ended).stdout).toBe(ceiling);
});

test("a saved tree keeps its ceiling, and refuses a cut above it", async () => {
  await primlink("line.csv --max-height 3 -o low.json");
  expect((await primlink("low.json --height 3")).stdout).toBe((await primlink("line.csv --height 3")).stdout);
  for (const cut of ["--height 8", "--k 2", "--min-size 2", "--cut hdbscan --min-size 2"]) {
    expect(await primlink(`low.json ${cut}`)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining("ceiling of 3"),
    });
  }
  expect((await primlink("path low.json a f")).stdout).toBe(
    "a and f do not join up to the tree's ceiling of 3.\n",
  );
});

test.each([
  ["--cut hdbscan --min-size 3", 3, /^$/],
  ["--cut hdbscan --min-size 3 --min-samples 2", 2, /^$/],
  ["--cut hdbscan --min-size 50", 6, /every item is noise/],
  ["--cut hdbscan --min-size 3,2", 2, /share one tree, with --min-samples 2/],
])("%s builds the tree with minSamples %i", async (flags, minSamples, warning) => {
  const { stderr } = await primlink(`line.csv -q ${flags} -o tree.json`);
  expect(JSON.parse(readFileSync("tree.json", "utf8")).minSamples).toBe(minSamples);
  expect(stderr.replace(/.*min-size 3 finds no cluster.*\n/, "")).toMatch(warning);
});

test("a plain saved tree is cut by density with a warning, and cannot gain cores", async () => {
  await primlink("line.csv -o plain.json");
  expect((await primlink("plain.json --cut hdbscan --min-size 2")).stderr).toContain(
    "built without --min-samples",
  );
  expect(await primlink("plain.json --min-samples 2")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("cluster the items again"),
  });
});

test.each([
  ["--height 4 --max-height 3", "--height 4 is above --max-height 3"],
  ["--min-samples 7", "--min-samples 7 is too many for 6 items"],
  ["--cut hdbscan --k 2", "--cut hdbscan does not take --k"],
  ["--cut hdbscan --min-size 2 -O min-size=3", "not both"],
  ["--cut HDBSCAN", "Did you mean hdbscan?"],
])("%s is refused", async (flags, message) => {
  expect(await primlink(`line.csv ${flags}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
