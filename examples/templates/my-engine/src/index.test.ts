import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { engineSuite } from "primlink/testing";
import { myEngine } from "./index.js";

for (const { name, run } of engineSuite(myEngine(), { size: 200 })) test(name, run);

test("it runs when it is named", async () => {
  const tree = await cluster([9, 2, 10], { engine: myEngine() });
  assert.deepEqual([tree.engine, ...tree.heights], ["my-engine", 0, 1, 7]);
});
