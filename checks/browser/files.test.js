import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { dataFile, eventually, test } from "./pages.js";

const TREES = "name,x,y\noak,0,0\nash,0,1\nelm,9,9\nfir,9,8\n";

test("opens on a real example, and every other is one click away", async ({ open }) => {
  const { region, heading, settle } = await open();
  expect(await heading()).toBe("3 clusters of 150 items");
  expect(await region("Examples").innerText()).toContain("Fisher");
  for (const [name, items, credit] of [
    ["Messy names synthetic", "360", "Invented"],
    ["World towns", "24,323", "GeoNames"],
    ["Shapes synthetic", "750", "Synthetic data"],
    ["Clumps in noise synthetic", "2,130", "Synthetic data"],
    ["Typing profiles synthetic", "174", "Synthetic data"],
    ["Time series synthetic", "300", "Time warping"],
    ["100,000 points synthetic", "100,000", "Synthetic data"],
  ]) {
    await region("Examples").getByRole("button", { name }).click();
    await settle();
    expect(await heading()).toContain(`of ${items} items`);
    expect(await region("Examples").innerText()).toContain(credit);
  }
});

test.for([
  ["listeria-profiles.tsv", "861", { 0: "764", 4: "556", 7: "484", 15: "345" }],
  ["listeria-distances.tsv", "861", { 7: "484" }],
])("%s gives its known clusters", async ([name, items, counts], { open }) => {
  const { load, field, heading } = await open();
  await load(dataFile(name));
  for (const [height, count] of Object.entries(counts)) {
    await field("Cut at height").fill(height);
    await eventually(heading).toBe(`${count} clusters of ${items} items`);
  }
});

test("zipcodes.csv starts in kilometres on a map, gives its known clusters, and is coloured by state", async ({
  open,
}) => {
  const { page, load, field, heading, facts, requests, listed } = await open();
  const hasAtlas = () => requests.some((url) => url.includes("countries"));
  expect(hasAtlas()).toBe(false);
  await load(dataFile("zipcodes.csv"));
  expect(await facts()).toContain("haversine");
  await eventually(hasAtlas).toBe(true);
  const sea = () =>
    page
      .locator("canvas")
      .last()
      .evaluate(
        (canvas) =>
          [...canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data]
            .join()
            .split("232,240,248,255").length,
      );
  await eventually(sea).toBeGreaterThan(20_000);
  await field("Colour by").selectOption("state");
  await field("Legend").getByRole("button").first().click();
  await eventually(listed).toBe("2,670 in “TX”");
  for (const [height, count] of Object.entries({ 10: "9,698", 50: "129", 200: "23" })) {
    await field("Cut at height").fill(height);
    await eventually(heading).toBe(`${count} clusters of 42,049 items`);
  }
});

test("takes a file that is dropped, text that is pasted, and text typed into the dialog", async ({
  open,
}) => {
  const { page, button, field, facts, heading } = await open();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "dropped.csv.gz"));
      return transfer;
    },
    [...gzipSync(TREES)],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await eventually(facts).toContain("dropped.csv.gz");
  expect(await heading()).toBe("2 clusters of 4 items");

  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), `${TREES}yew,9,7\n`);
  await page.keyboard.press("ControlOrMeta+v");
  await eventually(heading).toContain("of 5 items");

  await button("Paste").click();
  await field("Data").fill(">a\nACGT\n>b\nACGA\n>c\nTTTA\n");
  await button("Cluster").click();
  await eventually(heading).toContain("of 3 items");
});

test("a bad file shows the reader's message and keeps the tree", async ({ open }) => {
  const { page, loadText, heading, pictures, button, region } = await open();
  const before = await pictures();
  await loadText("bad.csv", TREES.replace("9,8", "9,oops"));
  expect(await page.getByRole("alert").innerText()).toMatch(
    /bad\.csv.*line 5.*oops|bad\.csv.*oops.*line 5/is,
  );
  expect(await heading()).toBe("3 clusters of 150 items");
  await button("Dismiss").click();
  await eventually(pictures).toEqual(before);
  expect(await region("Reading").innerText()).toContain("iris.csv");
});

test("gzip in several parts is refused with its cause, and never read in part", async ({ open }) => {
  const { page, load, heading } = await open();
  const buffer = Buffer.concat([gzipSync(TREES), gzipSync("yew,9,7\n")]);
  await load({ name: "parts.csv.gz", mimeType: "application/gzip", buffer });
  expect(await page.getByRole("alert").innerText()).toContain("bgzip");
  expect(await heading()).toBe("3 clusters of 150 items");
});

test("a file with two readings is a question, with a button for each answer", async ({ open }) => {
  const { page, loadText, field, heading } = await open();
  await loadText("square.csv", "0,1,5\n1,0,4\n5,4,0\n");
  expect(await field("Question").innerText()).not.toContain("--");
  expect(await page.getByRole("alert").count()).toBe(0);
  await field("Question")
    .getByRole("button", { name: /distances/i })
    .click();
  await eventually(heading).toContain("of 3 items");
  expect(await field("Kind").locator(":checked").innerText()).toBe("Distance matrix");
  expect(await field("Question").count()).toBe(0);
});

test("the label and the columns can be corrected", async ({ open }) => {
  const { loadText, field, settle, download } = await open();
  await loadText("trees.csv", "name,x,y,site\noak,0,0,north\nash,3,4,south\n");
  await field("Label").selectOption("site");
  await settle();
  await field("x").uncheck();
  await settle();
  expect((await download("Newick")).text.trim()).toBe("(north:4,south:4);");
});

test("labels stay text", async ({ open }) => {
  const labels = ["<b>&", "<img src=x onerror=alert(1)>", "007", "1e3", "=1+1", "O'Hara"];
  const { page, loadText, region } = await open();
  await loadText("<i>.csv", `name,x,y\n${labels.map((label, i) => `${label},${i},${i * i}\n`).join("")}`);
  const names = region("Items").locator("tbody th span");
  expect(await names.allInnerTexts()).toEqual(labels);
  await names.nth(1).hover();
  await eventually(() => page.locator(".tip b").allInnerTexts()).toEqual([labels[1], labels[1]]);
  expect(await page.locator("main img").count()).toBe(0);
});
