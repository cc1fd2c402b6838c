import { readFileSync, statSync, writeFileSync } from "node:fs";
import { cluster, defineCut, toHtml } from "primlink";
import { beforeAll, expect } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { dataFile, eventually, primlink, test } from "./pages.js";

const at = writeCases(scratchFolder());
const CASES = [at("week2.csv"), "--metadata", at("about.csv")];

async function report(name, ...flags) {
  await primlink(...flags, "-o", at(name));
  return at(name);
}

beforeAll(() => report("cases.html", ...CASES, "--height", "2,1"));

test("of the Listeria profiles is under 1 MB, says what it is, and can be cut again", async ({
  openReport,
}) => {
  const path = await report("listeria.html", dataFile("listeria-profiles.tsv"), "--height", "7");
  expect(statSync(path).size).toBeLessThan(1_000_000);
  expect(readFileSync(path, "utf8")).not.toContain("lmo0002");
  const { page, heading, facts, field, requests } = await openReport(path);
  expect(await heading()).toBe("484 clusters of 861 items");
  expect(await facts()).toMatch(/^listeria-profiles\.tsv · hamming.* · primlink \d+\.\d+\.\d+$/);
  expect(await page.locator("footer").innerText()).toContain("does not hold the features");
  for (const [height, count] of Object.entries({ 0: "764", 15: "345" })) {
    await field("Cut at height").fill(height);
    await eventually(heading).toBe(`${count} clusters of 861 items`);
  }
  expect(requests.filter((url) => !url.startsWith("data:"))).toHaveLength(1);
});

test("writes the distances on the spanning tree once it is zoomed in, and counts identical profiles", async ({
  openReport,
}) => {
  const { page, button } = await openReport(at("listeria.html"));
  const canvas = page.getByLabel(/^Scatter plot/);
  await canvas.evaluate((element) => {
    const context = element.getContext("2d");
    const { fillText } = context;
    globalThis.written = [];
    context.fillText = (...given) => written.push(given[0]) && fillText.apply(context, given);
  });
  await button("Cluster 216").click();
  expect(await page.evaluate(() => written)).toEqual([]);
  await button("Zoom to the selection").click();
  await eventually(() => page.evaluate(() => written)).toEqual(expect.arrayContaining(["15", "1", "2"]));
});

test("links the overview, the colours, the search, the details and the chain", async ({ openReport }) => {
  const { field, button, region, rows, listed, pictures } = await openReport(at("cases.html"));
  expect((await rows("Clusters"))[0]).toEqual([
    ...["3", "5", "", "1.5", "15", "2", "gus"],
    ...["Köln 80% Porto 20%", "2021-11-21 to 2022-03-14", "30 to 60 median 46.5"],
  ]);
  const before = await pictures();
  await field("Colour by").selectOption("town");
  await eventually(() => field("Legend").textContent()).toBe("Köln4Lyon1Porto1missing1");
  expect((await pictures()).filter((now) => before.includes(now))).toEqual([]);

  await field("Search").fill("porto");
  await eventually(() => rows("Items")).toEqual([["cy", "3", "Porto", "14/03/2022", "52"]]);
  expect(await rows("Clusters")).toHaveLength(1);
  await field("Search").fill("");
  await button("Cluster 3").click();
  await eventually(listed).toBe("5 in cluster 3");
  await region("Details").getByRole("button", { name: "cluster 2" }).click();
  await eventually(listed).toBe("1 in cluster 2");

  await field("From").fill("ann");
  await field("To").fill("di");
  await eventually(() => region("Chain").locator(".stop span, .step").allInnerTexts()).toEqual(
    "ann 1 bob 1.5 gus 1.5 cy 1 di".split(" "),
  );
});

test("has a timeline, on which a bare year is a period", async ({ openReport }) => {
  const { page, button } = await openReport(at("cases.html"));
  await button("Timeline").click();
  const marks = page.locator('[data-cluster="2"] [role="img"]');
  await eventually(() => marks.evaluateAll((all) => all.map(({ title }) => title).sort())).toEqual([
    "1 item in 2021, day unknown",
    ...["2021-11-21", "2021-12-25", "2022-01-30", "2022-03-14"].map((day) => `1 item, ${day}`),
  ]);
});

