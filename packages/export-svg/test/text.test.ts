import { countOf } from "@primlink/drawing";
import { expect, test } from "vitest";
import { escapeXml, shorten } from "../src/text.js";

test("what XML cannot hold is replaced, and all else is kept", () => {
  expect(escapeXml("a\u0000\u001b\ud800\uffff\n🌳é")).toBe("a\uFFFD\uFFFD\uFFFD\uFFFD 🌳é");
});

test("only a text of over 120 characters is shortened, and never inside a character", () => {
  expect(shorten("🌳".repeat(120))).toBe("🌳".repeat(120));
  expect(shorten("🌳".repeat(1_000_000))).toBe(`${"🌳".repeat(119)}…`);
});

test("counts are grouped in thousands", () => {
  expect([1, 999, 1_042_049].map((count) => countOf(count, "item"))).toEqual([
    "1 item",
    "999 items",
    "1,042,049 items",
  ]);
});
