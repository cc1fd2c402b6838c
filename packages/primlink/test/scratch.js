import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { run } from "../src/cli/program.js";

const BIN = fileURLToPath(new URL("../bin/primlink.js", import.meta.url));
export const CORE = new URL("../../core/dist/index.js", import.meta.url).href;

/** Labelled points on a line: a–b–c and d–e, with f far off. The merge heights are 1, 2, 3, 7 and 27. */
export const LINE = "name,x\na,0\nb,1\nc,3\nd,10\ne,13\nf,40\n";

/** A table of points on a line, labelled p0, p1 and so on. */
export const pointsAt = (values) => `name,x\n${values.map((x, item) => `p${item},${x}\n`).join("")}`;

/** Makes a new folder with some files the working directory, until the test ends. */
export function enterFolder(files = {}) {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(tmpdir(), "primlink-")))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }
  return folder;
}

const toArguments = (command) => (Array.isArray(command) ? command : command.split(" "));

/** Runs a command inside this process, which is quick. */
export async function primlink(command) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done) => {
      printed[name] += text;
      done?.();
      return true;
    }),
  );
  try {
    return { code: await run(toArguments(command)), ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Starts the built command as a process. `ended` resolves with how it ended and what it printed. */
export function start(command, options) {
  const child = spawn(process.execPath, [BIN, ...toArguments(command)], options);
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed)) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const says = async (text) => {
    while (!printed.stderr.includes(text)) await once(child.stderr, "data");
  };
  onTestFinished(() => child.kill("SIGKILL"));
  return {
    child,
    says,
    ended: once(child, "close").then(([code, signal]) => ({ code, signal, ...printed })),
  };
}

/** The source of a plugin module named "acme", whose parts may use core's `define…` functions. */
export function pluginSource(parts, core = CORE) {
  return `import { defineEngine, defineExporter, defineMetric, definePlugin, prim, PrimlinkError } from "${core}";
    export default definePlugin({ name: "acme", ${parts} });`;
}