test("downloads the command line's tables, at the cut on the screen", async ({ openReport }) => {
  const { button, download } = await openReport(at("cases.html"));
  await button("height 1").click();
  for (const [title, format] of Object.entries({
    "Item table": "clusters",
    Overview: "overview",
    GraphML: "graphml",
  }))
    expect((await download(title)).text).toBe(await primlink(...CASES, "--height", "1", "--format", format));
});

test("opens on what changed, also from the saved tree", async ({ openReport }) => {
  await primlink(at("week1.csv"), "--height", "2", "-o", at("week1.json"));
  await report(
    "grown.html",
    ...CASES,
    "--height",
    "2",
    "--previous",
    at("week1.json"),
    "-o",
    at("week2.json"),
  );
  for (const path of [at("grown.html"), await report("saved.html", at("week2.json"))]) {
    const { field, region, rows, button } = await openReport(path);
    expect((await rows("Changes"))[0].slice(0, 6)).toEqual(["1", "merged", "5", "+1", "1, 2", "gus"]);
    expect((await region("Changes").boundingBox()).y).toBeLessThan(
      (await region("Dendrogram").boundingBox()).y,
    );
    expect(await field("Legend").textContent()).toBe("merged5new1unchanged1");
    await field("Cut at height").fill("1");
    await eventually(() => region("Changes").innerText()).toContain("numbered afresh");
    await button("height 2").click();
    await eventually(() => rows("Changes")).toHaveLength(2);
  }
});

test("shows HDBSCAN* with its noise and scores, and cuts it at another size", async ({ openReport }) => {
  const flags = [dataFile("olive.csv"), "--cut", "hdbscan", "--min-samples", "10"];
  const { field, button, rows, region, download } = await openReport(
    await report("olives.html", ...flags, "--min-size", "15"),
  );
  await region("Condensed tree").waitFor();
  expect((await rows("Clusters")).at(-1)[0]).toBe("Noise");
  await field("Colour by").selectOption("probability");
  await button("outlier_score").dblclick();
  const scores = (await rows("Items")).map((row) => Number(row[3]));
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect((await download("Item table")).text).toMatch(/^label,[^,]+,probability,outlier_score,area\n/);
  await field("Minimum size").fill("40");
  expect((await download("Cluster table")).text).toBe(await primlink(...flags, "--min-size", "40"));
});

test("shows a plugin's cut as it was made", async ({ openReport }) => {
  const divide = () => ({ clusters: [0, 1, -1, 1, 0] });
  const odd = defineCut({ name: "odd", description: "", create: () => ({ divide }) });
  writeFileSync(at("odd.html"), toHtml(await cluster([0, 1, 2, 3, 4]), { cuts: [odd()] }));
  const { rows, field, heading, button } = await openReport(at("odd.html"));
  expect((await rows("Items")).map((row) => row[1])).toEqual(["1", "2", "noise", "2", "1"]);
  await field("Cut by").selectOption("Height or k");
  await eventually(heading).not.toContain("noise");
  await button("odd").click();
  await eventually(heading).toBe("2 clusters of 5 items, 1 as noise");
});

test("opens on a map where the measured places are asked for", async ({ openReport }) => {
  writeFileSync(at("towns.csv"), "town,lat,lon\nKöln,50.9,7\nPorto,41.2,-8.6\nLyon,45.8,4.8\n");
  const flags = [at("towns.csv"), "--metric", "haversine(lat, lon)", "-O", "columns=lat,lon"];
  const { page, region } = await openReport(await report("towns.html", ...flags));
  expect(await region("Spanning tree").innerText()).toContain("on a map");
  expect(await page.locator("footer").innerText()).toContain("except lat, lon");
});

test("below a ceiling, refuses a higher cut and gives no false height", async ({ openReport }) => {
  const { page, field, heading, rows } = await openReport(
    await report("low.html", ...CASES, "--max-height", "3"),
  );
  expect((await rows("Clusters"))[0].slice(3, 6)).toEqual(["1.5", "> 3", "–"]);
  await field("Cut at height").fill("16");
  await eventually(() => page.locator(".advice").innerText()).toContain("ceiling of 3");
  expect(await heading()).toBe("3 clusters of 7 items");
});

