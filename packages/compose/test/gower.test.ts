import { expect, test } from "vitest";
import { gower } from "../src/index.js";
import { between, bind } from "./records.js";

const people = [
  { age: 20, town: "Ely", smokes: true },
  { age: 30, town: "Ely", smokes: false },
  { age: 60, town: "Rye", smokes: null },
  { age: NaN, town: "" },
];

test("it is the weighted mean over the fields that both records have", () => {
  const { distance } = bind(
    gower({ age: "numeric", town: { type: "categorical", weight: 2 }, smokes: "categorical" }),
    people,
  );
  expect(distance(0, 1)).toBe((10 / 40 + 0 + 1) / 4);
  expect(distance(1, 2)).toBe((30 / 40 + 2) / 3);
  expect(distance(0, 3)).toBe(Infinity);
});

test("a given range replaces the observed one, and caps the difference", () => {
  const { distance } = bind(gower({ age: { type: "numeric", range: 20 } }), people);
  expect([distance(0, 1), distance(0, 2)]).toEqual([0.5, 1]);
});

test("dates, constant fields and the largest numbers", () => {
  const middle = (...values) =>
    bind(
      gower({ x: "numeric" }),
      values.map((x) => ({ x })),
    ).distance(0, 1);
  expect(middle(new Date("2020-01-01"), new Date("2020-01-02"), new Date("2020-01-05"))).toBe(0.25);
  expect(middle(7, 7)).toBe(0);
  expect(middle(-1.5e308, 0, 1.5e308)).toBe(0.5);
});

test("0 and false are values, and 1 is not the text 1", () => {
  const metric = gower({ x: "categorical" });
  expect([
    between(metric, { x: 0 }, { x: 0 }),
    between(metric, { x: false }, { x: 0 }),
    between(metric, { x: 1 }, { x: "1" }),
  ]).toEqual([0, 1, 1]);
});

test.each([
  [{ x: "numeric" }, "12", 'Found "12" in the field "x" of row 1'],
  [{ x: "numeric" }, Infinity, "Found Infinity"],
  [{ x: "numeric" }, new Date("never"), "Found NaN"],
  [{ x: "categorical" }, ["a"], "It must be text"],
  [{ y: "numeric" }, 2, 'No record has the field "y"'],
  [{ x: "ordinal" }, 2, 'not "ordinal"'],
  [{ x: { type: "numeric", range: 0 } }, 2, "above 0"],
  [{ x: { type: "numeric", weight: -1 } }, 2, "not -1"],
  [{}, 2, "needs a weight"],
])("%j on %j is refused", (fields, x, message) => {
  expect(() => between(gower(fields), { x: 1 }, { x })).toThrow(message);
});

test("with no fields named, it takes each by the type of its values, and dates as they are read", () => {
  const visits = [
    { age: 20, on: "2020-01-01", town: "Ely" },
    { age: 30, on: new Date("2020-01-02"), town: "Ely", pet: true },
    { age: 60, on: "2020-01-03", town: null, pet: false },
  ];
  const { distance, recipe } = bind(gower(), visits);
  expect([distance(0, 1), recipe.options.types]).toEqual([
    0.25,
    ["numeric", "date", "categorical", "categorical"],
  ]);
  expect(bind(gower({ on: "numeric" }), visits).distance(0, 1)).toBe(0.5);
});
