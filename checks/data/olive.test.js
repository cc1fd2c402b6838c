import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { countClusters, dataFile, primlink, scratchFile, totalOf } from "./command.js";

const olive = (...flags) => primlink(dataFile("olive.csv"), ...flags);

test.each(["prim", "kdtree", "sweep"])("the %s engine finds SciPy's total", async (engine) => {
  const { stdout } = await olive("--engine", engine, "--format", "linkage");
  expect(totalOf(stdout)).toBeCloseTo(28551.926538532, 8);
});

test("the summary has that total and Stuetzle's runt sizes", async () => {
  const { stdout } = await olive();
  expect(stdout).toMatch(/^Total height +28551\.926538532$/m);
  expect(stdout).toMatch(/^Runt sizes +168 97 59 51 42 42 33 13 13 12 /m);
});

test("a minimum size of 33 gives 8 clusters, and 34 gives 7", async () => {
  expect(countClusters((await olive("--min-size", "33,34")).stdout)).toEqual([8, 7]);
});

test("--k 8 writes a picture and a Newick tree, and suggests that minimum size", async () => {
  const [svg, newick] = [scratchFile("olive.svg"), scratchFile("olive.nwk")];
  const { stderr } = await olive("--k", "8", "--output", svg, "--output", newick);
  expect(stderr).toMatch(/one giant cluster.*--min-size 33\b/);
  expect(readFileSync(svg, "utf8")).toMatch(/<svg .*<\/svg>\s*$/s);
  expect(readFileSync(newick, "utf8").split(",")).toHaveLength(572);
});

test("the saved tree gives the same clusters", async () => {
  const [saved, cuts] = [scratchFile("olive.json"), ["--k", "3,8", "--height", "100", "--min-size", "10"]];
  const direct = await olive(...cuts, "--output", saved, "--output", "-");
  expect((await primlink(saved, ...cuts)).stdout).toBe(direct.stdout);
});
