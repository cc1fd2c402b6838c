import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { metricSuite } from "primlink/testing";
import { myMetric } from "./index.js";

const rows = Array.from({ length: 30 }, (_, row) => [row % 7, (row * row) % 23]);
for (const { name, run } of metricSuite(myMetric(), rows)) test(name, run);

test("no column adds more than the cap", async () => {
  const pair = [
    [0, 0],
    [1, 50],
  ];
  assert.equal((await cluster(pair, { metric: myMetric({ cap: 3 }) })).root.height, 4);
});
