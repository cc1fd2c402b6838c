import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Debian's packages of SciPy and DendroPy serve this Python, which need not be the first on PATH. */
const PYTHON = process.env.PYTHON || "/usr/bin/python3";

/** Runs a Python or R script from this folder, with JSON going in and coming out. */
export function ask(script, input) {
  const needs =
    "Python with scipy, dendropy and Biopython (or set PYTHON), and Rscript with ape, genieclust and jsonlite";
  return run(script.endsWith(".py") ? PYTHON : "Rscript", script, input, needs);
}

/** The same, for a script that needs newer Python packages than Debian has. */
export function askCurrent(script, input) {
  const needs =
    "PRIMLINK_PYTHON set to a Python with scikit-learn 1.3 or later, hdbscan, networkx and rapidfuzz";
  return run(process.env.PRIMLINK_PYTHON || "python3", script, input, needs);
}

function run(command, script, input, needs) {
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
  throw new Error(`${command} failed on ${script}. This suite needs ${needs}.\n${stderr || error}`);
}
