import { expect, test } from "vitest";
import { createPicker } from "../../src/scatter/pick-item.js";
import { gridPoints } from "../trees.js";

const box = { left: 0, top: 0, right: 500, bottom: 500 };
const pickerOf = (points) => createPicker({ box, xs: points.map(([x]) => x), ys: points.map(([, y]) => y) });

test("finds as near an item as a scan does", () => {
  const points = gridPoints(2000, 100);
  const pick = pickerOf(points);
  for (const [x, y] of gridPoints(100, 100, 2)) {
    const distances = points.map((point) => Math.hypot(point[0] - x, point[1] - y));
    expect(distances[pick(x, y)]).toBe(Math.min(...distances));
  }
});

test("finds nothing out of reach or out of view", () => {
  expect(pickerOf([[10, 10]])(200, 200)).toBeUndefined();
  expect(pickerOf([[-2, 10]])(1, 10)).toBeUndefined();
});
