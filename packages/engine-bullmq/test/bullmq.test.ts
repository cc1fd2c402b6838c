import { cluster } from "@primlink/core";
import { euclidean } from "primlink";
import { beforeEach, expect, test, vi } from "vitest";
import plugin, { bullmq } from "../src/index.js";

beforeEach(() => void vi.stubEnv("PRIMLINK_REDIS_URL", ""));

test("the plugin offers the engine, which is never chosen unless it is named", async () => {
  const engines = plugin.engines.map((create) => create());
  expect((await cluster([1, 2, 4], { metric: euclidean(), engines })).engine).toBe("prim");
  await expect(cluster([1, 2, 4], { metric: euclidean(), engines, engine: "bullmq" })).rejects.toThrow(
    /Set PRIMLINK_REDIS_URL/,
  );
});

test.each([
  ["a closure", [1, 2], (a, b) => Math.abs(a - b), /defineMetric/],
  [
    "options that hold code",
    [1, 2],
    { ...euclidean(), recipe: { name: "x", options: { f() {} } } },
    /plain data/,
  ],
  ["ready-made distances", { size: 2, distance: () => 1 }, undefined, /needs items and a metric/],
])("%s cannot travel", async (_, items, metric, advice) => {
  await expect(cluster(items, { metric, engine: bullmq() })).rejects.toMatchObject({
    code: "UNSUITABLE_ENGINE",
    message: expect.stringMatching(advice),
  });
});

test.each([{ blockSize: 0 }, { blockSize: 1.5 }, { patience: Infinity }, { expiry: -1 }])(
  "refuses %o",
  (options) => {
    expect(() => bullmq(options)).toThrow(
      `The option ${Object.keys(options)} of bullmq must be a whole number`,
    );
  },
);
