import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scratchFolder } from "../workspace.js";
import { dataFile, eventually, primlink, test } from "./pages.js";

const folder = scratchFolder();
const PLACES = "name,x,y,size\na,10,50,1\nb,11,50,2\nc,40,20,9\n";

test("neither a cancelled rebuild nor an earlier error leaves a cut on a tree that it does not suit", async ({
  open,
}) => {
  const { page, load, set, field, button, chosen, heading, facts } = await open();
  await load(dataFile("zipcodes.csv"));
  await set("Cut at height", 50);
  await field("Cut by").selectOption("HDBSCAN*");
  await button("Cancel").dispatchEvent("click");
  await eventually(() => chosen("Cut by")).toBe("Height or k");
  expect([await heading(), await field("Cut at height").inputValue()]).toEqual([
    "129 clusters of 42,049 items",
    "50",
  ]);

  await set("Metric", "Composed of parts…");
  await set("Expression", "haversine(nowhere)");
  expect(await page.getByRole("alert").count()).toBe(1);
  await set("Cut by", "HDBSCAN*");
  expect([await heading(), await facts()]).toEqual([
    expect.stringMatching(/^116 clusters/),
    expect.stringContaining("minSamples 50"),
  ]);
  expect([await chosen("Metric"), await page.getByRole("alert").count()]).toEqual(["Haversine (km)", 0]);
});

test("a rejected expression is still reported once it has been edited", async ({ open }) => {
  const { page, loadText, set, field } = await open();
  await loadText("places.csv", PLACES);
  await set("Metric", "Composed of parts…");
  await set("Expression", "euclidean(x, why)");
  await field("Expression").fill("euclidean(x, y)");
  await set("Label", "None (row numbers)");
  expect(await page.getByRole("alert").innerText()).toMatch(
    /euclidean\(x, why\).*no column "why".*earlier settings/s,
  );
});

test("the composer asks for the latitude, ticks what is measured, and leaves a typed height alone", async ({
  open,
}) => {
  const { page, loadText, set, field, button, settle, heading } = await open();
  const part = page.getByRole("group", { name: "Part 1" });
  const ticked = () => part.locator(".chips :checked + span").allInnerTexts();
  await loadText("places.csv", PLACES);
  await set("Metric", "Composed of parts…");
  await field("Expression").fill("manhattan(SIZE) + levenshtein(name)");
  await eventually(ticked).toEqual(["size"]);
  expect(
    await page.getByRole("group", { name: "Part 2" }).locator(".chips :checked + span").innerText(),
  ).toBe("name");

  await field("Expression").fill("euclidean(x, y)");
  await part.getByLabel("Part 1").selectOption("Haversine (km)");
  expect(await part.getByLabel("Latitude").locator(":checked").innerText()).toBe("Which column?");
  await set("Latitude", "y");
  await set("Longitude", "x");
  expect(await field("Expression").inputValue()).toBe("haversine(y, x)");
  await button("Apply").click();
  await settle();
  await set("Cut at height", 100);
  expect(await heading()).toBe("2 clusters of 3 items");
  await part.getByLabel("By").fill("2");
  await button("Apply").click();
  await settle();
  expect([await field("Cut at height").inputValue(), await heading()]).toEqual([
    "100",
    "3 clusters of 3 items",
  ]);
});

test("a file that was saved again since it was opened is said to have changed", async ({ open }) => {
  const path = join(folder, "edited.csv");
  writeFileSync(path, PLACES);
  const { page, load, set } = await open();
  await load(path);
  writeFileSync(path, `${PLACES}d,0,0,0\n`);
  utimesSync(path, 1, 1);
  await set("Metric", "Manhattan");
  expect(await page.getByRole("alert").innerText()).toContain("edited.csv has changed");
});

test("a setting takes a decimal comma, and the settings stay open while they are corrected", async ({
  open,
}) => {
  const { page, loadText, set, field, heading } = await open();
  await loadText("calls.tsv", "FILE\tp\tq\na\t1\t1\nb\t1\t2\nc\tLNF\t3\n");
  await page.getByText("More settings").click();
  await set("Lines to skip", "many");
  expect(await page.getByRole("alert").innerText()).toContain("skip");
  await set("Lines to skip", "");
  await set("Least share called", "0,95");
  expect([await heading(), await field("Least share called").inputValue()]).toEqual([
    expect.stringContaining("of 2 items"),
    "0.95",
  ]);
});

test.for([
  [
    "wide.csv",
    "gene,s1,s2,s3,s4\ng1,1,2,9,9\ng2,1,1,8,7\ng3,0,2,7,9\n",
    "Items are in columns",
    true,
    "--transpose",
  ],
  ["gaps.csv", "id,x,y\na,0,0\nb,1,\nc,1,1\nd,7,7\n", "Drop incomplete rows", true, "--drop-incomplete"],
  ["rows.svm", "1 1:1 7:2\n1 1:1 7:3\n0 4:1 90:1\n0 4:2 90:1\n", "Metric", "Jaccard", "--metric jaccard"],
  ["hits.csv", "from,to,distance\na,b,1\na,b,4\nb,c,2\n", "Kind", "List of distances", "--repeats mean"],
])("%s is read as on the command line", async ([name, text, label, value, flags], { open }) => {
  const path = join(folder, name);
  writeFileSync(path, text);
  const { page, load, set, field, download } = await open();
  await load(path);
  if (!(await field(label).isVisible())) await page.getByText("More settings").click();
  await set(label, value);
  if (flags.includes("repeats")) await set("A pair with several values", "Take the mean");
  expect((await download("Spanning tree")).text).toBe(
    await primlink(path, ...flags.split(" "), "--format", "edges"),
  );
});
