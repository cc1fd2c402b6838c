import { expect, test } from "vitest";
import { joinMetadata, read, readMetadata } from "../../src/index.js";
import { expectRefusal, lines } from "../support.js";

const columnOf = async (cells, name = "x") => {
  const { columns, warnings } = await readMetadata(
    `id\t${name}\n${lines(cells.length, (at) => `s${at}\t${cells[at]}`)}`,
  );
  return { ...columns[1], warnings };
};
const toDays = (times) => Array.from(times, (time) => new Date(time).toJSON()?.slice(0, 10));

test("keeps the columns that were left out, when asked", async () => {
  const text = ',id,x,town,zip,v\n0,a,1.5,Ely,00501,"[1,2]"\n1,b,2.5,,12345,"[3,4]"\n';
  expect((await read(text)).metadata).toBeUndefined();
  expect((await read(text, { keepMetadata: true })).metadata).toEqual([
    { name: "x", type: "number", texts: ["1.5", "2.5"], values: Float64Array.of(1.5, 2.5) },
    { name: "town", type: "text", texts: ["Ely", ""] },
    { name: "zip", type: "text", texts: ["00501", "12345"] },
  ]);
});

test("gives a bare year or month its first and its last day", async () => {
  const { type, values, ends } = await columnOf([
    "21/11/2021",
    "2021",
    "2020-02",
    "Mar 2019",
    "2018-XX-XX",
    "NA",
    "unknown",
  ]);
  expect(type).toBe("date");
  expect(toDays(values)).toEqual([
    "2021-11-21",
    "2021-01-01",
    "2020-02-01",
    "2019-03-01",
    "2018-01-01",
    undefined,
    undefined,
  ]);
  expect(toDays(ends)).toEqual([
    "2021-11-21",
    "2021-12-31",
    "2020-02-29",
    "2019-03-31",
    "2018-12-31",
    undefined,
    undefined,
  ]);
});

test("takes years for numbers, unless the column is called a date", async () => {
  expect([
    (await columnOf(["2020", "2021"])).type,
    (await columnOf(["2020", "2021"], "collection_date")).type,
  ]).toEqual(["number", "date"]);
});

test("keeps dates that could be either way round as text, and names the option", async () => {
  expect(await columnOf(["01/02/2024", "03/04/2024"])).toMatchObject({
    type: "text",
    warnings: [expect.stringContaining('`dateOrder: "dmy"`')],
  });
});

test("asks nothing about a table of text, and hands back a saved tree", async () => {
  const { key, columns } = await readMetadata("sample\tMST-4x1.0\na\tcluster_1\nb\t1,234\n");
  expect([key, columns.map(({ texts }) => texts)]).toEqual([
    "sample",
    [
      ["a", "b"],
      ["cluster_1", "1,234"],
    ],
  ]);
  expect((await readMetadata('{"version":1,"format":"primlink-tree"}')).kind).toBe("tree");
});

test.each([
  "country,strain,age\nChad,b,30\nPeru,a,4\nFiji,z,5\n",
  '[{"country":"Chad","strain":"b","age":30},{"country":"Peru","strain":"a","age":4},{"country":"Fiji","strain":"z","age":5}]',
])("finds the key, and counts what has no partner: %.20s", async (text) => {
  expect(joinMetadata(await readMetadata(text, { name: "m" }), ["a", "b", "c"])).toEqual({
    key: "strain",
    remarks: ["ITEMS_WITHOUT_METADATA", "METADATA_WITHOUT_ITEMS"].map((code) =>
      expect.objectContaining({ code }),
    ),
    columns: [
      { name: "country", type: "text", texts: ["Peru", "Chad", ""] },
      { name: "age", type: "number", texts: ["4", "30", ""], values: Float64Array.of(4, 30, Number.NaN) },
    ],
    warnings: ["1 item has no row in m: c.", "1 row of m has no item: z."],
  });
});

const join = async (text, labels, options?) => joinMetadata(await readMetadata(text), labels, options);

test("joins by the column that is named, and keeps 007 apart from 7", async () => {
  const { columns } = await join("id,other\n7,007\n007,7\n", ["007", "7"], { key: "OTHER" });
  expect(columns[0].texts).toEqual(["7", "007"]);
});

test("allows a row to come again only with the same values", async () => {
  expect((await join(",id,town\n0,a,Ely\n1,a,Ely\n", ["a"])).columns.at(-1).texts).toEqual(["Ely"]);
  await expectRefusal(
    join("id,town\na,Ely\na,Rye\n", ["a"]),
    "BAD_METADATA",
    '"a"',
    '"Ely" in line 2',
    '"Rye" in line 3',
  );
  await expectRefusal(join("id,dose\na,1\na,2\n", ["a"]), "BAD_METADATA", '"dose"');
});

test("loses neither of two columns with one name", async () => {
  const beside = ["town", "age"].map((name) => ({ name, type: "text", texts: ["Ely"] }));
  const { columns, warnings } = await join("id,town,age\na,Ely,4\n", ["a"], { beside });
  expect([columns.map(({ name }) => name), warnings.length]).toEqual([["town", "age", "age_2"], 1]);
});

test("refuses a join that cannot be made", async () => {
  await expectRefusal(join("id,x\np,1\n", ["a"]), "BAD_METADATA", "No column");
  await expectRefusal(join("id,x\na,1\n", ["a"], { key: "name" }), "BAD_OPTION", "`metadataKey`", "id, x");
  await expectRefusal(join("id,x\na,1\n", undefined), "BAD_OPTION", "`labels`");
});
