import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines } from "../support.js";

const DISTANCES = "0,1,2,3 1,0,4,5 2,4,0,6 3,5,6,0";
const LABELS = ["a", "b", "c", "d"];
const ROWS = "a,0,1,2,3\nb,1,0,4,5\nc,2,4,0,6\nd,3,5,6,0\n";

test.each([
  ["an empty corner", `,a,b,c,d\n${ROWS}`],
  ["a version in the corner", `snp-dists 0.8.2,a,b,c,d\n${ROWS}`.replaceAll(",", "\t")],
  ["FILE in the corner", `FILE,a,b,c,d\n${ROWS}`],
  ["a # in the corner", `#Sample,a,b,c,d\n${ROWS}`],
  ["no corner", `a,b,c,d\n${ROWS}`.replaceAll(",", " ")],
  ["a title", `SNP distances\n\n,a,b,c,d\n${ROWS}`],
  ["a row index before the labels", `,sample,a,b,c,d\n${ROWS.replace(/^(?=.)/gm, "7,")}`],
  ["a note after the labels", `sample,country,a,b,c,d\n${ROWS.replace(/^.,/gm, "$&Peru,")}`],
  ["a note after the distances", `sample,a,b,c,d,country\n${ROWS.replaceAll("\n", ",Peru\n")}`],
  ["the labels last", `a,b,c,d,sample\n${ROWS.replace(/^(.),(.*)/gm, "$2,$1")}`],
  ["a blank diagonal", ",a,b,c,d\na,-,1,2,3\nb,1,-,4,5\nc,2,4,,6\nd,3,5,6,\n"],
  ["a lower triangle", "a,0\nb,1,0\nc,2,4,0\nd,3,5,6,0\n"],
  ["a lower triangle without diagonal", "a\nb,1\nc,2,4\nd,3,5,6\n"],
  ["a padded lower triangle", ",a,b,c,d\na,,,,\nb,1,,,\nc,2,4,,\nd,3,5,6,\n"],
  ["a padded upper triangle", ",a,b,c,d\na,0,1,2,3\nb,NA,0,4,5\nc,NA,NA,0,6\nd,NA,NA,NA,0\n"],
  ["a ragged upper triangle", "a,1,2,3\nb,4,5\nc,6\nd\n"],
  ["a triangle as R prints it", "  a b c\nb 1    \nc 2 4  \nd 3 5 6\n"],
  ["an upper triangle without its empty row", ",b,c,d\na,1,2,3\nb,,4,5\nc,,,6\n"],
  ["zeros for one triangle", ",a,b,c,d\na,0,0,0,0\nb,1,0,0,0\nc,2,4,0,0\nd,3,5,6,0\n"],
])("detects a matrix with %s", async (_, text) => {
  const dataset = await read(text);
  expect(dataset).toMatchObject({ kind: "matrix", labels: LABELS });
  expect(distancesOf(dataset).join(" ")).toBe(DISTANCES);
});

test.each([
  ",0,1,2,3\n0,0,1,2,3\n1,1,0,4,5\n2,2,4,0,6\n3,3,5,6,0\n",
  '"1" "2" "3" "4"\n"1" 0 1 2 3\n"2" 1 0 4 5\n"3" 2 4 0 6\n"4" 3 5 6 0\n',
  "  1 2 3\n2 1\n3 2 4\n4 3 5 6\n",
  "0\n1 0\n2 4 0\n3 5 6 0\n",
  "1\n2 4\n3 5 6\n",
  "1,2,3\n,4,5\n,,6\n",
])("detects a matrix that has numbers for labels, or none: %j", async (text) => {
  expect(distancesOf(await read(text)).join(" ")).toBe(DISTANCES);
});

test.each([
  ["no labels", "0,1.0,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n", undefined],
  ["row labels only", ROWS, LABELS],
  ["column labels only", "a,b,c,d\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n", LABELS],
])("asks about a square with %s", async (_, text, labels) => {
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '`kind: "matrix"`', '`kind: "table"`');
  const dataset = await read(text, { kind: "matrix" });
  expect([distancesOf(dataset).join(" "), dataset.labels]).toEqual([DISTANCES, labels]);
  expect((await read(text, { kind: "table" })).items).toMatchObject({ rows: 4, columns: 4 });
});

test("asks about a square whose first row counts from 0", () =>
  expectRefusal(read("0,1,2\n1,0,1\n2,1,0\n"), "AMBIGUOUS_INPUT", '`kind: "matrix"`'));