test("labels, metadata and names of columns stay text", async ({ openReport }) => {
  const texts = [
    "</script><script>alert(1)</script>",
    "<!--<script>",
    "<img src=x onerror=alert(1)>",
    "&amp; $& \\u0041",
  ];
  const lines = texts.map((text, item) => `${text},${item},${item * item},${text}!`);
  writeFileSync(at("<b>.csv"), [`name,x,y,${texts[0]}`, ...lines].join("\n"));
  const { page, rows, field } = await openReport(await report("marked.html", at("<b>.csv"), "--k", "1"));
  expect(await rows("Items")).toEqual(texts.map((text) => [text, "1", `${text}!`]));
  await field("Colour by").selectOption(texts[0]);
  await eventually(() => field("Legend").textContent()).toContain(texts[2]);
  expect(await page.locator("h1").innerText()).toBe("<b>.csv");
  expect(await page.locator("img").count()).toBe(0);
});

test("works by Tab, Enter and the arrows alone", async ({ openReport }) => {
  const { page, field, button, heading, listed, region } = await openReport(at("cases.html"));
  const tabTo = async (locator) => {
    for (let presses = 0; !(await locator.evaluate((element) => element.matches(":focus"))); presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(field("Colour by"));
  await page.keyboard.press("ArrowDown");
  await field("Legend").waitFor();
  await tabTo(field("Cut line"));
  await page.keyboard.press("ArrowUp");
  await eventually(heading).toBe("2 clusters of 7 items");
  await tabTo(button("Cluster 2"));
  await page.keyboard.press("Enter");
  await eventually(listed).toBe("6 in cluster 2");
  for (const [end, text] of [
    ["From", "ANN"],
    ["To", "ed"],
  ]) {
    await tabTo(field(end));
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  await eventually(() => region("Chain").getByRole("status").innerText()).toContain("They join at 15");
});

test("fits a phone, where a tap opens a cluster", async ({ openReport }) => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const { page, button, listed } = await openReport(at("cases.html"), phone);
  await button("Cluster 3").tap();
  await eventually(listed).toBe("5 in cluster 3");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("prints in light colours, with both plots drawn for the paper and no controls", async ({
  openReport,
}) => {
  const { page, button, field } = await openReport(at("cases.html"), { colorScheme: "dark" });
  await page.evaluate(() => {
    addEventListener("beforeprint", () => {
      const widths = Array.from(document.querySelectorAll("canvas"), ({ width }) => width);
      globalThis.printed = [document.documentElement.dataset.theme, ...widths];
    });
  });
  const pages = String(await page.pdf({ format: "A4" })).match(/\/Type \/Page\b/g);
  expect(pages).toHaveLength(2);
  expect(await page.evaluate(() => printed)).toEqual(["light", 2040, 2040]);
  expect(await page.evaluate(() => document.documentElement.dataset.theme)).toBe("dark");
  await page.emulateMedia({ media: "print" });
  expect([await button("Download").isVisible(), await field("Search").isVisible()]).toEqual([false, false]);
});

test("of 100,000 items can be cut, coloured, searched and chained, with few elements", async ({
  openReport,
}) => {
  const row = (_, item) =>
    `p${item},${(item % 100) * 10 + Math.sin(item)},${Math.cos(item * item)},k${item % 7}`;
  writeFileSync(at("many.csv"), ["name,x,y,kind", ...Array.from({ length: 100_000 }, row)].join("\n"));
  const { page, field, heading, listed, region } = await openReport(
    await report("many.html", at("many.csv"), "--k", "2"),
  );
  await field("Cut at height").fill("5");
  await eventually(heading).toBe("100 clusters of 100,000 items");
  await field("Colour by").selectOption("kind");
  await field("Search").fill("p9999");
  await eventually(listed).toBe("11 found");
  await field("From").fill("p0");
  await field("To").fill("p99");
  await eventually(() => region("Chain").getByRole("status").innerText()).toMatch(/They join at 8/);
  expect(await page.locator("*").count()).toBeLessThan(3000);
});
