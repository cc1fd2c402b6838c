import { writeFileSync } from "node:fs";
import { beforeAll, expect } from "vitest";
import { scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { eventually, primlink, test } from "./pages.js";

// What only Chromium can emulate or count. report.test.js has the checks that run in Firefox too.
const at = writeCases(scratchFolder());

async function report(name, ...flags) {
  await primlink(...flags, "-o", at(name));
  return at(name);
}

beforeAll(() => report("cases.html", at("week2.csv"), "--metadata", at("about.csv"), "--height", "2,1"));

test("asks for no file but itself", async ({ openReport }) => {
  const { requests } = await openReport(at("cases.html"));
  expect(requests.filter((url) => !url.startsWith("data:"))).toHaveLength(1);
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
  expect(pages).toHaveLength(3);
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
