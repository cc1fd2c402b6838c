import { expect, test } from "vitest";
import { joinPages, writePage } from "../src/pages.js";

const describe = (item) => `item ${item}`;
const write = (items, start, end) => writePage(items, undefined, { start, end }, describe);

test.each([Float64Array, Float32Array, Int16Array, Uint8Array])("a matrix keeps its type: %o", (Type) => {
  const matrix = { data: Type.of(1, 2, 3, 4, 5, 6, 7, 8), rows: 4, columns: 2 };
  expect(joinPages([write(matrix, 0, 1), write(matrix, 2, 4)]).items).toStrictEqual({
    data: Type.of(1, 2, 5, 6, 7, 8),
    rows: 3,
    columns: 2,
  });
});

test("a page holds its own rows, not the buffer that they lie in", () => {
  const data = new Float64Array(new SharedArrayBuffer(80_000));
  expect(write({ data, rows: 1000, columns: 10 }, 5, 6).length).toBeLessThan(200);
  expect(write([data.subarray(50, 60)], 0, 1).length).toBeLessThan(200);
});

test("items keep what JSON would lose", () => {
  const items = [
    [Number.NaN, -0],
    { at: new Date(5), id: 2n ** 70n, tags: new Set(["a"]) },
    "\ud800",
    undefined,
  ];
  expect(joinPages([write(items, 0, 1), write(items, 1, 4)]).items).toStrictEqual(items);
});

test("cores travel with their items", () => {
  const cores = { heights: Float64Array.of(1, 4, 9), gaps: Float64Array.of(1, 2, 3) };
  const pages = [2, 0].map((start) => writePage(["a", "b", "c"], cores, { start, end: start + 1 }, describe));
  expect(joinPages(pages)).toEqual({
    items: ["c", "a"],
    cores: { heights: Float64Array.of(9, 1), gaps: Float64Array.of(3, 1) },
  });
});

test("an item that holds a function is named", () => {
  const message = expect.stringContaining("Cannot send item 2");
  expect(() => write([1, 2, { size() {} }], 1, 3)).toThrow(
    expect.objectContaining({ code: "BAD_ITEMS", items: [2], message }),
  );
});
