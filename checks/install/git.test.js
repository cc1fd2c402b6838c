import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../workspace.js";
import { strangersMachine } from "./stranger.js";
import { prepareSweep } from "./threaded-sweep.js";

const project = strangersMachine()("from-git");

// This installs the last commit, not the work tree.
test("npm installs a working command and library from the repository, with no pnpm at hand", async () => {
  await expect(project.run("pnpm", "--version")).rejects.toThrow("ENOENT");
  await project.install(`git+${pathToFileURL(ROOT)}`);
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
    'import { cluster } from "primlink-workspace"; console.log((await cluster([2, 9, 10])).root.height);',
  );
  expect(await project.run("node", "main.js")).toBe("7\n");
});
