import { csvParseRows } from "d3-dsv";
import { expect, test } from "vitest";
import { toCsvField } from "../src/index.js";

test.each(["oak", "E. coli (K-12)", "007", "1e3", "O'Hara", "<b>&", "a=b", "K-12"])(
  "%s stays bare",
  (text) => {
    expect(toCsvField(text)).toBe(text);
  },
);

test.each(["x,y", 'say "a"', "two\nlines", "a\rb", " a", "a ", "a;=1+1", "a\t=1+1"])(
  "%j is quoted",
  (text) => {
    expect(toCsvField(text)).toMatch(/^".*"$/s);
    expect(csvParseRows(`${toCsvField(text)},1`)).toEqual([[text, "1"]]);
  },
);

test.each(["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", " =1", "\r=1", '=A1&","'])("%j is guarded", (text) => {
  expect(csvParseRows(toCsvField(text))).toEqual([[`'${text}`]]);
  expect(csvParseRows(toCsvField(text, { guard: false }))).toEqual([[text]]);
});
