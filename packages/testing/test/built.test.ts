import { engineSuite, metricSuite } from "@primlink/testing";
import { expect, test } from "vitest";

test("a worker thread can make the built engine suite's metric again from its module", async () => {
  const sources = [];
  engineSuite({ name: "spy", cost: ({ source }) => void sources.push(source) }, { size: 10 });
  const { metric, items } = sources.find(({ items }) => items.rows === 10);
  const check = metricSuite(metric, items).find(({ name }) => name.endsWith("from its module"));
  await expect(check.run()).resolves.toBeUndefined();
});
