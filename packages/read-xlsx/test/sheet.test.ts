import { read } from "@primlink/read";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { xlsx } from "../src/index.js";

/** A workbook as .NET's libraries write one: with prefixes, absolute paths, and cells that do not say where they are. */
function workbook(rows, after = "") {
  const parts = {
    "xl/workbook.xml": '<x:workbook><x:sheets><x:sheet name="A &amp; B" r:id="r1"/></x:sheets></x:workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="r1" Target="/xl/worksheets/Data.xml"/></Relationships>',
    "xl/sharedStrings.xml":
      "<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></si><si><t/></si><si><t>a_x000D_b_x005F_x0041_</t></si></sst>",
    "xl/styles.xml":
      '<styleSheet><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/worksheets/Data.xml": `<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row}</x:row>`).join("\n")}</x:sheetData>${after}</x:worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}
const cell = (value, attributes = "") => `<x:c ${attributes}><x:v>${value}</x:v></x:c>`;
const text = (value) => `<x:c t="inlineStr"><x:is><x:t>${value}</x:t></x:is></x:c>`;
const open = (bytes) => read(bytes, { readers: [xlsx()], keepMetadata: true, name: "book.xlsx" });
const HEADER = ["id", "x", "y"].map(text).join("");

test("strings lose their guides and their escapes, and early dates the day that 1900 lacked", async () => {
  const rows = [
    cell(0, 't="s"') + cell(1) + cell(59, 's="1"'),
    cell(2, 't="s"') + cell(2) + cell(61, 's="1"'),
  ];
  const { labels, metadata, account } = await open(workbook([HEADER, ...rows]));
  expect(labels).toEqual(["東京", "a\rb_x0041_"]);
  expect(metadata[0].texts).toEqual(["1900-02-28", "1900-03-01"]);
  expect(account.format).toContain('"A & B"');
});

test("a value that is merged across a row of data stands for each column, and a title does not", async () => {
  const merges = '<x:mergeCells><x:mergeCell ref="A1:C1"/><x:mergeCell ref="B3:C4"/></x:mergeCells>';
  const rows = [text("Title"), HEADER, text("a") + cell(1.5), text("b"), text("c") + cell(2) + cell(3)];
  expect([...(await open(workbook(rows, merges))).items.data]).toEqual([1.5, 1.5, 1.5, 1.5, 2, 3]);
});

test("an error that an uncalculated formula causes names it", async () => {
  const rows = [
    text("a") + cell(1) + cell(2),
    `${text("b") + cell(2)}<x:c r="C3"><x:f>B3*2</x:f></x:c>`,
    text("c") + cell(4) + cell(8),
  ];
  await expect(open(workbook([HEADER, ...rows]))).rejects.toThrow(
    /Row 3, column 3.*The formula in C3 has no saved result/,
  );
});
