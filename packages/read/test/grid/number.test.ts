import fc from "fast-check";
import { expect, test } from "vitest";
import { splitPlainRows } from "../../src/containers/text/split.js";
import { PLAIN } from "../../src/grid/number.js";

const parse = (text, notation = PLAIN) => splitPlainRows([`9;${text};9`], ";", notation)[0].number(1);

test("rounds as Number does, with either mark", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: 24 });
  const written = fc.oneof(
    fc
      .tuple(fc.constantFrom("", "-", "+"), digits, digits)
      .map(([sign, whole, part]) => `${sign}${whole}.${part}`),
    fc.double({ noNaN: true }).map(String),
    digits,
  );
  const property = fc.property(written, (text) => {
    expect(parse(text)).toBe(Number(text));
    expect(parse(text.replace(".", ","), { decimal: ",", isGrouped: false })).toBe(Number(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  [".5", 0.5],
  ["5.", 5],
  ["1E+3", 1000],
  ["−2", -2],
  ["7\u00a0", 7],
  ["Inf", Infinity],
  ["9007199254740993", 9007199254740992],
])("reads %j", (text, value) => expect(parse(text)).toBe(value));

test.each([
  "",
  " ",
  "-",
  ".",
  "1e",
  "0x10",
  "0b1",
  "1_000",
  "1.2.3",
  "1,5",
  "1 2",
  "12cm",
  "5%",
  "e5",
  "--1",
])("finds no number in %j", (text) => expect(parse(text)).toBeNaN());

test("takes groups of thousands only when allowed, and only in threes", () => {
  expect(parse("1,234.5")).toBeNaN();
  expect(parse("1,234.5", { decimal: ".", isGrouped: true })).toBe(1234.5);
  expect(parse("1.234,5", { decimal: ",", isGrouped: true })).toBe(1234.5);
  expect(parse("1.5", { decimal: ",", isGrouped: true })).toBeNaN();
});
