import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";

const WORKER = fileURLToPath(new URL("../bin/primlink-worker.js", import.meta.url));

/**
 * Starts a redis-server on loopback and two single-thread workers, which end with this process. The function
 * returned does a run on them, and adds to its result what each job took and what Redis sent and spent.
 */
export async function startFleet(plugin) {
  const port = await findFreePort();
  const url = `redis://127.0.0.1:${port}`;
  await start(
    "redis-server",
    ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""],
    "stdout",
    /Ready to accept/,
  );
  const args = [WORKER, "--url", url, "--threads=1", "--plugin", plugin];
  const logs = await Promise.all([1, 2].map(() => start(process.execPath, args, "stderr", /taking jobs/)));
  let jobSeconds = [];
  for (const log of logs) {
    log.on("line", (line) => {
      const [, job, seconds] = line.match(/finished job \w+-(\d+) after (\S+) s/) ?? [];
      if (job) jobSeconds[job] = Number(seconds);
    });
  }
  const redis = new Redis(url);
  const readMeters = async () => {
    const info = await redis.info();
    const read = (name) => Number(info.match(new RegExp(`^${name}:(\\S+)`, "m"))[1]);
    return { bytes: read("total_net_output_bytes"), seconds: read("used_cpu_sys") + read("used_cpu_user") };
  };
  return async (run) => {
    jobSeconds = [];
    const before = await readMeters();
    const result = await run(url);
    const after = await readMeters();
    return {
      ...result,
      jobSeconds,
      bytes: after.bytes - before.bytes,
      redisSeconds: after.seconds - before.seconds,
    };
  };
}

async function findFreePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  probe.close();
  return port;
}

/** Returns the lines that a process prints, once one of them says that it is ready. */
function start(command, args, stream, ready) {
  const child = spawn(command, args);
  process.on("exit", () => child.kill("SIGKILL"));
  const lines = createInterface(child[stream]);
  return new Promise((resolve, reject) => {
    let last;
    lines.on("line", (line) => {
      last = line;
      if (ready.test(line)) resolve(lines);
    });
    child.on("error", reject).on("close", () => reject(new Error(`${command} ended: ${last}`)));
  });
}
