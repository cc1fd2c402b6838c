import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../workspace.js";
import { primlink } from "./command.js";
import { writeFiles } from "./python.js";

const FLAGS = {
  measurements: [],
  vectors: [],
  matrix: [],
  pairs: [],
  profiles: ["--input", "profiles"],
  calls: [],
  places: ["--metric", "haversine"],
  records: ["--metric", "euclidean(x) + days(onset) / 30 + category(kind)"],
};

const folder = scratchFolder();
await writeFiles("write_kinds.py", folder);

describe.each(Object.keys(FLAGS))("%s", async (kind) => {
  const edges = (file) => primlink(folder, file, "--format", "edges", ...FLAGS[kind]);
  const inText = await edges(`${kind}.csv`);
  const files = readdirSync(folder).filter((file) => file.startsWith(`${kind}.`) && file !== `${kind}.csv`);

  test("in text give a tree with the ids as written", () => {
    expect(inText.stdout.split("\n")).toHaveLength(41);
    expect(inText.stdout).toMatch(/\b0007\b/);
    expect(files.length).toBeGreaterThan(12);
  });

  test.concurrent.each(files)("in %s give the same", async (file) => {
    const { stdout, stderr } = await edges(file);
    expect(stdout, stderr).toBe(inText.stdout);
    expect(stderr.includes("warning"), stderr).toBe(inText.stderr.includes("warning"));
  });
});
