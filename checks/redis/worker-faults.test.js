import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { ENGINE, eventually, makeFolder, startWorker } from "./processes.js";
import { ALL_JOBS, finishedBy, makeGate, startRun } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

/** A run whose only worker has finished five jobs and is held in the middle of the sixth. */
async function holdMidJob(lock) {
  const redis = await startRedis();
  const gate = makeGate(5);
  const held = startWorker(redis, { lock, env: gate.env });
  const run = startRun(redis);
  await gate.reached();
  return { redis, gate, held, run };
}

test("the job of a killed worker goes to another, and meanwhile the run says that it is waiting", async () => {
  const { redis, held, run } = await holdMidJob(1);
  await held.kill();
  await run.says("waiting for workers");
  const second = startWorker(redis, { lock: 1 });
  await run.expectLocalHeights();
  await eventually(() => expect(finishedBy(second)).toEqual(ALL_JOBS.slice(5)));
  await expectClean(redis);
});

test("a worker that is told to stop hands its job back without waiting for the lock", async () => {
  const { redis, held, run } = await holdMidJob(3600);
  expect(await held.kill("SIGTERM")).toBe(0);
  startWorker(redis);
  await run.expectLocalHeights();
});

test("a job that is delivered twice, and finished twice, counts once", async () => {
  const { redis, gate, held, run } = await holdMidJob(1);
  // Another job is held too, so that the run is still on when the frozen worker wakes.
  const otherGate = makeGate(0);
  startWorker(redis, { lock: 3, env: otherGate.env });
  await otherGate.reached();
  held.signal("SIGSTOP");
  const heir = startWorker(redis, { lock: 1 });
  await eventually(() => expect(heir.finished()).toContain(5));
  gate.open();
  held.signal("SIGCONT");
  await eventually(() => expect(held.finished()).toContain(5));
  otherGate.open();
  await run.expectLocalHeights();
  await expectClean(redis);
});

test("a job that is queued again after its forest was stored is not computed again", async () => {
  const redis = await startRedis();
  const run = startRun(redis);
  await run.says("waiting for workers");
  const [key] = await redis.client.keys("primlink:jobs:*-0");
  const data = await redis.client.hget(key, "data");
  const gate = makeGate(30);
  const held = startWorker(redis, { env: gate.env });
  await gate.reached();

  const { Queue } = createRequire(`${ENGINE}/`)("bullmq");
  const queue = new Queue("jobs", { connection: redis.client, prefix: "primlink" });
  await queue.add("span", JSON.parse(data), { jobId: key.split(":").at(-1) });
  await queue.close();
  const other = startWorker(redis);
  await eventually(() => expect(other.stderr).toMatch(/job \w+-0 /));
  gate.open();
  await run.expectLocalHeights();
  await eventually(() => expect(finishedBy(held, other)).toEqual(ALL_JOBS));
});

test("a job that blocks for longer than its lock keeps the lock, and is done once", async () => {
  const { redis, gate, held, run } = await holdMidJob(2);
  const second = startWorker(redis, { lock: 2 });
  await eventually(() => expect(second.finished()).toHaveLength(49));
  await sleep(5000);
  expect(run.progress.at(-1).note).toBeUndefined();
  gate.open();
  await run.expectLocalHeights();
  await eventually(() => expect(finishedBy(held, second)).toEqual(ALL_JOBS));
  expect(held.finished()).toContain(5);
});

test("a job whose thread dies is tried again", async () => {
  const redis = await startRedis();
  const mark = join(makeFolder(), "crashed");
  startWorker(redis, { env: { CRASH_MARK: mark } });
  await startRun(redis).expectLocalHeights();
  expect(existsSync(mark)).toBe(true);
});

test("cancelling removes the run's keys, and frees a worker from a job that would never end", async () => {
  const { redis, held, run } = await holdMidJob(15);
  const reason = new Error("enough");
  run.cancel(reason);
  await expect(run.tree).rejects.toBe(reason);
  await expectClean(redis);
  await eventually(() => expect(held.stderr).toContain("dropped job"));
  await expectClean(redis);
  await startRun(redis, {
    items: [
      [0, 0],
      [1, 2],
    ],
  }).expectLocalHeights();
});
