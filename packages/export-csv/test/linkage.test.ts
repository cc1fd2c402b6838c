import { cluster } from "@primlink/core";
import { exporterSuite } from "@primlink/testing";
import { expect, test } from "vitest";
import { linkage } from "../src/index.js";

const write = async (items) => [
  ...linkage().write(await cluster(items, { metric: (a, b) => Math.abs(a - b) })),
];

for (const { name, run } of exporterSuite(linkage())) test(name, run);

test("there is no header, and heights keep every digit", async () => {
  expect(await write([0, 0.1 + 0.2, Infinity])).toEqual(["0,1,0.30000000000000004,2\n2,3,Infinity,3\n"]);
});

test("one leaf has no merges", async () => {
  expect(await write([1])).toEqual([]);
});
