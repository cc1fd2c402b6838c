import { cpSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/chromium.js";
import { tokensOf } from "../docs/examples.js";
import { packAll, ROOT, run, scratchFolder } from "../workspace.js";
import { expectLeast } from "./least.js";
import { tryNewPlugin } from "./new-plugin.js";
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

test("the README's command packs the packages that it names with what they need, and no others", async () => {
  const project = newProject("least");
  const { text } = tokensOf("README.md").find(
    ({ type, text }) => type === "code" && text.includes(" tarballs "),
  );
  const [, names] = /pnpm@10 tarballs (.*) --to/.exec(text);
  const printed = await run(ROOT, [
    "node",
    "scripts/tarballs.js",
    ...names.split(" "),
    "--to",
    join(packed, "least"),
  ]);
  await project.install(...printed.trim().split(" ").slice(2));
  await expectLeast(project);
});

test("a plugin that a clone starts passes its tests, and loads", () =>
  tryNewPlugin(newProject("from-clone"), "metric", join(ROOT, "packages/primlink/bin/primlink.js")));
