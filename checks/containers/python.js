import { join } from "node:path";
import { run } from "../workspace.js";

const PYTHON = process.env.PRIMLINK_PYTHON || "python3";

/** Runs one of this suite's scripts, which writes or judges the files in a folder. */
export async function writeFiles(script, folder) {
  try {
    await run(folder, [PYTHON, join(import.meta.dirname, script)]);
  } catch (cause) {
    const needs = "a Python with pandas, pyarrow, Polars and openpyxl, on PATH or in PRIMLINK_PYTHON";
    throw new Error(`${script} failed. This suite needs ${needs}.\n${cause.message}`);
  }
}
