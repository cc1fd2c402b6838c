import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { enterFolder, LINE, pluginSource, primlink, start } from "../scratch.js";

const STALL = `exporters: [defineExporter({ name: "stall", description: "", extensions: [".stall"], async *write() {
  yield "begun"; console.error("stalled"); await new Promise((resolve) => setTimeout(resolve, 60_000)); } })]`;
const WEEKLY = "--height 3 --previous t.json -o t.json";
const leftovers = () => readdirSync(".").filter((name) => name.startsWith(".primlink"));

beforeEach(async () => {
  enterFolder({ "line.csv": LINE, "g.csv": `${LINE}g,90\n`, "stall.mjs": pluginSource(STALL) });
  await primlink("line.csv --height 3 -o t.json");
});

test("of two runs that grow one tree, the later fails before it writes anything", async () => {
  const slow = start(`- ${WEEKLY} -o slow.csv -o -`);
  await slow.says("as a saved tree");
  expect((await primlink(`g.csv ${WEEKLY}`)).code).toBe(0);
  const saved = readFileSync("t.json", "utf8");
  slow.child.stdin.end(`${LINE}h,70\n`);
  expect(await slow.ended).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("Another run has changed t.json"),
  });
  expect(readFileSync("t.json", "utf8")).toBe(saved);
  expect(readdirSync(".").sort()).toEqual(["g.csv", "line.csv", "stall.mjs", "t.json"]);
});

test("a run that is writing keeps others out and keeps its drafts, until it is killed", async () => {
  const stalled = start(`g.csv ${WEEKLY} --plugin ./stall.mjs -o x.stall`);
  await stalled.says("stalled");
  const drafts = leftovers();
  expect(drafts).toHaveLength(2);
  expect(await primlink(`g.csv ${WEEKLY}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is writing t.json"),
  });
  expect(leftovers()).toEqual(drafts);

  stalled.child.kill("SIGKILL");
  await once(stalled.child, "exit");
  expect((await primlink(`g.csv ${WEEKLY}`)).code).toBe(0);
  expect(leftovers()).toEqual([]);
});

test("another machine's draft is cleared only once it is a day old, and no other file is", async () => {
  const dead = execFileSync(process.execPath, ["-p", "process.pid"], { encoding: "utf8" }).trim();
  const kept = [`.primlink-${dead}-1-0@elsewhere.tmp`, ".primlink-notes.tmp"];
  const old = `.primlink-${dead}-1-1@elsewhere.tmp`;
  for (const name of [...kept, old, `.primlink-${dead}-1-0.tmp`]) writeFileSync(name, "");
  for (const name of [old, kept[1]]) utimesSync(name, 0, 0);
  await primlink("line.csv -o t.nwk");
  expect(leftovers().sort()).toEqual(kept.sort());
});
