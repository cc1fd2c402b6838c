import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import { field, fields, gower, maximum, project, scale, transform } from "../src/index.js";
import { between } from "./records.js";

const cause = new TypeError("no good");
const failing = () => {
  throw cause;
};
const [good, bad] = [
  { x: 1, y: 2, z: 3 },
  { x: 2, y: null, z: "far" },
];

test.each([
  [
    field("y", euclidean()),
    "BAD_ITEMS",
    [1],
    /^In euclidean\(y\): Expected numbers in the field "y" of row 1, not null/,
  ],
  [
    fields(["x", "y"], euclidean()),
    "BAD_VALUE",
    [1],
    /^In euclidean\(x, y\): Found null .* of row 1.* The field "y" is missing there/,
  ],
  [fields(["x", "z"], euclidean()), "BAD_VALUE", [1], /The field "z" is "far" there/],
  [gower({ z: "numeric" }), "BAD_VALUE", [1], /^In gower: Found "far" in the field "z" of row 1/],
  [
    field("x", () => -1),
    "BAD_DISTANCE",
    [0, 1],
    /^In custom\(x\): The distance between the field "x" of row 0 and the field "x" of row 1 is -1/,
  ],
  [
    field("x", failing),
    "METRIC_FAILED",
    [0, 1],
    /^custom\(x\) failed on the field "x" of row 0 and the field "x" of row 1: no good$/,
  ],
  [
    project(failing, euclidean()),
    "METRIC_FAILED",
    [0],
    /^The projection for euclidean failed on row 0: no good$/,
  ],
  [
    transform(Math.log, scale(0.5, field("x", euclidean()))),
    "BAD_DISTANCE",
    [0, 1],
    /^In log\(0.5 × euclidean\(x\)\): The distance/,
  ],
])("an error names the part, the field and the item (%#)", (part, code, items, message) => {
  const whole = scale(2, maximum(field("x", euclidean()), part));
  expect(() => between(whole, good, bad)).toThrow(
    expect.objectContaining({ code, items, message: expect.stringMatching(message) }),
  );
});

test("what a function threw is the cause", () => {
  expect(() => between(field("x", failing), good, good)).toThrow(expect.objectContaining({ cause }));
});
