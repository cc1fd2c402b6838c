import { expect, test } from "vitest";
import { toJson } from "../src/index.js";
import { samples, three } from "./samples.js";

const hclust = (tree) => JSON.parse(toJson(tree, { form: "hclust" }));

test("items are negative and merges positive, both from 1", () => {
  const { merge, ...others } = hclust(three);
  expect(merge.join(" ")).toBe("-2,-3 -1,1");
  expect(others).toEqual({
    height: [1, 7],
    order: [1, 2, 3],
    labels: ["a", "b", "c"],
    method: "single",
    "dist.method": "euclidean",
  });
});

test.each(Object.keys(samples))("%s: order lists the leaves of merge from left to right", (name) => {
  const { merge, order } = hclust(samples[name]);
  const leaves = [];
  for (const pending = [merge.length || -1]; pending.length > 0; ) {
    const next = pending.pop();
    if (next < 0) leaves.push(-next);
    else pending.push(...merge[next - 1].toReversed());
  }
  expect(leaves).toHaveLength(samples[name].size);
  expect(order.join()).toBe(leaves.join());
});

test("Infinity is spelled as R spells it", () => {
  expect(hclust(samples["groups at Infinity"]).height).toEqual([3, 3, "Inf", "Inf"]);
});
