import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { dataFile, eventually, fileOf, primlink, test } from "./pages.js";

const at = writeCases(scratchFolder());

test("a joined file is counted, summed up and downloaded as on the command line", async ({ open }) => {
  const { load, attach, field, region, rows, download } = await open();
  await load(at("week2.csv"));
  await field("Cut at height").fill("2");
  await attach("Metadata", at("about.csv"));
  expect(await region("More files").innerText()).toMatch(/1 item has no row.*flo.*1 row.*nobody/s);
  expect((await rows("Clusters"))[0]).toContain("2021-11-21 to 2022-03-14");
  const flags = [at("week2.csv"), "--height", "2", "--metadata", at("about.csv")];
  expect((await download("Overview")).text).toBe(await primlink(...flags, "--format", "overview"));
  expect((await download("Item table")).text).toBe(await primlink(...flags));
});

test("a question about a joined file is answered for that file", async ({ open }) => {
  const { load, attach, field, rows } = await open();
  await load(at("week1.csv"));
  await attach("Metadata", fileOf("days.csv", "case,onset\nann,01/02/2021\nbob,03/04/2021\n"));
  await field("More files")
    .getByRole("button", { name: /^month/i })
    .click();
  await eventually(async () => (await rows("Clusters")).flat()).toContain("2021-01-02 to 2021-03-04");
});

test("a tree that was downloaded keeps its names a week later, and the report shows what changed", async ({
  open,
  openReport,
}) => {
  const { load, attach, field, rows, download, region } = await open();
  await load(at("week1.csv"));
  await field("Cut at height").fill("2");
  writeFileSync(at("week1.json"), (await download("JSON")).text);
  await load(at("week2.csv"));
  await attach("Previous tree", at("week1.json"));
  const changes = [
    ["1", "merged", "5", "+1", "1, 2", "gus"],
    ["4", "new", "1", "+1", "", ""],
  ];
  expect(await rows("Changes")).toEqual(changes);
  expect(await region("More files").innerText()).toContain("2 new");
  const flags = [at("week2.csv"), "--height", "2", "--previous", at("week1.json")];
  expect((await download("Changes")).text).toBe(await primlink(...flags, "--format", "changes"));

  writeFileSync(at("report.html"), (await download("Report")).text);
  expect(await (await openReport(at("report.html"))).rows("Changes")).toEqual(changes);
});

test("a previous tree that was cut by HDBSCAN* opens on that cut, with its names", async ({ open }) => {
  const olives = dataFile("olive.csv");
  const lines = readFileSync(olives, "utf8").split("\n");
  writeFileSync(at("fewer.csv"), lines.filter((_, line) => line % 7 !== 1).join("\n"));
  const flags = ["--cut", "hdbscan", "--min-size", "20"];
  await primlink(at("fewer.csv"), ...flags, "-o", at("fewer.json"));
  const { load, attach, facts, download } = await open();
  await load(olives);
  await attach("Previous tree", at("fewer.json"));
  await eventually(facts).toContain("minSamples 20");
  expect((await download("Changes")).text).toBe(
    await primlink(olives, ...flags, "--previous", at("fewer.json"), "--format", "changes"),
  );
});
