import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, readRows } from "../support.js";

test.each(["oops", "NA", "NaN", "Infinity", "1e999", "#DIV/0!", "0x10", "3 cm", "-"])(
  "names the bad cell %j wherever it is",
  async (cell) => {
    for (const [rows, bad] of [
      [2, 0],
      [2, 1],
      [5, 0],
      [3000, 2500],
    ]) {
      const text = `name,x,y\n${lines(rows, (at) => `s${at},1.5,${at === bad ? cell : 2}`)}`;
      await expectRefusal(read(text), "BAD_CELL", `Line ${bad + 2}, column 3 ("y"): "${cell}"`);
    }
  },
);

test.each([
  ["an empty cell", "x,y\n1,2\n3,\n", 'Line 3, column 2 ("y"): an empty cell'],
  ["mostly bad cells", "x,y\n1,low\n2,low\n3,7\n", 'Line 2, column 2 ("y"): "low"'],
  ["nothing but NaN", "x,y\n1,NaN\n2,NaN\n", 'Line 2, column 2 ("y")'],
  [
    "a number after a thousand gaps",
    `x,y\n${lines(1500, () => "1.5,NA")}2,3\n`,
    'Line 2, column 2 ("y"): "NA"',
  ],
  ["an empty first cell", ",2,3\n1,3,4\n5,5,6\n", "Line 1, column 1: an empty cell"],
  ["a bad first cell", "x,y\noops,1\n2,3\n4,5\n", 'Line 2, column 1 ("x")'],
  ["a gap in a single column", 'x\n1\n""\n2\n', "Line 3, column 1"],
])("does not leave out a column that has %s", (_, text, part) => expectRefusal(read(text), "BAD_CELL", part));

test.each([
  ["units", "name,x,y\n,cm,kg\na,1,2\nb,3,4\n", "BAD_CELL", "units"],
  ["a repeated header", "x,y\n1,2\n3,4\nx,y\n5,6\n7,8\n", "BAD_CELL", "header is repeated"],
  ["totals", "name,x,y\na,1,2\nb,3,4.5\nTotal,4,6.5\n", "BAD_FILE", "Line 4 holds the totals"],
])("names a row of %s", (_, text, code, part) => expectRefusal(read(text), code, part));

test("reads true and false as 1 and 0 where there are no numbers", async () => {
  expect((await readRows("id,p,q\na,TRUE,FALSE\nb,False,False\n")).join(" ")).toBe("1,0 0,0");
  expect((await read("id,p,x\na,TRUE,1\nb,FALSE,2\n")).account.leftOut).toEqual(["p"]);
});

test("holds every value of a long file, with or without its size", async () => {
  const text = lines(30_000, (at) => `${at / 8},${-at}`);
  for (const source of [text, new Blob([text]).stream()]) {
    const { items } = await read(source);
    expect(items.data).toHaveLength(60_000);
    expect(items.data.every((value, at) => value === (at % 2 ? -(at >> 1) : at / 16))).toBe(true);
  }
});

test.each([1, 1e200, 1e-200])("standardizes columns at the scale %d", async (scale) => {
  const { items, warnings } = await read(`x,y\n${lines(3, (at) => `${(at + 1) * scale},0.1`)}`, {
    standardize: true,
  });
  expect([...items.data]).toEqual([-1, 0, 0, 0, 1, 0].map((value) => expect.closeTo(value, 12)));
  expect(warnings).toEqual([expect.stringContaining("never vary")]);
});

test("standardizes far from the origin", async () => {
  expect(await readRows("1000000001\n1000000002\n1000000003\n", { standardize: true })).toEqual([
    [-1],
    [0],
    [1],
  ]);
});
