import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { enterFolder, LINE, primlink, start } from "../scratch.js";

const PLUGIN = fileURLToPath(new URL("fixtures/first-plugin.mjs", import.meta.url));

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

// Each expectation is what that release printed.
test.each([
  ["--height 3", "euclidean 3 Infinity; height_3 0,0,0,1,1,2"],
  ["-m tfidf --engine kdtree --k 2", "tfidf undefined 14; k_2 0,0,0,0,0,1"],
  [
    "-m tfidf(x)+category(kind) --height 5",
    "tfidf(x)+category(kind) 5 Infinity; height_5 0,0,0,1,2,3; x 013101340",
  ],
  ["--cut dbscan --height 3 --engine relay", "euclidean undefined 7; dbscan_height_3 0,0,0,1,1,-1"],
])("a plugin for the second release works, and keeps its names, with %s", async (flags, expected) => {
  enterFolder({ "line.pipes": "name=>x=>kind\na=>0=>u\nb=>1=>u\nc=>3=>v\nd=>10=>v\ne=>13=>v\nf=>40=>u\n" });
  const command = ["line.pipes", "-q", "--plugin", PLUGIN.replace("first-", "second-"), "-f", "levels"];
  expect(await start([...command, ...flags.split(" ")]).ended).toMatchObject({
    stdout: `line.pipes ${expected}; kind uuvvvu`,
    stderr: "warning: Pipes are rare.\n",
  });
});

test.each(["out.tsv", "out.jsonl", "out.parquet"])(
  "--format still decides what goes into %s",
  async (name) => {
    enterFolder({ "line.csv": LINE });
    const { stdout } = await primlink("line.csv --k 2 -f changes");
    expect((await primlink(`line.csv --k 2 -f changes -o ${name}`)).stdout).toBe("");
    expect(readFileSync(name, "utf8")).toBe(stdout);
  },
);
