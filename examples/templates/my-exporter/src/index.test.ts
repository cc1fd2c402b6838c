import assert from "node:assert/strict";
import { test } from "node:test";
import { cluster } from "primlink";
import { exporterSuite } from "primlink/testing";
import { myExporter } from "./index.js";

const parse = (text: string): { label: string }[] => JSON.parse(`[${text.trimEnd().split("\n")}]`);
const readLabels = (text: string) => parse(text).map(({ label }) => label);
for (const { name, run } of exporterSuite(myExporter(), { readLabels })) test(name, run);

test("each item has its clusters", async () => {
  const tree = await cluster([0, 5], { labels: ["oak", "elm"] });
  assert.deepEqual(parse([...myExporter().write(tree, [{ k: 2 }])].join("")), [
    { label: "oak", clusters: ["1"], height: 0 },
    { label: "elm", clusters: ["2"], height: 5 },
  ]);
});