test.each(["1\n2\n3\n4\n5\n6\n", "1 2 3 4 5 6", "[1,2,3,4,5,6]"])(
  "reads the condensed vector %j",
  async (text) => {
    expect(distancesOf(await read(text, { kind: "matrix" })).join(" ")).toBe(DISTANCES);
    expect((await read(text)).warnings).toEqual([expect.stringContaining('`kind: "matrix"`')]);
    await expectRefusal(read(text.replace("6", "6.5")), "AMBIGUOUS_INPUT", "condensed", "`kind: ");
  },
);

test.each(["a,1,1,1\nb,2,2,INF-1\nc,LNF,LNF,1\n", "FILE,p,q,r\na,1,1,1\nb,2,2,-\nc,3,,\n"])(
  "takes no triangle from the gaps in %j",
  async (text) => expect((await read(text)).kind).toBe("profiles"),
);

test("reads matrices of one and of two items", async () => {
  expect(distancesOf(await read(",a\na,0\n"))).toEqual([[0]]);
  for (const text of [",a,b\na,0,7\nb,7,0\n", ",a,b\na,,7\nb,7,\n", ",a,b\na,0,\nb,7,0\n"]) {
    expect(distancesOf(await read(text)).join(" ")).toBe("0,7 7,0");
  }
});

test("reads a matrix that is larger than the sample", async () => {
  const row = (cellAt) => Array.from({ length: 600 }, (_, j) => cellAt(j)).join();
  const { size, dissimilarity } = await read(
    `,${row((j) => j)}\n${lines(600, (i) => `${i},${row((j) => Math.abs(i - j))}`)}`,
  );
  expect([size, dissimilarity.distance(599, 7)]).toEqual([600, 592]);
});

test("allows Infinity, and rounding", async () => {
  const dataset = await read(",a,b,c\na,-2e-16,0.30000000000000004,Inf\nb,0.3,2e-16,1\nc,inf,1,0\n");
  expect(distancesOf(dataset)[1]).toEqual([0.30000000000000004, 0, 1]);
  expect(distancesOf(dataset)[0][2]).toBe(Infinity);
  expect(dataset.warnings).toEqual([expect.stringContaining("rounding")]);
});

test("names the first pair that is not symmetric", () =>
  expectRefusal(
    read(",a,b,c\na,0,1,2\nb,1,0,3\nc,9,8,0\n"),
    "NOT_SYMMETRIC",
    'line 2 ("a") to line 4 ("c") is 2, but back is 9',
  ));

test("names a bad cell on the diagonal", () =>
  expectRefusal(read(",a,b,c\na,nil,1,2\nb,1,0,3\nc,2,3,0\n"), "BAD_CELL", 'Line 2, column 2: "nil"'));

test("takes similarities neither for distances nor for measurements", async () => {
  const text = ",a,b\na,1,0.5\nb,0.5,1\n";
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", "diagonal", '`kind: "table"`');
  await expectRefusal(read(text, { kind: "matrix" }), "BAD_DISTANCE", '"a"', "itself");
});

test.each([
  ["a negative distance", ",a,b\na,0,-1\nb,-1,0\n", "BAD_CELL", 'Line 2, column 3: "-1"'],
  ["a gap", ",a,b,c\na,0,1,NA\nb,1,0,3\nc,2,3,0\n", "BAD_CELL", 'Line 2, column 4: "NA"'],
  ["a short row", ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3\n", "RAGGED_ROWS", "Line 4 has 2 distances"],
  ["a missing row", ",a,b,c\na,0,1,2\nb,1,0,3\n", "RAGGED_ROWS", "2 rows of 3"],
  ["rows in another order", ",a,b,c\nb,1,0,3\na,0,1,2\nc,2,3,0\n", "BAD_FILE", "same order"],
  ["a condensed vector of the wrong length", "1\n2\n3\n4\n", "RAGGED_ROWS", "4 is no such number"],
])("refuses %s", (_, text, code, part) => expectRefusal(read(text, { kind: "matrix" }), code, part));

test("warns of a matrix that has another column of numbers among its own", async () => {
  const { warnings } = await read("c,year,b,a,name\n2,2020,1,0,a\n3,2021,0,1,b\n0,2020,3,2,c\n");
  expect(warnings).toEqual([expect.stringContaining('`kind: "matrix"`')]);
});

test("takes numbers beside rows that are lists for their labels", async () => {
  const text = '[{"row":[0,2,3],"id":7},{"row":[2,0,4],"id":5},{"row":[3,4,0],"id":9}]';
  const dataset = await read(text, { kind: "matrix" });
  expect([dataset.labels, distancesOf(dataset)[1]]).toEqual([
    ["7", "5", "9"],
    [2, 0, 4],
  ]);
});
