import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The folder and manifest of every package in one of the workspace's top folders. */
export function packagesIn(top) {
  return readdirSync(join(ROOT, top))
    .map((name) => join(ROOT, top, name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }));
}

/** A folder outside the checkout that lasts until the tests around the call have run. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "primlink-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs a command and gives its output. If it fails, the error holds all that it printed. */
export async function run(cwd, [command, ...args], env = process.env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Packs every published package into a folder, and gives the path of each tarball by package name. */
export async function packAll(folder) {
  const pack = ["pnpm", "--filter", "./packages/*", "pack", "--json", "--pack-destination", folder];
  return Object.fromEntries(JSON.parse(await run(ROOT, pack)).map(({ name, filename }) => [name, filename]));
}
