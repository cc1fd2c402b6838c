import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { launchFirefox } from "../runtimes/firefox.js";
import { scratchFolder } from "../workspace.js";
import { test as base, eventually } from "./pages.js";

const downloads = scratchFolder();
/** Firefox has no narrower window, so a phone's width is that of a frame. */
const NARROWEST = 500;

const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const firefox = await launchFirefox({
        "browser.download.folderList": 2,
        "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": false,
      });
      await firefox.resize(1440, 1000);
      await use(firefox);
      await firefox.close();
    },
    { scope: "file" },
  ],
});

/** A test that runs in Chromium and in Firefox. It is given a function that opens a report, at some width. */
export function inBothBrowsers(name, check) {
  test(`${name}, in Chromium`, ({ openReport }) =>
    check(async (path, width = 1440) => {
      const { page, download } = await openReport(path, { viewport: { width, height: 900 } });
      const find = (xpath) => page.locator(`xpath=${xpath}`).first();
      return read({
        run: (script, argument) => page.evaluate(script, argument),
        click: (xpath) => find(xpath).click(),
        select: (xpath, label) => find(xpath).selectOption({ label }),
        press: (key) => page.keyboard.press(key),
        type: (text) => page.keyboard.type(text),
        print: () => page.pdf({ format: "A4" }),
        async download(title, name) {
          const file = await download(title);
          expect(file.name).toBe(name);
          return file.text;
        },
      });
    }));

  test(`${name}, in Firefox`, async ({ firefox }) => {
    await check(async (path, width = 1440) => {
      await firefox.open(pathToFileURL(width < NARROWEST ? frame(path, width) : path).href);
      if (width < NARROWEST) await firefox.enterFrame();
      await eventually(() => firefox.run(() => !!document.querySelector("canvas[width]"))).toBe(true);
      await firefox.run(() => {
        window.faults = [];
        for (const type of ["error", "unhandledrejection", "securitypolicyviolation"])
          addEventListener(type, (event) =>
            window.faults.push(String(event.message ?? event.reason ?? type)),
          );
      });
      return read({
        ...firefox,
        select: (xpath, label) => firefox.click(`(${xpath})/option[.="${label}"]`),
        async download(title, name) {
          const path = join(downloads, name);
          rmSync(path, { force: true });
          await firefox.click(button("Download"));
          await firefox.click(`//*[@class="menu"]//b[.="${title}"]`);
          // The file is there, empty, before it is written.
          await eventually(() => existsSync(path) && readFileSync(path).length > 0).toBe(true);
          return readFileSync(path, "utf8");
        },
      });
    });
    expect(await firefox.run(() => window.faults)).toEqual([]);
  });
}

function frame(path, width) {
  const style = `width: ${width}px; height: 800px; border: 0`;
  writeFileSync(`${path}.frame.html`, `<iframe src="${pathToFileURL(path)}" style="${style}"></iframe>`);
  return `${path}.frame.html`;
}

const region = (name) => (name ? `//section[@aria-label="${name}"]` : "");
const button = (name, within) =>
  `${region(within)}//button[@aria-label="${name}" or (not(@aria-label) and normalize-space()="${name}")]`;
const field = (label) => `//*[@aria-label="${label}" or @id=//label[.="${label}"]/@for]`;

/** What the reader of a report can do and see, in terms of what each browser can. */
function read({ run, click, select, press, type, print, download }) {
  const texts = (selector) =>
    run(
      (selector) =>
        Array.from(document.querySelectorAll(selector), (found) =>
          // biome-ignore lint/performance/useDomNodeTextContent: what is hidden must not count.
          found.innerText.replace(/\s+/g, " ").trim(),
        ),
      selector,
    );
  const text = async (selector) => (await texts(selector)).join(" ");
  return {
    ...{ run, press, type, print, download, texts, text },
    click: (name, within) => click(button(name, within)),
    clickField: (label) => click(field(label)),
    choose: (label, option) => select(field(label), option),
    /** Types over what a field holds, key by key. */
    async fill(label, text) {
      await click(field(label));
      await run(() => document.activeElement.select());
      await (text ? type(text) : press("Backspace"));
    },
    view: (name) => text(`[aria-label="${name}"]`),
    heading: () => text(".summary h2"),
    listed: () => text('[aria-label="Items"] [role="status"]'),
    /** The cells of a view's table, row by row. */
    rows: (name) =>
      run(
        (name) =>
          Array.from(document.querySelectorAll(`[aria-label="${name}"] tbody tr`), (row) =>
            Array.from(row.cells, (cell) => cell.textContent.replace(/\s+/g, " ").trim()),
          ),
        name,
      ),
  };
}
