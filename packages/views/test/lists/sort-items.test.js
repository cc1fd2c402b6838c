import { expect, test } from "vitest";
import { sortItems } from "../../src/lists/sort-items.js";

test.each([
  [{ texts: ["ST10", "", "ST9"] }, false, [2, 0, 1]],
  [{ texts: ["ST10", "", "ST9"] }, true, [0, 2, 1]],
  [{ texts: ["-1", "", "-2"], values: Float64Array.of(-1, NaN, -2) }, false, [2, 0, 1]],
])("sorts by %j, with what is missing last", (column, isFalling, sorted) => {
  expect([...sortItems(Int32Array.of(0, 1, 2), column, isFalling)]).toEqual(sorted);
});
