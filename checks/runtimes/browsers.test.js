import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { cluster } from "primlink";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/chromium.js";
import { serveDemo } from "../browser/serve.js";
import { tokensOf } from "../docs/examples.js";
import { scratchFolder } from "../workspace.js";
import { launchFirefox } from "./firefox.js";
import { PROGRAMS } from "./hosts.js";
import { makeRows } from "./programs/rows.js";

const HEADERS = tokensOf("docs/runtimes.md").find(({ lang }) => lang === "http").text;
const eventually = (read) => expect.poll(read, { timeout: 120_000, interval: 200 });
const folder = scratchFolder();

let files;
let total;
beforeAll(async () => {
  const rolldownOptions = { input: join(PROGRAMS, "page.js"), output: { entryFileNames: "page.js" } };
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions },
  });
  files = Object.fromEntries(output.map(({ fileName, code }) => [`/${fileName}`, code]));
  total = (await cluster(makeRows(6000, 64))).heights.toSorted().reduce((sum, height) => sum + height);
});

/** Serves programs/page.js with the documented headers, less some part of them. */
async function servePage(lack) {
  const headers = HEADERS.replace(lack, "")
    .trim()
    .split("\n")
    .map((line) => line.split(": "));
  const server = createServer(({ url }, response) => {
    response.writeHead(200, [...headers, ["Content-Type", url in files ? "text/javascript" : "text/html"]]);
    response.end(files[url] ?? '<output></output><script type="module" src="/page.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

async function driveChromium() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  return {
    close: () => browser.close(),
    open: (url) => page.goto(url),
    textOf: (selector) => page.textContent(selector),
  };
}

describe.each([
  ["Chromium", driveChromium],
  ["Firefox", launchFirefox],
])("%s", (name, launch) => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  const saying = (...remedies) => remedies.map((remedy) => expect.stringContaining(remedy));
  test.each([
    ["nothing", { engine: "sweep", refusal: null, notes: [] }],
    [/Cross-Origin.*/g, { engine: "sweep", refusal: null, notes: saying("Cross-Origin-Opener-Policy") }],
    ["blob:", { engine: "sweep", refusal: null, notes: saying("worker-src blob:") }],
    [
      "'wasm-unsafe-eval'",
      { engine: "prim", refusal: "CANNOT_RUN", notes: expect.arrayContaining(saying("'wasm-unsafe-eval'")) },
    ],
  ])(
    "where the headers lack %s, the heights are the same and a note gives the remedy",
    async (lack, expected) => {
      await browser.open(await servePage(lack));
      await eventually(() => browser.textOf("output")).toBeTruthy();
      expect(JSON.parse(await browser.textOf("output"))).toEqual({ ...expected, total });
    },
  );

  if (name !== "Firefox") return;

  test.each(["plain", "isolated"])("runs the demo on a site that is %s", async (site) => {
    const sites = await serveDemo();
    onTestFinished(() => void sites.close());
    await browser.open(sites[site]);
    await eventually(() => browser.textOf(".summary h2")).toContain("150 items");
    const { data, columns } = makeRows(5000, 48);
    const lines = Array.from({ length: 5000 }, (_, row) =>
      data.subarray(row * columns, (row + 1) * columns).map((cell) => cell / 8),
    );
    writeFileSync(join(folder, "rows.csv"), lines.join("\n"));
    await browser.choose(join(folder, "rows.csv"));
    await eventually(() => browser.textOf(".summary h2")).toContain("5,000 items");
    expect(await browser.textOf(".summary p")).toContain("sweep engine");
  });
});
