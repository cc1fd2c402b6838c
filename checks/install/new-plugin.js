import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { expect } from "vitest";
import { run } from "../workspace.js";

/** What the command in each kind's README prints. */
const PRINTED = {
  metric: "\noak,1\nelm,1\nyew,2\n",
  cut: "label,acme-cut\noak,1\nelm,1\nyew,2\n",
  reader: "\noak,1\nelm,1\nyew,2\n",
  exporter: '{"label":"elm","clusters":["1"],"height":2}\n',
  engine: "Engine        acme-engine\n",
};

/** Starts a plugin in a project, and follows its README. It gives the new manifest. */
export async function tryNewPlugin(project, kind, command = "node_modules/.bin/primlink") {
  const name = `acme-${kind}`;
  await project.run("node", command, "new", kind, name);
  const folder = join(project.folder, name);
  const blocks = marked
    .lexer(readFileSync(join(folder, "README.md"), "utf8"))
    .filter(({ type }) => type === "code");
  const [building, using] = blocks.map(({ text }) => text);
  const env = { ...project.env, npm_config_prefer_offline: "true" };
  expect(await run(folder, ["bash", "-ec", building], env)).toMatch(/pass [1-9]\d*\n. fail 0/);
  expect(await project.run("bash", "-ec", using.replace(/^primlink/m, `node ${command}`))).toContain(
    PRINTED[kind],
  );
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
