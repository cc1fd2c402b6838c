import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { createInterface, type Interface } from "node:readline";
import { Redis } from "ioredis";
import { ROOT } from "./checkout.js";

/** What a fleet did during some work. */
export interface Usage {
  /** What each job took, in the order in which they ended. */
  readonly jobSeconds: readonly number[];
  /** What Redis sent, and the processor time that it spent. */
  readonly bytes: number;
  readonly redisSeconds: number;
}

const WORKER = join(ROOT, "packages/engine-bullmq/bin/primlink-worker.js");
const PLUGIN = join(ROOT, "examples/primlink-plugin-edit-distance");

/** Lends some work a redis-server on loopback, with single-thread workers that are already running. */
export async function onFleet<Result>(
  workers: number,
  work: (url: string, redis: Redis) => Promise<Result>,
): Promise<Usage & { readonly result: Result }> {
  const port = await findFreePort();
  const url = `redis://127.0.0.1:${port}`;
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  const children: ChildProcess[] = [];
  const start = (command: string, args: string[], stream: "stdout" | "stderr", ready: RegExp) => {
    const child = spawn(command, args);
    children.push(child);
    return untilReady(child, createInterface(child[stream]), ready);
  };
  try {
    await start(
      "redis-server",
      ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""],
      "stdout",
      /Ready to/,
    );
    const jobSeconds: number[] = [];
    for (let count = 0; count < workers; count++) {
      const args = [WORKER, "--url", url, "--threads=1", "--verbose", "--plugin", PLUGIN];
      (await start(process.execPath, args, "stderr", /taking jobs/)).on("line", (line) => {
        const [, seconds] = line.match(/finished job \S+ after (\S+) s/) ?? [];
        if (seconds) jobSeconds.push(Number(seconds));
      });
    }
    const before = await readMeters(redis);
    const result = await work(url, redis);
    const after = await readMeters(redis);
    return {
      result,
      jobSeconds,
      bytes: after.bytes - before.bytes,
      redisSeconds: after.seconds - before.seconds,
    };
  } finally {
    redis.disconnect();
    for (const child of children) child.kill("SIGKILL");
  }
}

async function readMeters(redis: Redis): Promise<{ bytes: number; seconds: number }> {
  const info = await redis.info();
  const read = (name: string) => Number(info.match(new RegExp(`^${name}:(\\S+)`, "m"))?.[1]);
  return { bytes: read("total_net_output_bytes"), seconds: read("used_cpu_sys") + read("used_cpu_user") };
}

async function findFreePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Gives the lines that a process prints, once one of them says that it is ready. */
function untilReady(child: ChildProcess, lines: Interface, ready: RegExp): Promise<Interface> {
  return new Promise((resolve, reject) => {
    let last = "";
    lines.on("line", (line) => {
      last = line;
      if (ready.test(line)) resolve(lines);
    });
    const fail = (reason: string) => reject(new Error(`${child.spawnfile} ${reason}`));
    child.on("error", () => fail("is not installed.")).on("close", () => fail(`ended: ${last}`));
  });
}
