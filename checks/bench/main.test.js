import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../workspace.js";

const main = join(ROOT, "apps/bench/dist/main.js");
const bench = (flags) =>
  spawnSync(process.execPath, [main, ...flags.split(" ")], {
    encoding: "utf8",
    env: { ...process.env, PYTHON: "no-such-python" },
  });

it("times primlink beside a peer, and shows the same total for both", () => {
  const { status, stdout } = bench("small --peers ml-hclust --scale 0.05 --repeats 1");
  const totals = [...stdout.matchAll(/(primlink|ml-hclust).* MB +\| ([\d.]+)/g)].map((match) => match[2]);
  expect(status).toBe(0);
  expect(stdout).toContain("100 × 8");
  expect(totals).toEqual([expect.any(String), totals[0]]);
});

it("times a target beside another checkout, and says whether it is met", () => {
  const { status, stdout } = bench(`files --only alleles --release ${ROOT} --scale 0.01 --repeats 1`);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /alleles .* MB +\| release .* MB +\| [\d.]+×; memory .* 1.1×; memory 1.1× +\| (yes|no) /,
  );
});

it("gives only its own time where a target needs the release", () => {
  expect(bench("composed --only records --scale 0.001 --repeats 1").stdout).toMatch(
    /200 × 4 .* s .*needs --release/,
  );
});

it("sets the automatic choice beside each engine that takes the job", () => {
  const { status, stdout } = bench("choice --only costly --scale 0.02");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /30 × 1,000 .*\| growing +\| [\w-]+ [\d.]+ s \([\d.]+\) +\|.*\([\d.]+\).*\| (yes|no) /,
  );
});

it("fails if a run does", () => {
  const { status, stdout, stderr } = bench("--only bits --peers none --scale 0.001 --engine kdtree");
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining("failed"),
    expect.stringContaining("cannot take"),
  ]);
});

it.each([
  ["sprint", "Allowed choices"],
  ["cliffs --only plane", "no case 'plane'"],
  ["--peers slink", "Choose from ml-hclust"],
  ["--peers scipy", "scipy is not installed"],
  ["--release nowhere", "root of a checkout"],
  ["--repeats 0", "at least 1"],
  ["--scale much", "above 0"],
])("refuses %s", (flags, text) => {
  expect(bench(flags)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(text) });
});

it("counts the calls of costly metrics, and they are within their targets", () => {
  const { status, stdout } = bench("calls --only series,amplicons-3,places --repeats 1");
  expect([status, stdout.match(/\| (yes|no) /g)]).toEqual([0, ["| yes ", "| yes ", "| yes "]]);
});
