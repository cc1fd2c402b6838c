import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bullmq } from "@primlink/engine-bullmq";
import { seededRandom } from "@primlink/testing";
import { cluster, cosine, euclidean, expression, gower, grow, hamming, ml } from "primlink";
import { expect, test } from "vitest";
import { writeTexts } from "../../packages/engine-sparse/test/samples.js";
import { islands, logged, slow } from "./metrics.js";
import { eventually, makeFolder, startBareWorker, startWorker, TIME_WARPING } from "./processes.js";
import { finishedBy, makeGate, startRun } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

const random = seededRandom(5);
const draw = (count) => Math.floor(count * random());
const numbers = Array.from({ length: 90 }, (_, item) => item);
const makeRows = (rows, columns, values) =>
  Array.from({ length: rows }, () => Array.from({ length: columns }, () => 1 + draw(values)));

/** Ages rise from row to row, so no two blocks have the range of the whole. */
const records = Array.from({ length: 400 }, (_, row) => ({
  lat: 50 + draw(20) / 10,
  lon: draw(20) / 10,
  onset: `2024-03-${10 + draw(20)}`,
  kind: "abc"[draw(3)],
  age: row % 17 === 0 ? null : row >> 2,
}));

test("compositions of named parts run on workers that have no plugin", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url]);
  for (const metric of [
    expression("haversine(lat, lon) / 10 + days(onset) / 7 + category(kind)"),
    expression("min(haversine(lat, lon) / 10, max(days(onset), 5 * category(kind)))"),
    expression("gower(age, kind, lat)"),
    gower({ age: "numeric", kind: "categorical" }),
  ]) {
    for (const wanted of [{}, { minSamples: 5 }, { maxHeight: 0.2 }]) {
      await startRun(redis, { items: records, metric, blockSize: 100, ...wanted }).expectLocalHeights();
    }
  }
  await expectClean(redis);
});

test("what a metric learnt from all the items reaches the workers, and a costly one runs within jobs", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url, "--plugin", TIME_WARPING]);
  const { timeWarping } = await import(TIME_WARPING);
  // A word is common in one block and absent from the others.
  const items = records.map(({ kind }, row) => ({ kind, name: `w${row >> 5} x${draw(9)} y${draw(40)}` }));
  for (const run of [
    { items, metric: expression("tfidf(name, words=1) + 0.1 * category(kind)") },
    { items: makeRows(150, 12, 9), metric: timeWarping({ window: 2 }) },
  ]) {
    for (const wanted of [{}, { minSamples: 4 }])
      await startRun(redis, { ...run, blockSize: 100, ...wanted }).expectLocalHeights();
  }
  await expectClean(redis);
});

test("cores and ceilings give the local heights on the fast kernels", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url]);
  for (const [metric, items, maxHeight] of [
    [euclidean(), makeRows(6000, 3, 30), 2],
    [cosine(), makeRows(3000, 48, 9), 0.07],
    [hamming(), makeRows(3000, 60, 3), 29],
  ]) {
    for (const wanted of [{ minSamples: 10 }, { maxHeight }, { minSamples: 4, maxHeight }]) {
      await startRun(redis, { items, metric, blockSize: items.length / 2, ...wanted }).expectLocalHeights();
    }
  }
  await expectClean(redis);
});

test("cores may reach beyond a block, and to Infinity", async () => {
  const redis = await startRedis();
  startWorker(redis);
  for (const minSamples of [25, 31, 90]) {
    await startRun(redis, {
      items: numbers,
      metric: islands(),
      minSamples,
      blockSize: 20,
    }).expectLocalHeights();
  }
});

test("workers find the cores, and a run that is resumed after them does not find them again", async () => {
  const redis = await startRedis();
  const [searches, spans] = [100, 55];
  const gate = makeGate(searches + 5);
  const first = startWorker(redis, { env: gate.env });
  const run = startRun(redis, { minSamples: 6 });
  await gate.reached();
  await first.kill("SIGTERM");
  const ignorant = startBareWorker(["--url", redis.url]);
  await expect(run.tree).rejects.toMatchObject({ code: "UNKNOWN_METRIC" });
  await ignorant.kill();
  const second = startWorker(redis);
  await startRun(redis, { minSamples: 6 }).expectLocalHeights();
  await eventually(() => expect(finishedBy(first, second)).toHaveLength(searches + spans));
  await expectClean(redis);
});

test("when a tree grows, workers measure just the pairs that touch a new item", async () => {
  const redis = await startRedis();
  const log = join(makeFolder(), "pairs");
  startWorker(redis, { env: { PAIR_LOG: log } });
  const { tree: previous } = await grow(numbers.slice(0, 80), { metric: logged() });
  const engine = bullmq({ url: redis.url, blockSize: 30 });
  const { tree } = await grow(numbers, { metric: logged(), previous, engine });
  expect(tree.heights.toSorted()).toEqual((await cluster(numbers, { metric: logged() })).heights.toSorted());
  const pairs = new Set(readFileSync(log, "utf8").trim().split("\n"));
  expect([...pairs].filter((pair) => pair.split(" ")[1] < 80)).toEqual([]);
  // The few pairs among the ten new items are measured where the run was started.
  expect(pairs.size).toBe(80 * 10);
});

test("cheap work is not cut into many jobs, and a worker does not log them unless asked", async () => {
  const redis = await startRedis();
  const quiet = startBareWorker(["--url", redis.url]);
  await startRun(redis, { metric: euclidean() }).expectLocalHeights();
  await quiet.kill("SIGTERM");
  expect(quiet.stderr).toMatch(/^primlink-worker: taking jobs .*\n$/);
  const worker = startWorker(redis);
  await startRun(redis, { items: makeRows(30_000, 24, 100), metric: ml.manhattan(), blockSize: undefined })
    .tree;
  expect(worker.finished().length).toBeLessThanOrEqual(3);
});

test("a costly metric is cut into jobs however few its items, and the same command agrees on them", async () => {
  const redis = await startRedis();
  const items = Array.from({ length: 600 }, (_, item) => item);
  const twins = [1, 2, 3].map(() => startRun(redis, { items, metric: slow(), blockSize: undefined }));
  for (const run of twins) await run.says("waiting for workers");
  expect(await redis.client.llen("primlink:jobs:wait")).toBeGreaterThanOrEqual(10);
  expect(await redis.client.keys("*:pages")).toHaveLength(1);
});

test("no value in Redis is much larger than the largest item, wherever the heavy ones lie", async () => {
  const redis = await startRedis("--proto-max-bulk-len", "8mb");
  startBareWorker(["--url", redis.url]);
  const items = Array.from({ length: 200 }, (_, row) => ({
    x: row ** 2,
    notes: "a".repeat(row < 130 ? 1 : 2 ** 19),
  }));
  await startRun(redis, {
    items,
    metric: expression("euclidean(x)"),
    blockSize: undefined,
  }).expectLocalHeights();
});

test("texts give the local heights, though no block has the counts of all", async () => {
  const redis = await startRedis();
  startBareWorker(["--url", redis.url]);
  const items = writeTexts(1500, 1, { vocabulary: 400 }).map((text, row) => ({ text, kind: row % 3 }));
  for (const [text, wanted] of [
    ["tfidf(text, words=1)", { minSamples: 4 }],
    ["tfidf(text) + 0.1 * category(kind)", { maxHeight: 0.3 }],
    ["shingles(text, words=2)", {}],
  ]) {
    await startRun(redis, {
      items,
      metric: expression(text),
      blockSize: 750,
      ...wanted,
    }).expectLocalHeights();
  }
  await expectClean(redis);
});
