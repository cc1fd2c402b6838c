import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Debian's packages of SciPy and DendroPy serve this Python, which need not be the first on PATH. */
const PYTHON = process.env.PYTHON || "/usr/bin/python3";

/** Runs a Python or R script from this folder, with JSON going in and coming out. */
export function ask(script, input) {
  const command = script.endsWith(".py") ? PYTHON : "Rscript";
  const { error, status, stdout, stderr } = spawnSync(
    command,
    [fileURLToPath(new URL(script, import.meta.url))],
    {
      input: JSON.stringify(input),
      encoding: "utf8",
      maxBuffer: Infinity,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    },
  );
  if (status === 0) return JSON.parse(stdout);
  const needs = "Python with scipy and dendropy (or set PYTHON), and Rscript with ape and jsonlite";
  throw new Error(`${command} failed on ${script}. This suite needs ${needs}.\n${stderr || error}`);
}
