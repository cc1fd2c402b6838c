import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, npy, readFields, readRows } from "../support.js";

const TURN = { transpose: true };
const ROWS = [
  [1, 3, 5],
  [2, 4, 6.5],
];

test.each([
  ["# From a program\n#OTU ID\tp\tq\ttaxonomy\na\t1\t2\tk__A; p__B\nb\t3\t4\tk__A\nc\t5\t6.5\tk__C\n", {}],
  ["p,q\n1,2\n3,4\n5,6.5\n", {}],
  ['"p" "q"\n"1" 1 2\n"2" 3 4\n"3" 5 6.5\n', {}],
  ["symbol;Entrez_Id;p;q\na;71;1;2\nb;72;3;4\nc;9;5;6,5\n", {}],
  ["gene,length,p,q\na,700,1,2\nb,90,3,4\nx,9,9,9\nc,80,5,6.5\n", { exclude: ["length", "x"] }],
  ["gene,p,q,r\na,1,2,0\nb,3,4,0\nc,5,6.5,0\n", { columns: ["2-3"] }],
  ["id,p,q\na,1,2\ngroup,x,y\nb,3,4\nc,5,6.5\n", { truth: "group" }],
  ['[{"p":1,"q":2},{"p":3,"q":4},{"p":5,"q":6.5}]', {}],
])("takes the columns of %j for items", async (text, options) => {
  expect(await read(text, { ...TURN, ...options })).toMatchObject({ labels: ["p", "q"], warnings: [] });
  expect(await readRows(text, { ...TURN, ...options })).toEqual(ROWS);
});

test("turns what has no names", async () => {
  for (const source of [
    "1 2\n3 4\n5 6.5\n",
    npy("<f8", [3, 2], Float64Array.of(1, 2, 3, 4, 5, 6.5)),
    [
      [1, 2],
      [3, 4],
      [5, 6.5],
    ],
  ])
    expect(await readRows(source, TURN)).toEqual(ROWS);
});

test("turns profiles, categories and records", async () => {
  const profiles = await read("locus,p,q,r\nabc1,1,1,LNF\nabc2,2,3,LNF\nabc3,4,4,5\n", TURN);
  expect([profiles.kind, distancesOf(profiles)[0]]).toEqual(["profiles", [0, 1, 1]]);
  expect(await readRows("id,p,q\nrs1,AA,AB\nrs2,007,7\n", { ...TURN, takes: "tokens" })).toEqual([
    ["AA", "007"],
    ["AB", 7],
  ]);
  expect((await readFields("id,p,q\nx,1,2\ny,3,4\n", { y: "number" }, TURN)).items).toEqual([
    { y: 3 },
    { y: 4 },
  ]);
});

test("names a bad cell where the file has it", async () => {
  const text = "id,p,q,r\na,1,2,3\nb,4,NA,6\n";
  await expectRefusal(read(text, TURN), "BAD_CELL", 'Column 3, in the row "b"');
  expect((await read(text, { ...TURN, dropIncomplete: true })).labels).toEqual(["p", "r"]);
  await expectRefusal(read(">a\nAC\n", TURN), "BAD_OPTION", "`transpose`");
});

test("warns of a row of totals, and leaves it out when told", async () => {
  const text = "id,p,q\na,1,2\nb,3,4\nc,5,6.5\nTotal,9,12.5\n";
  const { doubts } = await read(text, TURN);
  expect(await readRows(text, { ...TURN, ...doubts[0].choices[0].options })).toEqual(ROWS);
});
