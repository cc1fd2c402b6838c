import { readFileSync } from "node:fs";
import { Catalog } from "@primlink/analysis";
import { defineExporter } from "@primlink/core";
import { expect, test } from "vitest";
import { BUNDLE } from "../../src/bundled/bundle.js";
import { parseSetting } from "../../src/cli/arguments/values.js";
import { enterFolder, primlink } from "../scratch.js";

const { definition } = defineExporter({
  name: "ml:echo",
  description: "",
  options: {
    isOn: { type: "boolean", description: "" },
    size: { type: "number", description: "" },
    power: { type: "number", choices: [1, 2], description: "" },
    url: { type: "string", description: "" },
    skip: { type: "list", description: "" },
  },
  write: () => [],
});
const catalog = await Catalog.open(BUNDLE);
const parse = (...typed) =>
  catalog.make({ definition, create: (options) => options }, Object.fromEntries(typed.map(parseSetting)));

test.each([
  ["is-on", { isOn: true }],
  ["isOn=false", { isOn: false }],
  ["ml:echo.size=-1.5e3", { size: -1500 }],
  ["power=2", { power: 2 }],
  ["url=a.b=c,007", { url: "a.b=c,007" }],
  ["url=", { url: "" }],
  ["skip=0,NA,-", { skip: [0, "NA", "-"] }],
  ["other.size=1", {}],
])("%s is read by the option's type", (typed, options) => {
  expect(parse(typed)).toEqual(options);
});

test("the last setting wins", () => {
  expect(parse("size=1", "size=2")).toEqual({ size: 2 });
});

test.each([
  ["is-on=secret", "true or false"],
  ["size=secret", "a number"],
  ["size=", "a number"],
  ["power=3", "one of 1, 2"],
  ["url", "given a value"],
  ["redis://:secret@example.test", "key=value"],
])("%s is refused without repeating the value", (typed, message) => {
  expect(() => parse(typed)).toThrow(message);
  expect(() => parse(typed)).not.toThrow("secret");
});

test("settings reach the metric and every format that has the key", async () => {
  enterFolder({ "in.csv": "name,p,q\n=a,1,2\nb,1,3\n" });
  await primlink(
    "in.csv -m hamming -O share -O guard=false -O newick.halve -k 1 -o t.nwk -o t.csv -o t.edges.csv",
  );
  expect(readFileSync("t.nwk", "utf8")).toMatch(/b:0\.25\)/);
  expect(readFileSync("t.csv", "utf8")).toContain("\n=a,1\n");
  expect(readFileSync("t.edges.csv", "utf8")).toContain("\n=a,b,0.5\n");
});

test.each([
  [
    "-O halve=secret",
    "--option halve is for no metric, engine, cut or format in use. The summary format has splits",
  ],
  ["--layout radial", "--layout is for no metric, engine, cut or format in use"],
  ["--layout round -f svg", "--layout must be one of vertical, horizontal, radial"],
])("%s is refused", async (flags, message) => {
  enterFolder({ "in.csv": "name,x\na,1\nb,2\n" });
  const result = await primlink(`in.csv ${flags}`);
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toContain("secret");
});

test("an asymmetric function runs once it is symmetrised", async () => {
  enterFolder({ "in.csv": "name,x\na,1\nb,2\n" });
  const { stdout } = await primlink("in.csv --metric ml:pearson --option symmetrize=mean --format linkage");
  expect(stdout).toBe(`0,1,${(1 / 1 + 1 / 2) / 2},2\n`);
});
