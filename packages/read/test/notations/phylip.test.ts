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
  [
    "spaced and tabbed",
    "\t3\nkelp one.fa\nmoss two.fa\t1\nfern.fa\t2\t3\n",
    "kelp one.fa|moss two.fa|fern.fa",
  ],
  ["decimal-named", "3\nref\n573.12\t1\n573.13\t2\t3\n", "ref|573.12|573.13"],
  [
    "full-field",
    "3\nSample 100 0.0 1.0 2.0\nSample 101 1.0 0.0 3.0\nSample 102 2.0 3.0 0.0\n",
    "Sample 100|Sample 101|Sample 102",
  ],
  ["unpadded", "3\nRun 1\nRun 2 1.0\nRun 3 2.0 3.0\n", "Run 1|Run 2|Run 3"],
  ["joined", "3\nS aureus 1\nS aureus 21.000\nS aureus 32.000 3.000\n", "S aureus 1|S aureus 2|S aureus 3"],
  [
    "many-worded",
    "3\nHomo sapiens a 0 1 2\nHomo sapiens b 1 0 3\nPan paniscus 2 3 0\n",
    "Homo sapiens a|Homo sapiens b|Pan paniscus",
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

test.each([
  ["sequential", "3 6\nkelp      ACGTAC\nmoss      ACGTAT\nfern      ACCTGT\n"],
  ["wrapped", " 3 6\nkelp ACG\nTAC\nmoss ACG\nTAT\nfern ACC\nTGT\n"],
  ["interleaved", "3 6\nkelp AC G\nmoss AC G\nfern AC C\n\n  TAC\n  TAT\n  TGT\n"],
  ["dotted", "3 6\nkelp  ACGTAC\nmoss  .....T\nfern  ..C.GT\n"],
])("reads a %s alignment", async (_, text) => {
  const dataset = await read(text);
  expect(dataset).toMatchObject({ kind: "fasta", labels: ["kelp", "moss", "fern"] });
  expect(distancesOf(dataset).join(" ")).toBe("0,1,3 1,0,2 3,2,0");
});

test("reads an alignment whose names fill their field", async () => {
  expect((await read("2 4\nS aureus 1ACGT\nS aureus 2ACGA\n")).labels).toEqual(["S aureus 1", "S aureus 2"]);
});

test("refuses an alignment that lacks a sequence", () =>
  expectRefusal(read("3 4\na ACGT\nb ACGA\n"), "BAD_FILE", "3 sequences of 4 sites"));
