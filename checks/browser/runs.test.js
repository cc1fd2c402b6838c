import { expect } from "vitest";
import { dataFile, eventually, test } from "./demo-page.js";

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
  await field("Metric").selectOption("Manhattan");
  await eventually(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button("Cancel").click();
  await eventually(() => page.workers().length).toBe(0);
  expect(await facts()).toBe(before);
  expect(await field("Metric").locator(":checked").innerText()).toContain("Automatic");

  await field("Metric").selectOption("Haversine (km)");
  await settle();
  expect(await facts()).toContain("haversine");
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
    runs.push((await download("Newick")).text);
  }
  expect(runs[0]).toBe(runs[1]);
});

test("a metric is composed from columns and weights", async ({ open }) => {
  const { page, loadText, field, button, settle, download } = await open();
  const apply = () =>
    button("Apply")
      .click()
      .then(settle)
      .then(() => download("Newick"));
  await loadText("pair.csv", "name,x,y,colour\na,0,0,red\nb,3,4,blue\n");

  await field("Metric").selectOption("Weighted columns…");
  await page.getByRole("spinbutton", { name: "x", exact: true }).fill("2.5");
  expect((await apply()).text.trim()).toBe("(a:8.5,b:8.5);");

  await field("Metric").selectOption("Composed of parts…");
  await button("Add a part").click();
  await page.getByRole("group", { name: "Part 2" }).getByLabel("Weight").fill("10");
  expect((await apply()).text.trim()).toBe("(a:15,b:15);");
});
