import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, readRows } from "../support.js";

test.each([
  ["no header", "a,1.5,2.5\nb,3.5,4.5\n"],
  ["a title", "Trees of 2024\n\nname,x,y\na,1.5,2.5\nb,3.5,4.5\n"],
  ["a title that a spreadsheet padded", "Trees,,\n,,\nname,x,y\na,1.5,2.5\nb,3.5,4.5\n"],
  ["a title as wide as the table", "Trees, north, old\n\nname,x,y\na,1.5,2.5\nb,3.5,4.5\n"],
  ["export details", "Exported,today\nRows,2\nBy,hand\nFor,us\nname,x,y\na,1.5,2.5\nb,3.5,4.5\n"],
  ["comments", "# one, two, three\n# more\nname,x,y\na,1.5,2.5\n# a remark\nb,3.5,4.5\n"],
  ["a commented header", "# made today by us\n# name x y\na 1.5 2.5\nb 3.5 4.5\n"],
  ["R's short header", '"x" "y"\n"a" 1.5 2.5\n"b" 3.5 4.5\n'],
  ["R's empty corner", '"","x","y"\n"a",1.5,2.5\n"b",3.5,4.5\n'],
  ["pandas' index", ",name,x,y\n0,a,1.5,2.5\n1,b,3.5,4.5\n"],
  ["pandas' index, saved twice", ",Unnamed: 0,name,x,y\n0,0,a,1.5,2.5\n1,1,b,3.5,4.5\n"],
  ["R's row names, saved twice", '"","X","name","x","y"\n"1",1,"a",1.5,2.5\n"2",2,"b",3.5,4.5\n'],
  ["pandas' numbered columns", ",0,1\na,1.5,2.5\nb,3.5,4.5\n"],
  ["wavelengths as names", "sample,400.5,402.5\na,1.5,2.5\nb,3.5,4.5\n"],
])("finds the table with %s", async (_, text) => {
  const { items, labels } = await read(text);
  expect([...items.data]).toEqual([1.5, 2.5, 3.5, 4.5]);
  expect(labels).toEqual(["a", "b"]);
});

test.each([
  ["one value", "7\n", "7"],
  ["one row", "1,2,3\n", "1,2,3"],
  ["repeated values", "5\n5\n5\n8\n8\n", "5 5 5 8 8"],
  ["a pair of equal values", "5\n5\n", "5 5"],
  ["three values", "2\n9\n10\n", "2 9 10"],
  ["points on a diagonal", "0,0\n2,2\n4,4\n", "0,0 2,2 4,4"],
  ["the point (0, 1)", "0,1\n1,0\n5,5\n", "0,1 1,0 5,5"],
  ["labels that look like names", "id_1,1,2\nid_2,3,4\n", "1,2 3,4"],
  ["labels that look like comments", "#1,1,2\n#2,3,4\n", "1,2 3,4"],
  ["numbers below a title of two words", "My results\n\n1 2 3\n4 5 6\n", "1,2,3 4,5,6"],
  ["identical rows", "0,0,0\n0,0,0\n0,0,0\n", "0,0,0 0,0,0 0,0,0"],
])("loses no row of %s", async (_, text, rows) => {
  expect((await readRows(text)).join(" ")).toBe(rows);
});

test("says what it passed over", async () => {
  const { account } = await read("Trees\nname,x,y\na,1,2\n# gone\nb,3,4\n");
  expect(account.format).toBe("comma-separated, 1 title line skipped, 1 comment line skipped");
});

test.each(["country,1990,2000\nPeru,5,6\nChad,7,8\n", "0,1,2\n5,6,7\n7,8,9\n", "a,1,oops\nb,2,3\nc,4,5\n"])(
  "asks whether the first line of %j is a header",
  async (text) => {
    await expectRefusal(read(text), "AMBIGUOUS_INPUT", "Line 1", "`header: true`", "`header: false`");
    expect((await read(text, { header: true, kind: "table" })).size).toBe(2);
  },
);

test("skips the lines that it is told to, and still counts them", async () => {
  const { describe } = await read('1,2,3\n"open\nx,y\n5,6\n', { skip: 2 });
  expect(describe(0)).toBe("line 4");
});

test.each([
  ["a short row", "x,y\n1,2\n3\n4,5\n", "Line 3 has 1 cell"],
  ["a short last row", "x,y\n1,2\n3\n", "Line 3 has 1 cell"],
  ["a long row", "x,y\n1,2\n3,4,5\n", "Line 3 has 3 cells"],
  ["a short first row", "1,2\n3,4,5\n6,7,8\n", "Line 1 has 2 cells"],
  ["a header that is too wide", "id,x,y\n1,2\n3,4\n", "Line 1 has 3 cells"],
  ["a late row", `${lines(3000, () => "1.5,2")}1\n`, "Line 3001 has 1 cell"],
])("refuses %s", (_, text, part) => expectRefusal(read(text), "RAGGED_ROWS", part));
