import { seededRandom } from "@primlink/testing";
import { euclidean } from "primlink";
import { expect, test } from "vitest";
import { crashing, negative, ranged, streets, throwing } from "./metrics.js";
import { eventually, startBareWorker, startWorker } from "./processes.js";
import { ALL_JOBS, finishedBy, makeGate, startRun } from "./runs.js";
import { expectClean, startRedis } from "./server.js";

const items = Array.from({ length: 90 }, (_, item) => item);
const labels = items.map((item) => `sample ${item}`);
const PAIR = 'row 23 ("sample 23") and row 37 ("sample 37")';

test.each([
  ["throws", throwing, "METRIC_FAILED", `${PAIR}: no alignment found`],
  ["is negative", negative, "BAD_DISTANCE", `${PAIR} is -1`],
  ["depends on the other items", ranged, "INCONSISTENT_METRIC", "depend on its two items alone"],
])(
  "a metric that %s fails the run with the cause, and the worker goes on",
  async (_, metric, code, cause) => {
    const redis = await startRedis();
    startWorker(redis);
    const error = await startRun(redis, { items, labels, metric: metric() }).tree.catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
    if (cause.includes(PAIR)) expect(error.items).toEqual([23, 37]);
    await expectClean(redis);
    await startRun(redis).expectLocalHeights();
  },
);

test("a job that ends its thread each time fails the run", async () => {
  const redis = await startRedis();
  startWorker(redis);
  await expect(startRun(redis, { items, metric: crashing() }).tree).rejects.toMatchObject({
    code: "JOB_FAILED",
    message: expect.stringContaining("exited with code 7"),
  });
});

test("a worker without the plugin fails a run that is under way, which can then be resumed", async () => {
  const redis = await startRedis();
  const gate = makeGate(30);
  const first = startWorker(redis, { env: gate.env });
  const run = startRun(redis);
  await gate.reached();
  await first.kill("SIGTERM");
  const ignorant = startBareWorker(["--url", redis.url]);
  await expect(run.tree).rejects.toMatchObject({ code: "UNKNOWN_METRIC" });
  await ignorant.kill();
  const second = startWorker(redis);
  await startRun(redis).expectLocalHeights();
  await eventually(() => expect(finishedBy(first, second)).toEqual(ALL_JOBS));
  await expectClean(redis);
});

test("a worker with another version of the metric fails the run", async () => {
  const redis = await startRedis();
  startWorker(redis, { env: { SCALE: "1.001" } });
  await expect(startRun(redis).tree).rejects.toMatchObject({ code: "INCONSISTENT_METRIC" });
});

test("a worker does not load a metric that it was not given, and no path reaches Redis", async () => {
  const redis = await startRedis();
  const commands = [];
  const monitor = await redis.client.monitor();
  monitor.on("monitor", (_, words) => commands.push(words.join(" ")));
  startBareWorker(["--url", redis.url]);
  const metric = streets();
  metric.recipe.module = new URL("metrics.js", import.meta.url).href;
  await expect(startRun(redis, { metric }).tree).rejects.toMatchObject({
    code: "UNKNOWN_METRIC",
    message: expect.stringMatching(/"streets".*--plugin/),
  });
  await eventually(() => expect(commands.join()).toContain("unlink"));
  monitor.disconnect();
  expect(commands.join()).toContain("streets");
  expect(commands.join()).not.toMatch(/file:|metrics\.js|engine-bullmq/);
  await expectClean(redis);
});

test.each([
  ["noeviction", /OOM.*enough memory/],
  ["allkeys-lru", /keeps dropping the items|OOM/],
])("a Redis too small for the items is an error under %s", async (policy, message) => {
  const redis = await startRedis("--maxmemory", "30mb", "--maxmemory-policy", policy);
  const matrix = { data: new Float64Array(6_000_000).map((_, at) => at), rows: 6000, columns: 1000 };
  await expect(startRun(redis, { items: matrix, metric: euclidean() }).tree).rejects.toMatchObject({
    code: "REDIS_REFUSED",
    message: expect.stringMatching(message),
  });
  await expectClean(redis);
});

test.each(["4mb", "5mb", "6mb"])(
  "a Redis of %s, with room for the items but not the work, refuses",
  async (memory) => {
    const redis = await startRedis("--maxmemory", memory, "--maxmemory-policy", "noeviction");
    startWorker(redis);
    const items = { data: new Float64Array(200_000).map(seededRandom(1)), rows: 100_000, columns: 2 };
    await expect(
      startRun(redis, { items, metric: euclidean(), blockSize: 25_000 }).tree,
    ).rejects.toMatchObject({
      code: "REDIS_REFUSED",
      message: expect.stringMatching(/OOM.*enough memory/),
    });
  },
);

test("a worker with a plugin that is not there does not start", async () => {
  const worker = startBareWorker(["--url", (await startRedis()).url, "--plugin", "./absent.js"]);
  expect(await worker.exited).toBe(1);
  expect(worker.stderr).toMatch(/^primlink-worker: .*absent\.js.*\n$/);
});
