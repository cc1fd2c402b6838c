import { expect, test } from "vitest";
import { CATEGORIES, GREY, HUES, OTHER } from "../../src/colouring/palette.js";
import { colourByColumn, schemeFor } from "../../src/colouring/schemes.js";
import { mixOf } from "../../src/colouring/shades.js";

const colour = (column) => colourByColumn(schemeFor(column), column);
const legendOf = (column) => colour(column).legend.map(({ text, count }) => `${text}: ${count}`);
const numbers = (name, values) => ({
  name,
  type: "number",
  texts: values.map(String),
  values: Float64Array.from(values),
});
const series = (length, make) => Array.from({ length }, (_, index) => make(index));

test("values are ranked by count, and a missing one is grey", () => {
  const column = { name: "site", type: "text", texts: ["b", "", "a", "c", "c"] };
  expect(legendOf(column)).toEqual(["c: 2", "a: 1", "b: 1", "missing: 1"]);
  expect([...colour(column).shades]).toEqual([HUES + 2, GREY, HUES + 1, HUES, HUES]);
});

test("the values that get no shade are counted", () => {
  const texts = series(CATEGORIES + 3, String);
  expect(legendOf({ name: "name", type: "text", texts }).at(-1)).toBe("3 other values: 3");
});

test.each([
  ["counts", series(70, (index) => index)],
  ["a narrow spread far from zero", series(70, (index) => 1e6 + index / 1000)],
  ["tiny values", series(70, (index) => index * 1e-9)],
  ["mostly zeros", series(700, (index) => Math.max(0, index - 680))],
  ["some infinite values", series(70, (index) => (index > 50 ? Infinity : index))],
])("each range of %s holds what its text says", (_, values) => {
  const { shades, legend } = colour(numbers("age", values));
  expect(legend.length).toBeGreaterThan(1);
  for (const { shade, text } of legend) {
    const [first, second = Infinity] = text.match(/\d[\d.e+-]*/g).map(Number);
    const [from, to] = text.startsWith("under") ? [-Infinity, first] : [first, second];
    const isInside = (value) => value >= from && (value < to || to === Infinity);
    expect(values.filter((_, item) => shades[item] === shade)).toEqual(values.filter(isInside));
  }
});

test("sequence types are values, though they are numbers", () => {
  expect(["ST", "cg_st", "cost"].map((name) => schemeFor(numbers(name, series(30, Number))).by)).toEqual([
    "values",
    "values",
    "ranges",
  ]);
});

test("a bare year is put in no period that is shorter", () => {
  const values = Float64Array.from([
    ...series(12, (month) => Date.UTC(2021, month, 15)),
    Date.UTC(2021, 0, 1),
  ]);
  const column = {
    name: "date",
    type: "date",
    texts: series(13, String),
    values,
    ends: values.with(12, Date.UTC(2021, 11, 31)),
  };
  expect(legendOf(column)).toEqual([
    ...["01", "04", "07", "10"].map((month) => `from 2021-${month}: 3`),
    "less exact: 1",
  ]);
  expect(colour(column).shades[12]).toBe(OTHER);
});

test("a mix gives each shade its share", () => {
  expect(mixOf(Uint8Array.of(5, 2, 5, 9, 5), [0, 1, 2, 4])).toEqual([
    { shade: 2, from: 0, to: 0.25 },
    { shade: 5, from: 0.25, to: 1 },
  ]);
});
