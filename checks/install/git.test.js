import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { examplesOf, runExample, tokensOf } from "../docs/examples.js";
import { ROOT } from "../workspace.js";
import { tryNewPlugin } from "./new-plugin.js";
import { strangersMachine } from "./stranger.js";
import { prepareSweep } from "./threaded-sweep.js";

const project = strangersMachine()("from-git");

// The README's own command, in an empty folder. It installs the last commit, not the work tree.
beforeAll(async () => {
  await expect(project.run("pnpm", "--version")).rejects.toThrow("ENOENT");
  const { text } = tokensOf("README.md").find(
    ({ type, text }) => type === "code" && text.startsWith("npm install"),
  );
  await project.install(
    text.replace("npm install ", "").replace("file:///path/to/clone", pathToFileURL(ROOT)),
  );
});

test("npm installs a working command and library from the repository, with no pnpm at hand", async () => {
  const summary = await project.run(
    ...prepareSweep(project),
    "node_modules/.bin/primlink",
    "rows.csv",
    "--threads",
    "2",
  );
  expect(summary).toMatch(/sweep.*workers: 1\n$/s);
  project.write(
    "main.js",
    'import { cluster } from "primlink"; console.log((await cluster([2, 9, 10])).root.height);',
  );
  expect(await project.run("node", "main.js")).toBe("7\n");
});

for (const [index, example] of examplesOf("docs/plugins.md").entries()) {
  test(`example ${index + 1} of the guide to plugins runs there`, () =>
    runExample(project.folder, example, project.env));
}

test("the example plugin can be copied, installed, tested and used there", async () => {
  const name = "primlink-plugin-edit-distance";
  const filter = (path) => !path.endsWith("node_modules");
  cpSync(join(ROOT, "examples", name), join(project.folder, "mine"), { recursive: true, filter });
  await project.install("./mine");
  expect(await project.run("npm", "test", "--prefix", "mine")).toMatch(/pass [1-9]\d+\n. fail 0/);
  const flags = ["--plugin", name, "--metric", "edit-distance", "--height", "1"];
  project.write("words.txt", "oak\noat\nwillow\n");
  expect(await project.run("node_modules/.bin/primlink", "words.txt", ...flags)).toMatch(
    /\noak,1\noat,1\nwillow,2\n$/,
  );
});

test.each(["metric", "cut", "reader", "exporter", "engine"])(
  "a new %s passes its tests there, and loads",
  (kind) => tryNewPlugin(project, kind),
);
