import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { eventually, startWorker } from "./processes.js";
import { ALL_JOBS, finishedBy, makeGate, makePoints, startRun } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

test.each([
  ["with nothing", [], false],
  ["from an old snapshot", [], true],
  ["from its log", ["--appendonly", "yes", "--appendfsync", "always"], false],
])(
  "Redis is killed and comes back %s, and no finished job is done again",
  async (_, settings, hasSnapshot) => {
    const redis = await startRedis(...settings);
    const run = startRun(redis);
    await run.says("waiting for workers");
    if (hasSnapshot) await redis.client.save();
    const gate = makeGate(30);
    const worker = startWorker(redis, { lock: 2, env: gate.env });
    await gate.reached();
    await eventually(() => expect(run.progress.at(-1).fraction).toBe((30 * 900) / 44_850));
    await redis.kill();
    await run.says("waiting for Redis");
    gate.open();
    await redis.start();
    await run.expectLocalHeights();
    await expectClean(redis);
    // An old snapshot brings back the jobs that were waiting then, and a worker may get to them first.
    if (!hasSnapshot) expect(finishedBy(worker).filter((job) => job < 30)).toEqual(ALL_JOBS.slice(0, 30));
  },
);

test("a run and its worker wait while Redis loads its snapshot", async () => {
  const redis = await startRedis("--key-load-delay", 20_000, "--loading-process-events-interval-bytes", 1024);
  const gate = makeGate(30);
  startWorker(redis, { lock: 2, env: gate.env });
  const run = startRun(redis);
  await gate.reached();
  await redis.client.mset(ALL_JOBS.flatMap((key) => [key, randomBytes(2000)]));
  await redis.client.save();
  await redis.kill();
  gate.open();
  await redis.start();
  await run.expectLocalHeights();
});

test.each(["SIGKILL", "SIGSTOP"])("a Redis that stays away after %s ends the run", async (signal) => {
  const redis = await startRedis();
  const run = startRun(redis, { patience: 1 });
  await run.says("waiting for workers");
  redis.signal(signal);
  await expect(run.tree).rejects.toMatchObject({
    code: "REDIS_UNREACHABLE",
    message: expect.stringContaining("not back in 1 s"),
  });
});

test("a run can be cancelled while Redis hangs", async () => {
  const redis = await startRedis();
  const run = startRun(redis, { patience: 3600 });
  await run.says("waiting for workers");
  redis.signal("SIGSTOP");
  run.cancel("enough");
  await expect(run.tree).rejects.toBe("enough");
});

test("different runs share one Redis and its workers, and cancelling one leaves the others", async () => {
  const redis = await startRedis();
  const [cancelled, ...others] = [1, 2, 3].map((seed) => startRun(redis, { items: makePoints(seed) }));
  const gate = makeGate(60);
  startWorker(redis, { env: gate.env });
  await gate.reached();
  await eventually(() => {
    for (const { progress } of [cancelled, ...others]) expect(progress.at(-1).fraction).toBeGreaterThan(0);
  });
  cancelled.cancel("enough");
  await expect(cancelled.tree).rejects.toBe("enough");
  gate.open();
  startWorker(redis);
  for (const run of others) await run.expectLocalHeights();
  await expectClean(redis);
});

test("two coordinators of the very same run share its jobs, and outlive a third that is cancelled", async () => {
  const redis = await startRedis();
  const [cancelled, ...twins] = [startRun(redis), startRun(redis), startRun(redis)];
  const gate = makeGate(30);
  const worker = startWorker(redis, { env: gate.env });
  await gate.reached();
  await eventually(() => {
    for (const { progress } of twins) expect(progress.at(-1).fraction).toBeGreaterThan(0.6);
  });
  expect(finishedBy(worker)).toEqual(ALL_JOBS.slice(0, 30));
  cancelled.cancel("enough");
  await expect(cancelled.tree).rejects.toBe("enough");
  gate.open();
  for (const run of twins) await run.expectLocalHeights();
  await expectClean(redis);
});

test("Redis holds a few forests, however many jobs are done", async () => {
  const redis = await startRedis();
  startRun(redis);
  const gate = makeGate(54);
  startWorker(redis, { env: gate.env });
  await gate.reached();
  const [key] = await redis.client.keys("*:forests");
  await eventually(async () => expect(await redis.client.hlen(key)).toBeLessThanOrEqual(10));
});
