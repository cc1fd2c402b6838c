import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, onTestFinished } from "vitest";
import { eventually, makeFolder, start } from "./processes.js";

/** A port on loopback that was free a moment ago. */
export async function reservePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a redis-server of the test's own, which saves nothing unless it is told to. */
export async function startRedis(...settings) {
  const port = await reservePort();
  const args = ["--bind", "127.0.0.1", "--port", port, "--dir", makeFolder(), "--save", "", ...settings];
  let process;
  let client;
  const server = {
    url: `redis://127.0.0.1:${port}`,
    port,
    async start() {
      process = start("redis-server", args.map(String));
      const failure = process.exited.then(() =>
        Promise.reject(new Error(`redis-server ended: ${process.stdout}`)),
      );
      await Promise.race([eventually(() => expect(process.stdout).toContain("Ready to accept")), failure]);
    },
    kill: () => process.kill(),
    signal: (name) => process.signal(name),
    get client() {
      client ??= new Redis(server.url, { retryStrategy: () => 20, maxRetriesPerRequest: null }).on(
        "error",
        () => {},
      );
      return client;
    },
    /** The keys of runs and of their jobs: all but the few that the shared queue always has. */
    runKeys: async () =>
      (await server.client.keys("*")).filter((key) => !/^primlink:jobs:[a-z-]+$/.test(key)),
  };
  onTestFinished(() => client?.disconnect());
  await server.start();
  return server;
}

/** Fails unless Redis holds no key and no job of any run. */
export async function expectClean({ client, runKeys }) {
  expect(await runKeys()).toEqual([]);
  const states = ["wait", "active", "delayed", "failed", "completed"];
  expect(await client.exists(states.map((state) => `primlink:jobs:${state}`))).toBe(0);
}
