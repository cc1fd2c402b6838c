import { expect, test } from "vitest";
import { textOf, write } from "./write.js";

const CSV = `id,x,zip,n,ok,v,note
=a,0.50,007,NA,True,"[1, 2.5]"," p\tq "
b,5,123,12,false,"[3, 4]",
`;

test("CSV becomes TSV with the same cells, and no guard", async () => {
  expect(await textOf(CSV, { as: "tsv", keep: "first" })).toBe(
    'id\tx\tzip\tn\tok\tv\tnote\n=a\t0.50\t007\tNA\tTrue\t[1, 2.5]\t" p\tq "\nb\t5\t123\t12\tfalse\t[3, 4]\t\n',
  );
});

const TYPED = `{"id":"=a","x":0.5,"zip":"007","n":null,"ok":true,"v":[1,2.5],"note":" p\\tq ","height_1":1}
{"id":"b","x":5,"zip":"123","n":12,"ok":false,"v":[3,4],"note":"","height_1":2}
`;

test("CSV gets the types that lose nothing", async () => {
  expect(await textOf(CSV, { as: "jsonl" })).toBe(TYPED);
  const { bytes } = await write(CSV, { as: "parquet" });
  expect(await textOf(bytes, { as: "jsonl", keep: "first" })).toBe(TYPED);
});

const RECORDS = [
  { x: 0, m: { a: [1, 2], b: "p" }, mixed: 1 },
  { x: 5, m: { a: [] }, mixed: "q", late: [{ c: true }] },
];

test("JSON records keep their nesting, and lack what they lacked", async () => {
  const expected = RECORDS.map((record) => `${JSON.stringify(record)}\n`).join("");
  for (const source of [RECORDS, JSON.stringify(RECORDS, null, 1), JSON.stringify({ data: RECORDS })])
    expect(await textOf(source, { keep: "first" })).toBe(expected);
  expect(await textOf(expected, { as: "csv", keep: "first" })).toBe(
    'x,m,mixed,late\n0,"{""a"":[1,2],""b"":""p""}",1,\n5,"{""a"":[]}",q,"[{""c"":true}]"\n',
  );
});

test("Parquet holds nested records, dates, long integers and float32 vectors", async () => {
  const records = RECORDS.map((record, at) => ({
    ...record,
    id: 2n ** 60n + BigInt(at),
    day: new Date("2024-01-02"),
    time: new Date(1_700_000_000_123 * at),
    v: Float32Array.of(0.1, at),
  }));
  const { bytes } = await write(records, { as: "parquet", keep: "first" });
  expect((await textOf(bytes, { as: "jsonl", keep: "first" })).split("\n")).toEqual([
    '{"x":0,"m":{"a":[1,2],"b":"p"},"mixed":"1","id":1152921504606846976,"day":"2024-01-02","time":"1970-01-01","v":[0.1,0],"late":null}',
    '{"x":5,"m":{"a":[],"b":null},"mixed":"q","id":1152921504606846977,"day":"2024-01-02","time":"2023-11-14T22:13:20.123Z","v":[0.1,1],"late":[{"c":true}]}',
    "",
  ]);
});

test("an array of strings or of rows has rows too", async () => {
  const reading = { columns: undefined };
  expect(
    await textOf(["a", "b", "long"], { keep: "last" }, { reading: { ...reading, takes: "strings" } }),
  ).toBe('{"text":"b"}\n{"text":"long"}\n');
  expect(
    await textOf(
      [
        [0, 0],
        [3, 4],
      ],
      { as: "csv" },
      { reading },
    ),
  ).toBe("0,0,1\n3,4,2\n");
});
