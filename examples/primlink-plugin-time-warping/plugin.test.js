import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { metricSuite, seededRandom } from "primlink/testing";
import { timeWarping } from "./dist/index.js";

const random = seededRandom(1);
const wave = (_, index) => Array.from({ length: 30 }, (_, step) => Math.sin(step / 3 + index) + random() / 4);
const series = Array.from({ length: 25 }, wave);

for (const { name, run } of metricSuite(timeWarping({ window: 3 }), [...series, series[0]])) test(name, run);

test("a peak that is moved within the window costs nothing", async () => {
  const peaks = [
    [0, 3, 0, 0, 0],
    [0, 0, 0, 3, 0],
  ];
  const heightAt = async (window) => (await cluster(peaks, { metric: timeWarping({ window }) })).root.height;
  assert.deepEqual([await heightAt(2), await heightAt(0)], [0, Math.sqrt(18)]);
});
