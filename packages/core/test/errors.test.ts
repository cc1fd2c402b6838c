import { expect, it } from "vitest";
import { isPrimlinkError, PrimlinkError } from "../src/index.js";

it("carries a code, the items at fault and a cause", () => {
  const error = new PrimlinkError("MINE", "It broke.", { items: [4], cause: "rust" });
  expect([String(error), error.code, error.items, error.cause]).toEqual([
    "PrimlinkError: It broke.",
    "MINE",
    [4],
    "rust",
  ]);
  expect(new PrimlinkError("MINE", "It broke.").items).toEqual([]);
});

it("recognises an error from another copy of core, and nothing else", async () => {
  const copy = await import("../src/errors.js?copy");
  const error = new copy.PrimlinkError("MINE", "It broke.");
  expect(error).not.toBeInstanceOf(PrimlinkError);
  expect([error, new Error("other"), "PrimlinkError", null, undefined].filter(isPrimlinkError)).toEqual([
    error,
  ]);
});
