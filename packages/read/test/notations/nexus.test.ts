import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, questionFrom } from "../support.js";

const TAXA =
  "#NEXUS\n[a comment; [nested]\nstill]\nBEGIN taxa; DIMENSIONS ntax = 3; TAXLABELS a 'b''s c' d; END;\n";
const distances = (format, rows) => `BEGIN Distances;\nFORMAT ${format};\nMATRIX\n${rows}\n;\nEND;\n`;
const characters = (format, rows) =>
  `begin data; dimensions nchar=4; format ${format};\nmatrix\n${rows};\nend;\n`;
const SEQUENCES = characters("datatype=dna", "a AAAA\n'b''s c' CAAA\nd CCCA");

test.each([
  ["its defaults", distances("missing=?", "a 0\n'b''s c' 1 0\nd 3 2 0")],
  [
    "both triangles",
    distances("labels=left diagonal triangle=both", "[1] a 0 1 3\n[2] 'b''s c' 1 0\n2\n[3] d 3 2 0"),
  ],
  ["no diagonal", distances("TRIANGLE = UPPER NODIAGONAL", "a 1 3\n'b''s c' 2\nd")],
  ["no labels", distances("nolabels nodiagonal", "1\n3 2")],
  ["an upper triangle with neither", distances("labels=no nodiagonal triangle=upper", "1 3\n2")],
  ["sequences", SEQUENCES],
  ["wrapped sequences", characters("gap=-", "a\nAA\nAA\n'b''s c' CA AA\nd CC\nCA")],
  [
    "interleaved sequences",
    characters("interleave matchchar=.", "a AA\n'b''s c' C.\nd CC\n\na AA\n'b''s c' ..\nd C{AG}"),
  ],
])("reads a block with %s", async (_, block) => {
  const dataset = await read(TAXA + block);
  expect(dataset.labels).toEqual(["a", "b's c", "d"]);
  expect(distancesOf(dataset).join(" ")).toBe("0,1,3 1,0,2 3,2,0");
});

test("asks which of two blocks to read", async () => {
  const text = TAXA + SEQUENCES + distances("", "a 0 b 7 0 d 7 7 0");
  const { choices } = await questionFrom(read(text));
  const firsts = await Promise.all(
    choices.map(async ({ options }) => distancesOf(await read(text, options))[0][1]),
  );
  expect(firsts).toEqual([7, 1]);
});

test.each([
  [distances("", "a 0\nb 1 0"), "BAD_FILE", "too soon"],
  [distances("", "a 0\nb 1 0\nd 3 2 0 4"), "BAD_FILE", "Line 10"],
  [distances("", "a 0\nb x 0\nd 3 2 0"), "BAD_CELL", 'Line 9, column 2: "x"'],
  [characters("", "a AAAA\nb CAAA\nd CC"), "RAGGED_ROWS", '"d"'],
  ["BEGIN trees; TREE t = (a,b); END;", "NO_ITEMS", "no matrix"],
])("refuses %j", (block, code, part) => expectRefusal(read(TAXA + block), code, part));
