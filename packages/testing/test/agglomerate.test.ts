import { cluster, createDendrogram } from "@primlink/core";
import { expect, test } from "vitest";
import { agglomerate } from "../src/agglomerate.js";
import { assertSingleLinkage } from "../src/index.js";

const onLine = (values) => ({ size: values.length, distance: (i, j) => Math.abs(values[i] - values[j]) });

test("values on a line merge at their gaps", () => {
  expect([...agglomerate(onLine([9, 2, 10, 2, 30]))]).toEqual([0, 1, 7, 20]);
});

test("the right tree passes, and that of other items does not", async () => {
  const tree = await cluster(onLine([2, 9, 10]));
  assertSingleLinkage(tree, onLine([2, 9, 10]));
  expect(() => assertSingleLinkage(tree, onLine([2, 9, 10, 11]))).toThrow(/3 items, not 4/);
  expect(() => assertSingleLinkage(tree, onLine([2, 3, 10]))).toThrow(/joined at 7/);
});

test("a spanning tree that is not minimal fails", () => {
  const star = createDendrogram({
    order: Int32Array.of(0, 1, 2),
    heights: Float64Array.of(0, 7, 8),
    attachedTo: Int32Array.of(-1, 0, 0),
  });
  expect(() => assertSingleLinkage(star, onLine([2, 9, 10]))).toThrow(/should be at 1/);
});
