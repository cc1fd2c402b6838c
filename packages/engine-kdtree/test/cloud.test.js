import { seededRandom } from "@primlink/testing";
import { expect, test } from "vitest";
import { surveyCloud } from "../src/cloud.js";

const [SIZE, COLUMNS] = [20_000, 48];

function judge(coordinate) {
  const writePoint = (item, target, offset) => {
    const random = seededRandom(item + 1);
    const hidden = Array.from({ length: COLUMNS }, random);
    for (let axis = 0; axis < COLUMNS; axis++) target[offset + axis] = coordinate(hidden, axis, item);
  };
  return surveyCloud(SIZE, { kind: "points", dimensions: COLUMNS, writePoint }).filled;
}

test("a tilted plane fills two dimensions", () => {
  expect(Math.round(judge(([u, v], axis) => u * Math.sin(axis) + v * Math.cos(3 * axis)))).toBe(2);
});

test("noise fills many", () => {
  expect(judge((hidden, axis) => hidden[axis])).toBeGreaterThan(16);
});

test("small clusters in many dimensions are not taken for a thin cloud", () => {
  const centres = Array.from({ length: 150 * COLUMNS }, seededRandom(5));
  expect(
    judge((hidden, axis, item) => centres[(item % 150) * COLUMNS + axis] + 0.1 * hidden[axis]),
  ).toBeGreaterThan(10);
});

test("with nothing to judge by, every column counts", () => {
  expect(judge(() => 1)).toBe(COLUMNS);
});
