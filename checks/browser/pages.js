import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect } from "vitest";
import { ROOT, run } from "../workspace.js";
import { launchChromium } from "./chromium.js";
import { serveDemo } from "./serve.js";

/** The path of one of the real data sets. */
export const dataFile = (name) => fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));

/** Some text as a file to give to a page. */
export const fileOf = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** Like `expect`, but reads the value again until it matches. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** Runs the command line, and gives what it wrote. */
export const primlink = (...flags) =>
  run(ROOT, [process.execPath, "packages/primlink/bin/primlink.js", ...flags]);

/**
 * A test that can `open` the demo, and `openReport` from its path with the network off. It fails if a page
 * throws, logs an error, opens a dialog, or asks for anything but its own files.
 */
export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [browser, sites] = await Promise.all([launchChromium(), serveDemo()]);
      await use({ sites, newPage: (options) => browser.newPage(options) });
      await browser.close();
      sites.close();
    },
    { scope: "file" },
  ],
  async visit({ browser }, use) {
    const pages = [];
    const faults = [];
    await use(async (home, options) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
      const requests = [];
      pages.push(page);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
      page.on("request", (request) => {
        const isOwn = [home, "blob:", "data:"].some((start) => request.url().startsWith(start));
        if (!isOwn || request.method() !== "GET") faults.push(`${request.method()} ${request.url()}`);
        requests.push(request.url());
      });
      await page.goto(home);
      const driven = { ...drive(page), requests };
      await driven.settle();
      return driven;
    });
    await Promise.all(pages.map((page) => page.close()));
    expect(faults).toEqual([]);
  },
  open: ({ browser, visit }, use) =>
    use(({ site = "isolated", ...options } = {}) => visit(browser.sites[site], options)),
  openReport: ({ visit }, use) =>
    use((path, options) => visit(pathToFileURL(path).href, { offline: true, ...options })),
});

/** Gives any field a value. */
async function set(field, value) {
  if (typeof value === "boolean") return field.setChecked(value);
  if (await field.evaluate(({ tagName }) => tagName === "SELECT")) return field.selectOption(value);
  await field.fill(String(value));
  await field.press("Enter");
}

/** What a user can do and see. */
function drive(page) {
  const region = (name) => page.getByRole("region", { name, exact: true });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const settle = () =>
    page.waitForSelector('main:not([aria-busy="true"]) canvas[width]', { timeout: 120_000 });
  const choose = (file) => page.setInputFiles('input[type="file"]', file);
  const picture = async (name) => {
    const pixels = await region(name)
      .locator("canvas")
      .evaluate((canvas) => canvas.toDataURL());
    return createHash("sha256").update(pixels).digest("hex");
  };
  return {
    ...{ page, region, button, settle, choose, picture },
    field: (label) => page.getByLabel(label, { exact: true }),
    set: (label, value) =>
      set(page.getByLabel(label, { exact: true }).locator("visible=true"), value).then(settle),
    heading: () => page.locator(".summary h2").innerText(),
    facts: () => page.locator(".summary h2 + p").innerText(),
    /** A digest of the pixels of each plot. */
    pictures: () => Promise.all(["Dendrogram", "Spanning tree"].map(picture)),
    load: (path) => choose(path).then(settle),
    /** The cells of a view's table, row by row. */
    rows: (name) =>
      region(name)
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent.trim()))),
    /** What the table of items says that it lists. */
    listed: () => region("Items").getByRole("status").innerText(),
    attach: (label, file) => page.getByLabel(label, { exact: true }).setInputFiles(file).then(settle),
    loadText: (name, text) => choose(fileOf(name, text)).then(settle),
    /** The title of what a menu shows. */
    chosen: (label) => page.getByLabel(label, { exact: true }).locator(":checked").innerText(),
    /** `options` are values for a format's fields, by their labels. */
    async download(title, options = {}) {
      await button("Download").click();
      const row = page.locator(".menu").getByRole("group", { name: title, exact: true });
      for (const [label, value] of Object.entries(options)) {
        if (!(await row.getByLabel(label).isVisible())) await row.getByText("Options").click();
        await set(row.getByLabel(label, { exact: true }), value);
      }
      const saving = page.waitForEvent("download");
      await page.locator(".menu b").getByText(title, { exact: true }).click();
      const file = await saving;
      return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
    },
  };
}
