import { expect } from "vitest";
import { eventually, test } from "./pages.js";

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

async function expectBothRedrawn(pictures, before) {
  await eventually(async () => (await pictures()).map((now, plot) => now !== before[plot])).toEqual([
    true,
    true,
  ]);
}

test("dragging the cut recolours both plots before the pointer is let go", async ({ open }) => {
  const { page, field, heading, pictures } = await open();
  await field("Cut at height").fill("1");
  await eventually(heading).toBe("2 clusters of 150 items");
  const before = await pictures();
  const [x, y] = middleOf(await field("Cut line").boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 120, { steps: 4 });
  await expectBothRedrawn(pictures, before);
  expect(Number(await field("Cut at height").inputValue())).toBeLessThan(0.5);
  await page.mouse.move(x, 0);
  await eventually(heading).toBe("1 cluster of 150 items");
});

test("k and the minimum size cut too, and a bad k changes nothing", async ({ open }) => {
  const { field, heading, region } = await open();
  const sizes = () => region("Clusters").locator("td:nth-child(2)").allInnerTexts();
  await field("Clusters (k)").fill("3");
  await eventually(sizes).toEqual(["98", "50", "2"]);
  await field("Minimum size").fill("20");
  await eventually(sizes).toEqual(["54", "50", "46"]);
  for (const k of ["0", "151", "1.5"]) await field("Clusters (k)").fill(k);
  expect(await heading()).toBe("3 clusters of 150 items");
  await field("Mark noise").check();
  await eventually(heading).toMatch(/as noise$/);
});

test("what is pointed at in one view shows in the others", async ({ open }) => {
  const { page, field, region, pictures, listed } = await open();
  const ringIn = async (name) => middleOf(await region(name).locator(".marker").boundingBox());
  const before = await pictures();
  await field("Search").fill("VIRGINICA_4");
  await eventually(listed).toBe("11 found");
  await expectBothRedrawn(pictures, before);
  await page.keyboard.press("Enter");
  const rings = { Dendrogram: await ringIn("Dendrogram"), "Spanning tree": await ringIn("Spanning tree") };
  await field("Search").fill("");

  for (const ring of Object.values(rings)) {
    await page.mouse.move(0, 0);
    await eventually(() => page.locator(".tip").count()).toBe(0);
    await page.mouse.move(...ring);
    await eventually(() => page.locator(".tip b").allInnerTexts()).toEqual(["virginica_4", "virginica_4"]);
    await eventually(() => page.locator("tr.hovered th").innerText()).toBe("3");
  }
  await page.mouse.click(...rings["Spanning tree"]);
  await eventually(listed).toBe("54 in cluster 3");
  await expectBothRedrawn(pictures, before);
});

test("works by keyboard", async ({ open }) => {
  const { page, field, heading, pictures, button, region, listed } = await open();
  await field("Cut at height").fill("1");
  await region("Dendrogram").locator("canvas").focus();
  const [whole] = await pictures();
  await page.keyboard.press("+");
  const [zoomed] = await pictures();
  await page.keyboard.press("ArrowRight");
  expect(new Set([whole, zoomed, (await pictures())[0]]).size).toBe(3);
  await page.keyboard.press("0");
  expect((await pictures())[0]).toBe(whole);

  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await eventually(heading).toBe("3 clusters of 150 items");
  await button("Cluster 1").press("Enter");
  await eventually(listed).toBe("50 in cluster 1");
  await page.keyboard.press("Escape");
  await eventually(listed).toBe("150 in all");
});

test("steps through Prim's algorithm", async ({ open }) => {
  const { page, loadText, button, pictures } = await open();
  const caption = () => page.locator(".stepper p").innerText();
  await loadText("three.csv", "name,x,y\noak,0,0\nelm,9,0\nash,2,0\n");
  await button("Step through").click();
  expect(await caption()).toContain("Start at oak");
  const before = await pictures();
  await button("Next step").click();
  await eventually(caption).toBe("ash is nearest to the tree: 2 from oak.");
  await expectBothRedrawn(pictures, before);
  await button("Play").click();
  await eventually(caption).toBe("elm is nearest to the tree: 7 from ash.");
});

test("fits a phone, and follows its theme", async ({ open }) => {
  const { page, pictures, button } = await open({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    colorScheme: "dark",
  });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const [dark, before] = [await background(), await pictures()];
  await button("Light theme").tap();
  await expectBothRedrawn(pictures, before);
  expect(await background()).not.toBe(dark);
});
