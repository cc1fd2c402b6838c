import { readFileSync, writeFileSync } from "node:fs";
import { analyse, fromJson } from "primlink";
import { expect } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { dataFile, eventually, fileOf, primlink, test } from "./pages.js";

const at = writeCases(scratchFolder());

test("a joined file is counted, summed up and downloaded as on the command line", async ({ open }) => {
  const { page, load, attach, field, rows, download } = await open();
  await load(at("week2.csv"));
  await field("Cut at height").fill("2");
  await attach("Metadata", at("about.csv"));
  expect(await page.locator("main").innerText()).toMatch(/1 item has no row.*flo.*1 row.*nobody/s);
  expect((await rows("Clusters"))[0]).toContain("2021-11-21 to 2022-03-14 · 1 vague: 2021");
  const flags = [at("week2.csv"), "--height", "2", "--metadata", at("about.csv")];
  expect((await download("Overview")).text).toBe(await primlink(...flags, "--format", "overview"));
  expect((await download("Cluster table")).text).toBe(await primlink(...flags));
});

test("a question about a joined file is answered for that file", async ({ open }) => {
  const { page, load, attach, rows } = await open();
  await load(at("week1.csv"));
  await attach("Metadata", fileOf("days.csv", "case,onset\nann,01/02/2021\nbob,03/04/2021\n"));
  await page
    .locator("main")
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

const namesIn = ({ text }) => Object.keys(JSON.parse(text).history.cuts);

test("the saved tree has names for each cut on the list, and the menu says which", async ({ open }) => {
  const { page, load, set, button, download } = await open();
  await load(at("week1.csv"));
  for (const height of [1, 2, 3]) {
    await set("Cut at height", height);
    await button("Save this cut").click();
  }
  await button("Remove height 2").click();
  await set("Cut at height", 15);
  expect(await page.locator(".menu").textContent()).toContain(
    "With names for: height 1; height 3; height 15",
  );
  expect((await download("JSON")).text).toBe(
    await primlink(at("week1.csv"), "--height", "1,3,15", "--format", "json"),
  );
});

test("under HDBSCAN*, the saved tree still has this week's names at the heights", async ({ open }) => {
  await primlink(at("week1.csv"), "--height", "2", "-o", at("first.json"));
  const { load, attach, set, download, facts, button, settle, rows } = await open();
  await load(at("week2.csv"));
  await attach("Previous tree", at("first.json"));
  await set("Cut by", "HDBSCAN*");
  const saved = await download("JSON");
  expect(namesIn(saved)).toEqual(["height_2", "hdbscan_min_size_5"]);
  writeFileSync(at("second.json"), saved.text);

  // The new case comes first by its label, so it would take the number 4 if that had been dropped.
  writeFileSync(at("week3.csv"), `${readFileSync(at("week2.csv"))}abe,60,0\n`);
  await load(at("week3.csv"));
  await attach("Previous tree", at("second.json"));
  expect(await facts()).toContain("minSamples 5");
  await button("height 2").click();
  await settle();
  expect(await facts()).not.toContain("minSamples");
  expect((await rows("Changes")).map((row) => row.slice(0, 2))).toEqual([["5", "new"]]);
});

test("a previous tree's minSamples is taken, and another is said", async ({ open }) => {
  await primlink(
    at("week1.csv"),
    ..."--cut hdbscan --min-size 2 --min-samples 3 -o".split(" "),
    at("dense.json"),
  );
  const { page, load, attach, set, field, facts, button, settle } = await open();
  await load(at("week2.csv"));
  await attach("Previous tree", at("dense.json"));
  expect([await field("minSamples").inputValue(), await facts()]).toEqual([
    "3",
    expect.stringContaining("minSamples 3"),
  ]);
  await set("minSamples", 2);
  expect(await page.locator("main").innerText()).toContain("were given with minSamples: 3");
  await button("Take 3, as before").click();
  await settle();
  expect(await facts()).toContain("minSamples 3");
});

test("a file that is dropped on the metadata or the previous tree goes there", async ({ open }) => {
  const { page, load, settle, facts, region, field } = await open();
  await load(at("week2.csv"));
  for (const [role, name, text] of [
    ["metadata", "about.csv", readFileSync(at("about.csv"), "utf8")],
    ["previous", "names.csv", "case,height_2\nann,82\n"],
  ]) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent(`[data-takes=${role}] button`, "drop", { dataTransfer });
    await settle();
  }
  expect(await facts()).toContain("week2.csv");
  expect(await region("More files").innerText()).toMatch(/about\.csv.*names\.csv.*6 new/s);
  expect(await field("Colour by").innerText()).toContain("town");
});

test("a tree of places grows in the app from the command line's, and there from the app's", async ({
  open,
}) => {
  const lines = readFileSync(dataFile("zipcodes.csv"), "utf8").split("\n");
  for (const size of [3000, 3010, 3020]) writeFileSync(at(`${size}.csv`), lines.slice(0, size).join("\n"));
  const flags = ["--metric", "haversine", "--columns", "latitude,longitude", "--height", "10"];
  await primlink(at("3000.csv"), ...flags, "-o", at("3000.json"));
  const { load, attach, region, download } = await open();
  await load(at("3010.csv"));
  await attach("Previous tree", at("3000.json"));
  expect(await region("More files").innerText()).toContain("Grew the tree, measuring 10 items");
  const previous = fromJson((await download("JSON")).text);
  const read = { columns: ["latitude", "longitude"] };
  const { remarks } = await analyse(readFileSync(at("3020.csv")), { metric: "haversine", read, previous });
  expect(remarks.find(({ code }) => code === "GROWTH").text).toContain("Grew the tree, measuring 10 items");
});
