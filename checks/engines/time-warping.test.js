import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../workspace.js";

const folder = join(ROOT, "examples/primlink-plugin-time-warping");
const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

test("the example plugin passes its own tests", () => {
  expect(run("--test").status).toBe(0);
});

test("it finds the three shapes from the command line, which tells the share of pairs", () => {
  const flags = "series.csv --plugin . --metric timeWarping --option window=8 --k 3".split(" ");
  const { stdout, stderr } = run(join(ROOT, "packages/primlink/bin/primlink.js"), ...flags);
  const rows = stdout.trim().split("\n").slice(1);
  expect(new Set(rows.map((row) => row.replace(/_\d+/, "")))).toEqual(new Set(["peak,1", "twin,2", "dip,3"]));
  expect(stderr).toMatch(/Measured [\d,]+ of the 4,005 pairs/);
});
