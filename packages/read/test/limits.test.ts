import { test } from "vitest";
import { read } from "../src/index.js";
import { expectRefusal } from "./support.js";

async function* repeating(start, piece, times = Infinity, end = "") {
  const bytes = new TextEncoder().encode(piece.repeat(1 << 16));
  yield start;
  for (let at = 0; at < times; at += 1 << 16) yield bytes;
  yield end;
}

test.each([
  ["[[", "1,"],
  ["[[", "[],"],
  ['[{"v":[', '"",'],
  ['{"v":[1]}\n{"v":[', "1,"],
  ['{"v":[', "{},"],
])("refuses the endless JSON row %s%s…", (start, piece) =>
  expectRefusal(read(repeating(start, piece)), "TOO_LARGE", "too long"),
);

test.each([
  ["PHYLIP", "3\na", " 0", "\n"],
  ["NEXUS", "#NEXUS\nbegin distances; dimensions ntax=3; matrix a", " 0", ";\n"],
  ["quoted text", '"a""b"', ",0", "\n"],
  ["a vector", 'id,v\na,"[0', " 0", ']"\n'],
])("refuses a line of millions of cells in %s", (_, start, piece, end) =>
  expectRefusal(read(repeating(start, piece, 4.1e6, end)), "TOO_LARGE", "too many cells"),
);
