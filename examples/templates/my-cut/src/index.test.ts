import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { cutSuite } from "primlink/testing";
import { myCut } from "./index.js";

for (const { name, run } of cutSuite(myCut())) test(name, run);

test("half of the merges are joined", async () => {
  const tree = await cluster([0, 1, 3, 10, 30]);
  assert.deepEqual([...tree.cut(myCut({ share: 0.5 }))], [0, 0, 0, 1, 2]);
});
