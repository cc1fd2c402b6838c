import { expect, test } from "vitest";
import { fit } from "../../src/scatter/frame.js";

const box = { left: 0, top: 0, right: 428, bottom: 228 };
const plot = (x, y) => fit({ x: Float64Array.from(x), y: Float64Array.from(y), axes: ["x", "y"] }, box);

test("keeps shapes true", () => {
  const { x, y } = plot([0, 10], [0, 10]);
  expect([x(0), x(10), y(0), y(10)]).toEqual([114, 314, 214, 14].map((at) => expect.closeTo(at)));
});

test("stretches columns of very different ranges", () => {
  const { x, y } = plot([0, 1], [0, 1000]);
  expect([x(1) - x(0), y(0) - y(1000)]).toEqual([expect.closeTo(400), expect.closeTo(200)]);
});

test("centres a lone point", () => {
  const { x, y } = plot([1e200], [0]);
  expect([x(1e200), y(0)]).toEqual([214, 114]);
});
