import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, inPieces, lines, questionFrom, readFields } from "../support.js";

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const textsOf = async (source, column = "text", options = {}) =>
  (await readFields(source, { [column]: "text" }, options)).items.map((item) => item[column]);
const CSV = { takes: "strings", name: "a.csv" };

test.each([",", ";", "\t"])("reads documents of thousands of lines between %j", async (mark) => {
  const documents = [
    lines(3000, (at) => ['He said "yes", 1; 2\t3', "", "# 4 5 6", '"q"', "a,b,c"][at % 5]).trim(),
    "short",
    `${"1, 2; 3 ".repeat(5000)}\nend`,
  ];
  const text = `id${mark}text${mark}n\n${lines(3, (at) => [`d${at}`, quoted(documents[at]), at].join(mark))}`;
  expect(await textsOf(inPieces(Buffer.from(text), 999))).toEqual(documents);
  const dataset = await read(text, CSV);
  expect([dataset.items, dataset.describe(1)]).toEqual([documents, 'line 3002 ("d1")']);
});

test("names the line of a quote that is never closed", () =>
  expectRefusal(textsOf(`id,text\na,b\nc,"d\n${"e,f\n".repeat(2000)}`), "BAD_FILE", "Line 3 opens a quote"));

test.each([
  ["title", ["red shoe", "red shoes", "blue winter coat"]],
  ["title", ["red shoe", "blue coat"]],
  ["first name", ["Jo Ann", "Al Bo"]],
  ["product", ["iPhone 13", "Pixel 7"]],
  ["who", ["Smith, Jo", "Smyth, Jo"]],
  ["post", ["#new shoes", '"Hello" she said', "a;b|c", "post"]],
])("reads the one column %j: %j", async (name, cells) => {
  expect(await textsOf(`${name}\n${cells.join("\n")}\n`, name)).toEqual(cells);
  expect((await read(`${name}\n${cells.join("\n")}\n`, { takes: "strings", columns: [name] })).items).toEqual(
    cells,
  );
});

test("finds the header of a CSV of one column, or asks", async () => {
  expect(await read("name\nSmith, Jo\nSmyth, Jo\nSmith, Jo\n", CSV)).toMatchObject({ size: 3, warnings: [] });
  for (const text of [
    "maker\nAcme Inc\nAcme\nAcme\nAcme\nAcme\n",
    "Yes, we can\nNo\nWell, well, well\nSo\nSo\nSo\n",
  ]) {
    const { choices } = await questionFrom(read(text, CSV));
    expect((await read(text, { ...CSV, ...choices[0].options })).items).toEqual(
      text.trim().split("\n").slice(1),
    );
  }
  expect((await read("text\na b\n", { takes: "strings" })).remarks).toMatchObject([
    { code: "HEADER_AS_ITEM" },
  ]);
});

test("still reads the one column that R writes beside its row names", async () => {
  expect(await textsOf('"x"\n"1" "a b"\n"2" "c"\n', "x")).toEqual(["a b", "c"]);
  expect((await readFields("x\na 0.5\nb 1.5\n", { x: "number" })).items).toEqual([{ x: 0.5 }, { x: 1.5 }]);
});

test("takes a row for the header if the metric names its cells", async () => {
  const { items } = await readFields("firm,street\nAcme,1 High St\nBolt,2 Low Rd\n", {
    firm: "text",
    street: "text",
  });
  expect(items[0]).toEqual({ firm: "Acme", street: "1 High St" });
  expect(await textsOf("doc\ttext\na\t1, 2, 3\nb\t4, 5, 6 and 7\n")).toEqual(["1, 2, 3", "4, 5, 6 and 7"]);
});

test.each([
  'id,text\n1,"a, b"\n2,c\n',
  'text,source\n"a, b",web\nc,book\n',
  '{"text": "a, b", "url": "x.org"}\n{"text": "c", "url": "y.org"}\n',
  '{"p": "a, b", "q": "c"}',
])("finds the column of text in %j", async (text) =>
  expect((await read(text, CSV)).items).toEqual(["a, b", "c"]),
);

test("asks which of several columns of text to measure", async () => {
  const text = "name,address\nAcme,1 High St\nBolt,2 Low Rd\n";
  const { choices } = await questionFrom(read(text, CSV));
  expect((await read(text, { ...CSV, ...choices[0].options })).items).toEqual(["Acme", "Bolt"]);
});

test("does not take documents with checksums for profiles", async () => {
  const text = `id,md5,sha,text\n${lines(2, (at) => `d${at},${"ab".repeat(16)},${"cd".repeat(20)},a b`)}`;
  expect(await textsOf(text)).toEqual(["a b", "a b"]);
});

test("passes over the titles above one column", async () =>
  expect(await textsOf("Stock list\n\ntext\nred shoe\nblue winter coat\n")).toEqual([
    "red shoe",
    "blue winter coat",
  ]));

test("does not part a house's number from its street", async () =>
  expect((await read("12, High St\n3, Low Rd\n", { ...CSV, header: false })).items).toEqual([
    "12, High St",
    "3, Low Rd",
  ]));
