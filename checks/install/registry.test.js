// A rehearsal of the release: the last commit is versioned and published as the workflow does it, but to a registry
// on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { packagesIn, ROOT, run, scratchFolder } from "../workspace.js";
import { expectLeast, LEAST } from "./least.js";
import { tryNewPlugin } from "./new-plugin.js";
import { strangersMachine } from "./stranger.js";

const port = await findPort();
const REGISTRY = `http://127.0.0.1:${port}/`;
const clone = scratchFolder();
const newProject = strangersMachine();
const newCustomer = strangersMachine({ npm_config_registry: REGISTRY });
let version;

async function findPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts Verdaccio. It has only its own copies of our packages, and passes on requests for all others. */
async function serve() {
  const host = newProject("registry");
  await host.install("verdaccio@6.1.6");
  const ours = { access: "$all", publish: "$all" };
  const config = {
    storage: "storage",
    uplinks: { usual: { url: (await host.run("npm", "config", "get", "registry")).trim(), cache: false } },
    packages: { primlink: ours, "@primlink/*": ours, "**": { access: "$all", proxy: "usual" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  };
  host.write("config.json", JSON.stringify(config));
  const flags = ["--config", "config.json", "--listen", `127.0.0.1:${port}`];
  const server = spawn(process.execPath, ["node_modules/.bin/verdaccio", ...flags], {
    cwd: host.folder,
    stdio: "ignore",
  });
  for (let tries = 0; !(await fetch(`${REGISTRY}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 300 || server.exitCode !== null) throw new Error("Verdaccio did not start.");
    await setTimeout(200);
  }
  return () => server.kill();
}

beforeAll(serve);

beforeAll(async () => {
  await run(clone, ["git", "clone", "--quiet", ROOT, "."]);
  await run(clone, ["pnpm", "install", "--frozen-lockfile", "--prefer-offline"]);
  await run(clone, ["pnpm", "changeset", "version"]);
  version = JSON.parse(readFileSync(join(clone, "packages/primlink/package.json"), "utf8")).version;
  // In place of the user's own settings, so that no real token is within reach.
  const settings = join(clone, ".git", "npmrc");
  writeFileSync(settings, `registry=${REGISTRY}\n//127.0.0.1:${port}/:_authToken=rehearsal\n`);
  const env = { ...process.env, npm_config_registry: REGISTRY, npm_config_userconfig: settings };
  expect((await run(clone, ["pnpm", "config", "get", "registry"], env)).trim()).toBe(REGISTRY);
  await run(clone, ["pnpm", "release", "--no-git-tag"], env);
}, 600_000);

test("every package is published, at one version", async () => {
  for (const { name } of packagesIn("packages")) {
    const { versions } = await (await fetch(REGISTRY + name)).json();
    expect(Object.keys(versions ?? {}), name).toEqual([version]);
  }
});

test("until the first release, one changeset covers every package", () => {
  const changesets = readdirSync(join(ROOT, ".changeset")).filter((file) => file.endsWith(".md"));
  const unreleased = packagesIn("packages").filter((manifest) => manifest.version === "0.0.0");
  const text = changesets.map((file) => readFileSync(join(ROOT, ".changeset", file), "utf8")).join("");
  expect(unreleased.filter(({ name }) => !text.includes(`"${name}": `)).map(({ name }) => name)).toEqual([]);
  if (unreleased.some(({ name }) => name === "primlink")) expect(changesets).toHaveLength(1);
});

test("primlink installs by its name, runs, and starts a plugin that depends on that version", async () => {
  const project = newCustomer("bundle");
  await project.install("primlink");
  expect(await project.run("node_modules/.bin/primlink", "--version")).toBe(`${version}\n`);
  project.write("names.txt", "Oak tree\noak tree!\nwillow\n");
  const flags = ["-m", "tfidf", "--height", "0.3", "-o", "-", "-o", "report.html"];
  expect(await project.run("node_modules/.bin/primlink", "names.txt", ...flags)).toMatch(
    /,1\n.*,1\nwillow,2\n$/,
  );
  expect((await tryNewPlugin(project, "cut")).devDependencies.primlink).toBe(`^${version}`);
});

test("core with one metric, one engine and one exporter installs by their names", async () => {
  const project = newCustomer("least");
  await project.install(...LEAST.map((name) => `@primlink/${name}`));
  await expectLeast(project);
});
