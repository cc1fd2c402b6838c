import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { ROOT, run, scratchFolder } from "../workspace.js";
import { test } from "./pages.js";
import { serveDemo } from "./serve.js";

const folder = scratchFolder();
const PLUGIN = `
import { defineCut, defineExporter, defineMetric, definePlugin, defineReader } from "primlink";
export default definePlugin({
  name: "strange",
  metrics: [defineMetric({
    name: "lastGap", description: "The gap in the last column",
    options: { times: { type: "number", default: 1, description: "A factor" } },
    create: ({ times }) => (a, b) => times * Math.abs(a.at(-1) - b.at(-1)),
  })],
  cuts: [defineCut({
    name: "stripes", description: "By row",
    options: { count: { type: "number", default: 2, description: "How many" } },
    create: ({ count }) => ({ divide: ({ order }) => ({ clusters: order.map((_, item) => item % count) }) }),
  })],
  readers: [defineReader({
    name: "lengths", description: "The length of each first cell",
    options: { plus: { type: "string", default: "", description: "Text to add to the last" } },
    create: ({ plus }) => ({
      weigh: () => undefined,
      read: ({ sample }) => ({
        metric: { name: "euclidean", options: {} },
        items: sample.map((row, at) => [(row.text(0) + (at === 2 ? plus : "")).length]),
      }),
    }),
  })],
  exporters: [defineExporter({
    name: "total", description: "The sum of the heights", extensions: [".total"],
    options: { unit: { type: "string", choices: ["m", "km"], default: "m", description: "Its unit" } },
    *write({ heights }, { unit }) { yield heights.reduce((a, b) => a + b) + unit; },
  })],
});`;

test("a stranger's metric, cut, reader and exporter are in the static build, with their options", async ({
  visit,
}) => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(ROOT, "packages/primlink"), join(folder, "node_modules/primlink"));
  writeFileSync(join(folder, "strange.mjs"), PLUGIN);
  const command = [
    process.execPath,
    join(ROOT, "apps/demo/run.js"),
    "--plugin",
    "./strange.mjs",
    "--build",
    "site",
  ];
  await run(folder, command, { ...process.env, INIT_CWD: folder, NODE_ENV: "production" });
  const sites = await serveDemo(join(folder, "site"));
  onTestFinished(sites.close);

  const { page, loadText, set, heading, download } = await visit(sites.plain);
  await loadText("words.csv", "name,x,y\na,0,1\nbb,50,2\ncccc,90,7\n");
  await set("Metric", "Last gap");
  await set("Times", 10);
  expect(await download("Total", { Unit: "Km" })).toEqual({ name: "words.total", text: "60km" });
  await set("Cut by", "Stripes");
  await set("Count", 3);
  expect(await heading()).toBe("3 clusters of 3 items");
  await set("Kind", "Lengths");
  await page.getByText("More settings").click();
  await set("Plus", "!!");
  expect((await download("Total")).text).toBe("5km");
});
