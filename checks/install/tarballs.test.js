import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/chromium.js";
import { packAll, ROOT, run, scratchFolder } from "../workspace.js";
import { strangersMachine } from "./stranger.js";
import { prepareSweep } from "./threaded-sweep.js";

const newProject = strangersMachine();
const packed = scratchFolder();
let tarballs;
beforeAll(async () => {
  tarballs = await packAll(packed);
});

describe("with every package", () => {
  const project = newProject("everything");
  const node = prepareSweep(project);
  beforeAll(() => project.install(...Object.values(tarballs), "vite@8"));

  test("the command runs a threaded sweep", async () => {
    expect(await project.run("npx", "--no", "--", "primlink", "--version")).toMatch(/^\d+\.\d+\.\d+/);
    const summary = await project.run(...node, "node_modules/.bin/primlink", "rows.csv", "--threads", "2");
    expect(summary).toMatch(/sweep.*workers: 1\n$/s);
  });

  test("the library runs a threaded sweep", async () => {
    project.write(
      "library.js",
      `import { readFileSync } from "node:fs";
      import { cluster, read } from "primlink";
      const tree = await cluster((await read(readFileSync("rows.csv"))).items, { threads: 2 });
      console.log(tree.engine, tree.size);`,
    );
    expect(await project.run(...node, "library.js")).toBe("sweep 9000\nworkers: 1\n");
  });

  test("the worker command starts", async () => {
    expect(await project.run("npx", "--no", "--", "primlink-worker", "--help")).toContain(
      "PRIMLINK_REDIS_URL",
    );
  });

  test("the example plugin runs by name, and passes its conformance tests", async () => {
    const name = "primlink-plugin-edit-distance";
    const source = join(ROOT, "examples", name);
    const { filename } = JSON.parse(
      await run(source, ["pnpm", "pack", "--json", "--pack-destination", packed]),
    );
    await project.install(filename);
    project.write("words.txt", "oak\noat\nwillow\n");
    const command = [
      "node_modules/.bin/primlink",
      "words.txt",
      "--plugin",
      name,
      "--metric",
      "edit-distance",
    ];
    expect(await project.run(...command, "--height", "1")).toMatch(/\noak,1\noat,1\nwillow,2\n$/);
    expect(await project.run(...command, "--format", "graphviz")).toMatch(/^(di)?graph/);

    cpSync(source, join(project.folder, "plugin"), {
      recursive: true,
      filter: (path) => !path.endsWith("node_modules"),
    });
    expect(await project.run("node", "--test", "--test-reporter=tap", "plugin/plugin.test.js")).toMatch(
      /# pass [1-9]\d+\n# fail 0/,
    );
  });

  test("a Vite app with no configuration clusters in Chromium, on threads where it may", async () => {
    cpSync(new URL("vite-app", import.meta.url), project.folder, { recursive: true });
    await project.run("npx", "--no", "--", "vite", "build");
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const isolation = {
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    };
    const results = [];
    for (const headers of [{}, isolation]) {
      const server = await preview({
        root: project.folder,
        configFile: false,
        preview: { host: "127.0.0.1", port: 0, headers },
      });
      onTestFinished(() => server.close());
      const page = await browser.newPage();
      let workers = 0;
      page.on("worker", () => workers++);
      await page.goto(server.resolvedUrls.local[0]);
      results.push({ text: await page.locator("output:not(:empty)").textContent(), workers });
    }
    expect(results).toEqual([
      { text: "sweep 3", workers: 0 },
      { text: "sweep 3", workers: 1 },
    ]);
  });
});

test("core, one metric and one exporter work alone", async () => {
  const project = newProject("least");
  const names = ["core", "export-newick", "metric-euclidean"];
  await project.install(...names.map((name) => tarballs[`@primlink/${name}`]));
  project.write(
    "main.js",
    `import { cluster } from "@primlink/core";
    import { toNewick } from "@primlink/export-newick";
    import { euclidean } from "@primlink/metric-euclidean";
    console.log(toNewick(await cluster([2, 9, 10], { metric: euclidean(), labels: ["a", "b", "c"] })).trim());`,
  );
  expect(await project.run("node", "main.js")).toBe("(a:7,(b:1,c:1):6);\n");
  const installed = (folder) => readdirSync(join(project.folder, folder)).filter((name) => name[0] !== ".");
  expect([installed("node_modules"), installed("node_modules/@primlink")]).toEqual([["@primlink"], names]);
});
