import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT, run, scratchFolder } from "../workspace.js";
import { locate, QUIET, reportOf } from "./hosts.js";

const NODE = process.execPath;
/** In this order a worker rests, and may end, between two runs. */
const ENGINES = ["parallel", "rest", "kdtree", "sweep"];
const folder = scratchFolder();

let expected;
beforeAll(async () => {
  expected = await reportOf([NODE, "cluster.js", "small", ...ENGINES]);
});

test("each engine has workers, and nothing to say", () => {
  for (const engine of ["parallel", "kdtree", "sweep"]) {
    expect(expected[engine]).toMatchObject({ engine, hasWorkers: true, notes: [] });
  }
});

describe.each([["node"], ["bun", "--no-install"], ["deno", "run", "--allow-all"]])("%s", (name, ...flags) => {
  const command = (...args) => [locate(name), ...flags, ...args];

  test("runs the library alike, on threads, and then exits", async () => {
    expect(await reportOf(command("cluster.js", "small", ...ENGINES))).toEqual(expected);
  });

  test("runs the command line alike", async () => {
    const [program, iris] = ["packages/primlink/bin/primlink.js", "examples/iris.csv"].map((path) =>
      join(ROOT, path),
    );
    const plugin = ["--plugin", join(ROOT, "examples/primlink-plugin-edit-distance")];
    const words = [join(plugin[1], "words.txt"), ...plugin, "--metric", "edit-distance", "--height", "2"];
    for (const args of [[iris, "--engine", "sweep", "--format", "newick"], words]) {
      expect(await run(folder, command(program, ...args), QUIET)).toBe(
        await run(folder, [NODE, program, ...args]),
      );
    }
    await run(folder, command(program, iris, "--output", `${name}.json`), QUIET);
    expect(await run(folder, command(program, `${name}.json`, "--k", "2"), QUIET)).toMatch(/,2\n$/);
    await expect(run(folder, command(program, "absent.csv"), QUIET)).rejects.toThrow(
      /absent\.csv.*no such file/i,
    );
  });
});

const limited = (...command) => ["bash", "-c", 'ulimit -v 8000000 && exec "$@"', "bash", ...command];

test.each([
  ["ulimit -v", limited(NODE), /ulimit -v.*--disable-wasm-trap-handler/],
  ["--jitless", [NODE, "--jitless"], /--jitless/],
])("under %s the next engine runs, and one that is named fails with the remedy", async (_, node, remedy) => {
  const { small, named } = await reportOf([...node, "cluster.js", "small", "named"]);
  expect(small).toMatchObject({ engine: "prim", total: expected.small.total });
  expect(small.notes[0]).toMatch(remedy);
  expect(named).toEqual({ code: "CANNOT_RUN", message: expect.stringMatching(remedy) });
});

test("the remedy for ulimit -v brings back the kernels and their threads", async () => {
  const { kdtree } = await reportOf(limited(NODE, "--disable-wasm-trap-handler", "cluster.js", "kdtree"));
  expect(kdtree).toEqual(expected.kdtree);
});

test("without the permission for workers, a run says which it needs", async () => {
  const reports = await reportOf([
    locate("node"),
    "--permission",
    "--allow-fs-read=*",
    "cluster.js",
    "kdtree",
    "parallel",
  ]);
  for (const [name, report] of Object.entries(reports)) {
    expect(report).toEqual({
      ...expected[name],
      hasWorkers: false,
      notes: [expect.stringContaining("--allow-worker")],
    });
  }
});
