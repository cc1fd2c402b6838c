import { execFile } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../workspace.js";

const BIN = join(ROOT, "packages/primlink/bin/primlink.js");

/** Runs the built command in a folder, and gives its exit code and what it printed. */
export function primlink(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}
