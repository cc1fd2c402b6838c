import { expect, test } from "vitest";
import { isPlainData } from "../src/remake/plain-data.js";

test("data that is cloned as it is counts as plain, cycles and depth included", () => {
  const cycle = {
    when: new Date(0),
    tags: new Set(["a"]),
    parts: new Map([[1, [2n]]]),
    bare: Object.create(null),
  };
  cycle.self = cycle;
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(isPlainData([cycle, deep, new Float32Array(2), "text", null])).toBe(true);
});

test.each([
  ["a method", { size() {} }],
  ["an instance", new (class Point {})()],
  ["a subclass of Array", new (class Row extends Array {})()],
  ["a Buffer", Buffer.from("a")],
  ["an instance in a map", new Map([[1, new URL("file:///")]])],
])("%s does not", (_, value) => {
  expect(isPlainData([{ value }])).toBe(false);
});
