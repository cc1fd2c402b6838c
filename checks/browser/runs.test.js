import { expect } from "vitest";
import { dataFile, eventually, primlink, test } from "./pages.js";

/** Rows of many columns with no structure, which only the sweep is quick on. */
function noise(rows, columns) {
  const cell = (index) => (Math.sin(index * index) * 100).toFixed(1);
  const row = (_, at) => Array.from({ length: columns }, (_, column) => cell(at * columns + column)).join();
  return Array.from({ length: rows }, row).join("\n");
}

test("a run shows progress, and Cancel ends its worker and keeps the tree", async ({ open }) => {
  const { page, load, field, button, facts, settle } = await open();
  await load(dataFile("zipcodes.csv"));
  const before = await facts();
  await field("Metric").selectOption("Composed of parts…");
  await field("Expression").fill("levenshtein(city)");
  await button("Apply").click();
  await eventually(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button("Cancel").click();
  await eventually(() => page.workers().length).toBe(0);
  expect(await facts()).toBe(before);
  expect(await field("Metric").locator(":checked").innerText()).toContain("Haversine");

  await field("Metric").selectOption("Manhattan");
  await settle();
  expect(await facts()).toContain("manhattan");
});

test("the SIMD engine uses threads only where the page is isolated, and gives the same tree", async ({
  open,
}) => {
  const runs = [];
  for (const site of ["plain", "isolated"]) {
    const { page, loadText, facts, download } = await open({ site });
    let threads = 0;
    page.on("worker", () => threads++);
    await loadText("noise.csv", noise(8000, 64));
    expect(await facts()).toContain("sweep engine");
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    expect(threads > 0).toBe(site === "isolated" && cores > 1);
    expect((await page.getByRole("note").allInnerTexts()).some((note) => /thread/.test(note))).toBe(
      site === "plain" && cores > 1,
    );
    runs.push((await download("Newick")).text);
  }
  expect(runs[0]).toBe(runs[1]);
});

test("a metric is composed from columns and weights, in fields or as text", async ({ open }) => {
  const { page, loadText, field, button, settle, download } = await open();
  const apply = () =>
    button("Apply")
      .click()
      .then(settle)
      .then(() => download("Newick"));
  await loadText("pair.csv", "name,x,y,colour\na,0,0,red\nb,3,4,blue\n");

  await field("Metric").selectOption("Weighted columns…");
  await page.getByRole("textbox", { name: "x", exact: true }).fill("2.5");
  expect((await apply()).text.trim()).toBe("(a:8.5,b:8.5);");

  await field("Metric").selectOption("Composed of parts…");
  await button("Add a part").click();
  await page.getByRole("group", { name: "Part 2" }).getByLabel("By").fill("10");
  await eventually(() => field("Expression").inputValue()).toBe("euclidean(x, y) + 10 * category(colour)");
  expect((await apply()).text.trim()).toBe("(a:15,b:15);");

  await field("Expression").fill("max(manhattan(x, y) / 2, category(color))");
  await field("Expression").press("Enter");
  await eventually(() => page.getByRole("alert").innerText()).toContain("Did you mean colour?");
  expect(await page.locator("mark").innerText()).toBe("color");
  await field("Expression").fill("max(manhattan(x, y) / 2, category(colour))");
  await eventually(() => field("Combine by").locator(":checked").innerText()).toBe("Maximum");
  expect((await apply()).text.trim()).toBe("(a:3.5,b:3.5);");
});

test("HDBSCAN* and Genie give the command line's clusters, as their controls change", async ({ open }) => {
  const { load, field, facts, settle, download, picture } = await open();
  const olives = dataFile("olive.csv");
  const expectClusters = async (flags) =>
    expect((await download("Cluster table")).text).toBe(await primlink(olives, "--cut", ...flags.split(" ")));
  await load(olives);
  await field("Cut by").selectOption("HDBSCAN*");
  await eventually(facts).toContain("minSamples 15");
  const before = await picture("Condensed tree");
  await field("Minimum size").selectText();
  await field("Minimum size").pressSequentially("25", { delay: 300 });
  await eventually(facts).toContain("minSamples 25");
  await expectClusters("hdbscan --min-size 25");
  await field("minSamples").fill("4");
  await eventually(facts).toContain("minSamples 4");
  await expectClusters("hdbscan --min-size 25 --min-samples 4");
  expect(await picture("Condensed tree")).not.toBe(before);

  await field("Cut by").selectOption("Genie");
  await field("Clusters (k)").fill("9");
  await eventually(facts).not.toContain("minSamples");
  await settle();
  await expectClusters("genie --k 9");
});
