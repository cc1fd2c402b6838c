import { expect, it } from "vitest";
import { checkFloor, type Floor, floorAt } from "../src/index.js";

const norm = (p: number, first = 0, count = 2): Floor => ({ op: "norm", first, count, p });
const differs = (axis: number): Floor => ({ op: "differs", axis });

it.each<[Floor, number]>([
  [norm(1), 7],
  [norm(2), 5],
  [norm(Infinity), 4],
  [norm(2, 1, 3), 4],
  [differs(0), 1],
  [differs(2), 0],
  [differs(3), 0],
  [{ op: "scale", factor: 2, of: norm(2) }, 10],
  [{ op: "divide", divisor: 10, of: norm(1, 0, 1) }, 0.3],
  [{ op: "sum", of: [norm(1), differs(1)] }, 8],
  [{ op: "sum", of: [] }, 0],
  [{ op: "max", of: [norm(1), differs(1)] }, 7],
  [{ op: "min", of: [norm(1), differs(1)] }, 1],
  [{ op: "rising", apply: (value) => value * value, of: norm(2) }, 25],
])("takes %j to %d", (floor, value) => {
  checkFloor(floor, 4);
  expect(floorAt(floor, [3, -4, 0, NaN])).toBe(value);
});

it.each([1e-300, 1, 1e300])("gives any norm at a scale of %d", (scale) => {
  expect(floorAt(norm(2), [3 * scale, 4 * scale]) / scale).toBeCloseTo(5, 12);
  expect(floorAt(norm(3), [3 * scale, 4 * scale]) / scale).toBeCloseTo(Math.cbrt(91), 12);
});

it.each([
  [undefined, "another op"],
  [{ op: "mean", of: [] }, "another op"],
  [norm(2, 1, 2), "within the 2 axes"],
  [norm(0), "p above 0"],
  [differs(2), "axis below 2"],
  [{ op: "scale", factor: 0, of: norm(1) }, "factor above 0"],
  [{ op: "divide", divisor: NaN, of: norm(1) }, "divisor above 0"],
  [{ op: "rising", of: norm(1) }, "a function"],
  [{ op: "min", of: [] }, "a list"],
  [{ op: "sum", of: [{ op: "scale", factor: 1 }] }, "another op"],
])("refuses %j", (floor, text) => {
  expect(() => checkFloor(floor as Floor, 2)).toThrow(text);
});
