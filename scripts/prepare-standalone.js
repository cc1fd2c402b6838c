// `npm install git+…` runs this, and then packs the root package. It builds the bundle and puts it in
// standalone/ with all its dependencies, since npm cannot resolve the workspace's own links.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";

const { npm_execpath: installer = "" } = process.env;

function pnpm(...args) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // An outer `npm install --global` or `--omit=dev` is not meant for this build.
  const isInherited = ([name]) =>
    !/^(npm_config_(global|prefix|omit|force|production)|NODE_ENV)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(isInherited));
  const npm = [installer, "exec", "--yes", "--", packageManager];
  execFileSync(process.execPath, [...npm, ...args], { env, stdio: ["ignore", 2, 2] });
}

// pnpm runs this too, at every install in a clone, where there is nothing to do.
if (installer.endsWith("npm-cli.js") && !existsSync("standalone")) {
  rmSync("node_modules", { recursive: true, force: true });
  pnpm("install", "--frozen-lockfile", "--filter", ".", "--filter", "{packages/primlink}...");
  const installed = "--config.verify-deps-before-run=false";
  pnpm(installed, "--filter", "{packages/primlink}...", "run", "generate");
  pnpm(installed, "run", "bundle");
  pnpm(installed, "run", "declare");
  // npm packs neither symbolic nor hard links, so the dependencies must be plain copies.
  const asCopies = ["--config.node-linker=hoisted", "--config.package-import-method=copy"];
  pnpm("--filter", "./packages/primlink", ...asCopies, "deploy", "--legacy", "--prod", "standalone");
}
