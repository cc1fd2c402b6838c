import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, readRows } from "../support.js";

test.each([
  ["commas", "name,x,y\nold oak,1.5,2\nelm,-3,4.25\n"],
  ["tabs", "name\tx\ty\nold oak\t1.5\t2\nelm\t-3\t4.25"],
  ["semicolons", "name;x;y\nold oak;1.5;2\nelm;-3;4.25\n"],
  ["bars", "name|x|y\nold oak|1.5|2\nelm|-3|4.25\n"],
  ["runs of spaces", '  name   x  y\n"old oak" 1.5     2 \n  elm   -3  4.25\n'],
  ["semicolons and decimal commas", "name;x;y\nold oak;1,5;2\nelm;-3;4,25\n"],
  ["tabs and decimal commas", "old oak\t1,5\t2\nelm\t-3\t4,25\n"],
  ["spaces and decimal commas", '"old oak" 1,5 2\nelm -3 4,25\n'],
  ["quoted decimal commas", 'name,x,y\nold oak,"1,5",2\nelm,-3,"4,25"\n'],
  ["spaces after commas", 'name, x, y\n "old oak" , 1.5, 2 \nelm, -3, "4.25"\n'],
  ["quotes everywhere", '"name","x","y"\n"old oak","1.5","2"\n"elm","-3","4.25"\n'],
  ["Excel's sep line", "sep=;\nname;x;y\nold oak;1,5;2\nelm;-3;4,25\n"],
  ["trailing delimiters", "name,x,y,\nold oak,1.5,2,\nelm,-3,4.25,\n"],
  ["trailing delimiters below the header only", "name,x,y\nold oak,1.5,2,\nelm,-3,4.25,\n"],
  ["blank rows", "\nname,x,y\n\nold oak,1.5,2\n  \n,,\nelm,-3,4.25\n,,\n\n\x1a"],
])("reads %s", async (_, text) => {
  const { items, labels } = await read(text);
  expect([...items.data]).toEqual([1.5, 2, -3, 4.25]);
  expect(labels).toEqual(["old oak", "elm"]);
});

test("is not misled by delimiters in labels", async () => {
  expect((await read("k;p;c,1\nk;p;d,2\n")).labels).toEqual(["k;p;c", "k;p;d"]);
  expect((await read("Run 1 2\t5\nRun 1 3\t6\n")).labels).toEqual(["Run 1 2", "Run 1 3"]);
  expect((await read("Oak, old\t5\nElm, new\t6\n")).labels).toEqual(["Oak, old", "Elm, new"]);
});

test("reads back any labels that a CSV writer quotes", async () => {
  const label = fc
    .string({ unit: fc.constantFrom(...'ab,;"\t\n #\\é'), maxLength: 6 })
    .map((text) => `x${text}x`);
  const property = fc.asyncProperty(
    fc.array(label, { minLength: 1, maxLength: 5 }),
    fc.constantFrom(",", ";", "\t"),
    async (labels, delimiter) => {
      const text = Papa.unparse([["name", "value"], ...labels.map((name, at) => [name, at + 0.5])], {
        delimiter,
      });
      expect((await read(text)).labels).toEqual(labels);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("reads the backslashes of R's write.table", async () => {
  expect((await read('"x" "y"\n"5\\" nail" 1 2\n"tack" 3 4\n')).labels).toEqual(['5" nail', "tack"]);
});

test("names the line of a quote that is never closed", async () => {
  await expectRefusal(read('name,x\na,1\n"b,2\nc,3\n'), "BAD_FILE", "Line 3", "quote");
  await expectRefusal(read('name,x\n"a" b,1\nc,3\n'), "BAD_FILE", "Line 2", "quote");
});

test("asks whether a comma is a decimal mark", async () => {
  const text = "a\t1,234\nb\t2,500\n";
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '"1,234"', '`decimal: "point"`');
  expect(await readRows(text, { decimal: "comma" })).toEqual([[1.234], [2.5]]);
  expect(await readRows(text, { decimal: "point" })).toEqual([[1234], [2500]]);
});

test.each(["1,05\n2,50\n", "height\n1,5\n2,25\n"])("asks whether %j has one column or two", async (text) => {
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '`decimal: "comma"`');
  expect((await read(text, { decimal: "," })).items).toMatchObject({ rows: 2, columns: 1 });
});

test("asks whether points between semicolons group thousands", async () => {
  const text = "a;1.075;75\nb;911;54\n";
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '"1.075"', '`decimal: "point"`');
  expect((await readRows(text, { decimal: "comma" }))[0]).toEqual([1075, 75]);
});

test("takes a number with the other mark for a bad cell", () =>
  expectRefusal(
    read("a;1,5\nb;2,5\nc;3.5\n"),
    "BAD_CELL",
    "Line 3, column 2",
    '"3.5"',
    '`decimal: "point"`',
  ));

test.each([
  ["flower,bed\nsetosa_1,bed 1\nsetosa_2,bed 2\n", undefined],
  ["flower name;bed\nsetosa_1;bed 1\nsetosa_2;bed 2\n", undefined],
  ["setosa_1,bed 1\nsetosa_2,bed 2\nsetosa_3,bed 2\n", "beds.csv"],
])("does not split %j at its spaces", async (text, name) => {
  const { labels } = await read(text, { name, takes: "tokens", header: !name });
  expect(labels.slice(0, 2)).toEqual(["setosa_1", "setosa_2"]);
});

test("splits at spaces where only the labels hold another mark", async () => {
  expect((await read("gi|1|a 0.5 1\ngi|2|b 1.5 2\n")).labels).toEqual(["gi|1|a", "gi|2|b"]);
});
