import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal } from "../support.js";

test.each([
  ["relaxed", "3\na 0 1 2\nb 1 0 3\nc 2 3 0\n", "a|b|c"],
  ["lower", "    3\na         \nb         1.0\nc         2.0 3.0\n", "a|b|c"],
  ["upper", "3\na 1 2\nb 3\nc\n", "a|b|c"],
  ["tabbed", "\t3\nmy a.fna\nmy b.fna\t1\nmy c.fna\t2\t3\n", "my a.fna|my b.fna|my c.fna"],
  ["wrapped", "3\na  0.0 1.0\n  2.0\nb  1.0 0.0\n  3.0\nc  2.0 3.0\n0.0\n", "a|b|c"],
  [
    "strict",
    "3\nE. coli    0.00 1.00 2.00\nStrain 7   1.00 0.00 3.00\nChimpanzee2.00 3.00 0.00\n",
    "E. coli|Strain 7|Chimpanzee",
  ],
  ["numbered", "3\n007 0 1 2\n8 1 0 3\n9 2 3 0\n", "007|8|9"],
  [
    "long-named",
    "3\nGCF_000005.25 0.00 1.00 2.00\nGCF_000006.1 1.00 0.00 3.00\nc 2.00 3.00 0.00\n",
    "GCF_000005.25|GCF_000006.1|c",
  ],
])("reads a %s matrix", async (_, text, labels) => {
  const dataset = await read(text);
  expect(dataset.labels.join("|")).toBe(labels);
  expect(distancesOf(dataset).join(" ")).toBe("0,1,2 1,0,3 2,3,0");
});

test.each([
  ["4\na 0 1 2\nb 1 0 3\nc 2 3 0\n", "BAD_FILE", "announces 4 items"],
  ["3\na 0 1 2\nb 1 0 x\nc 2 3 0\n", "BAD_CELL", 'Line 3, column 4: "x"'],
  ["3\na 0 1 2\nb 1 0\nc 2 3 0\n", "RAGGED_ROWS", "Line 3"],
  ["3\na 0 1 2\nb 1 0 3\nc 2 4 0\n", "NOT_SYMMETRIC", '"b"'],
])("refuses %j", (text, code, part) => expectRefusal(read(text), code, part));
