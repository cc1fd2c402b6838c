import { expect, it } from "vitest";
import { chooseEngine, prim } from "../src/index.js";
import { difference, engineOf } from "./inputs.js";
import { refusal } from "./refusal.js";

const problem = { dissimilarity: { size: 1000, distance: difference } };
const [slow, fast, unable] = [engineOf("slow", 1e9), engineOf("fast", 1e-9), engineOf("unable", undefined)];

it("chooses the cheapest engine that can take the problem, and the first of equals", () => {
  expect(chooseEngine(problem, [unable, slow, fast, engineOf("equal", 1e-9)])).toBe(fast);
});

it("falls back on prim", () => {
  expect(chooseEngine(problem, [unable, slow, engineOf("vague", Number.NaN)])).toBe(prim);
});

it("takes the engine that is asked for, whatever it costs", () => {
  const dear = engineOf("dear", Infinity);
  expect(chooseEngine(problem, [fast, dear], "dear")).toBe(dear);
  expect(chooseEngine(problem, [fast], slow)).toBe(slow);
  expect(chooseEngine(problem, [fast], "prim")).toBe(prim);
});

it.each([
  ["quick", refusal("BAD_OPTION", "Choose from prim, fast, unable")],
  ["unable", refusal("UNSUITABLE_ENGINE", "The unable engine cannot take these distances")],
  [() => fast, refusal("BAD_OPTION", "Expected an engine")],
])("refuses %o", (wanted, error) => {
  expect(() => chooseEngine(problem, [fast, unable], wanted)).toThrow(error);
});
