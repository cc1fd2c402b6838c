import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));

export const ENGINE = locate("../../packages/engine-bullmq");
export const EDIT_DISTANCE = locate("../../examples/primlink-plugin-edit-distance/src/index.js");
export const TIME_WARPING = locate("../../examples/primlink-plugin-time-warping/dist/index.js");
export const METRICS = locate("metrics.js");

/** Waits until a function stops throwing. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** A folder that lasts as long as the test. */
export function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), "primlink-redis-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a process that ends with the test at the latest. It never inherits an address for Redis. */
export function start(command, args, env = {}) {
  const child = spawn(command, args, { env: { ...process.env, PRIMLINK_REDIS_URL: "", ...env } });
  const handle = {
    stdout: "",
    stderr: "",
    exited: once(child, "close").then(([code, signal]) => code ?? signal),
    signal: (name) => child.kill(name),
    kill(name = "SIGKILL") {
      child.kill(name);
      return handle.exited;
    },
  };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      handle[stream] += text;
    });
  }
  onTestFinished(() => handle.kill());
  return handle;
}

/** Starts `primlink-worker` with just these arguments. */
export function startBareWorker(args, env) {
  return start(process.execPath, [join(ENGINE, "bin/primlink-worker.js"), ...args], env);
}

/** Starts a single-thread worker that knows the trial metrics. `finished()` lists the jobs that it has done. */
export function startWorker({ url }, { lock = 15, env } = {}) {
  const args = ["--plugin", METRICS, "--threads=1", "--verbose", `--lock=${lock}`];
  const worker = startBareWorker(args, { PRIMLINK_REDIS_URL: url, ...env });
  const finished = () =>
    Array.from(worker.stderr.matchAll(/finished job \w+-(\d+)/g), (match) => Number(match[1]));
  return Object.assign(worker, { finished });
}

/** Starts the `primlink` command. */
export function startCommand(args, env) {
  return start(process.execPath, [locate("../../packages/primlink/bin/primlink.js"), ...args], env);
}
