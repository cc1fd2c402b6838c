import assert from "node:assert/strict";
import { test } from "node:test";
import { analyse } from "primlink";
import { readerSuite } from "primlink/testing";
import plugin, { myReader } from "./index.js";

const contents = "#rows=>\ntree=>metres\noak=>30\nelm=>32\n";
const rows = [[], ["tree", "metres"], ["oak", "30"], ["elm", "32"]];
for (const { name, run } of readerSuite(myReader(), [{ contents, rows }])) test(name, run);

test("a file is clustered with its labels", async () => {
  const { tree } = await analyse(contents, { plugins: [plugin] });
  assert.deepEqual([tree.labels, tree.root.height], [["oak", "elm"], 2]);
});
