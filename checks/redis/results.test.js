import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bullmq } from "@primlink/engine-bullmq";
import { engineSuite, seededRandom } from "@primlink/testing";
import { cosine, euclidean, hamming } from "primlink";
import { expect, test } from "vitest";
import { islands, logged } from "./metrics.js";
import { EDIT_DISTANCE, eventually, makeFolder, startBareWorker, startWorker } from "./processes.js";
import { ALL_JOBS, finishedBy, startRun } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

const numbers = Array.from({ length: 90 }, (_, item) => item);

test("the engine passes the conformance suite", async () => {
  const redis = await startRedis();
  startWorker(redis);
  const metrics = {
    points: euclidean(),
    codes: hamming(),
    codesWithMissing: hamming({ missing: [0] }),
    bits: hamming({ packed: true }),
  };
  const checks = engineSuite(bullmq({ url: redis.url, blockSize: 25 }), { size: 300, metrics });
  expect(checks.length).toBeGreaterThan(20);
  for (const { name, run } of checks) await expect(run(), name).resolves.not.toThrow();
  await expectClean(redis);
});

test("blocks of many pages, on the fast kernels and on threads, give the local heights", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url, "--threads=2"]);
  const random = seededRandom(2);
  const items = { data: new Float64Array(7000 * 200).map(() => random() - 0.5), rows: 7000, columns: 200 };
  await startRun(redis, { items, metric: cosine(), blockSize: undefined }).expectLocalHeights();
  await expectClean(redis);
});

test("a plugin's metric, with its options, is shared among a worker's threads", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url, "--threads=2", "--plugin", EDIT_DISTANCE]);
  const { editDistance } = await import(EDIT_DISTANCE);
  const random = seededRandom(3);
  const makeText = () => Array.from({ length: 100 }, () => "ACac"[Math.floor(4 * random())]).join("");
  const items = Array.from({ length: 200 }, makeText);
  await startRun(redis, {
    items,
    metric: editDistance({ ignoreCase: true }),
    blockSize: 100,
  }).expectLocalHeights();
});

test("the same bytes come out with one worker and with three", async () => {
  const redis = await startRedis();
  const workers = [startWorker(redis)];
  const alone = await startRun(redis).tree;
  workers.push(startWorker(redis), startWorker(redis));
  await eventually(() => expect(workers.every(({ stderr }) => stderr.includes("taking jobs"))).toBe(true));
  expect(await startRun(redis).tree).toEqual(alone);
  await eventually(() => expect(finishedBy(...workers)).toEqual(ALL_JOBS.flatMap((job) => [job, job])));
});

test("every pair is measured once, but for a sample of 16 in each job", async () => {
  const redis = await startRedis();
  const log = join(makeFolder(), "pairs");
  startWorker(redis, { env: { PAIR_LOG: log } });
  await startRun(redis, { items: numbers, metric: logged() }).expectLocalHeights();
  const pairs = readFileSync(log, "utf8").trim().split("\n");
  expect(new Set(pairs).size).toBe((90 * 89) / 2);
  expect(pairs).toHaveLength((90 * 89) / 2 + 6 * 16);
});

test("groups that no finite distance joins are joined at Infinity, and one item is a tree", async () => {
  const redis = await startRedis();
  startWorker(redis);
  const { heights } = await startRun(redis, { items: numbers, metric: islands() }).tree;
  expect([...heights.toSorted()]).toEqual([0, ...Array(87).fill(3), Infinity, Infinity]);
  expect((await startRun(redis, { items: [5], metric: islands() }).tree).size).toBe(1);
});
