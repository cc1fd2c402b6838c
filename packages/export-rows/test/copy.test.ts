import { gzipSync } from "node:zlib";
import { cluster } from "@primlink/core";
import { read } from "@primlink/read";
import { describe, expect, test } from "vitest";
import { rows } from "../src/index.js";
import { textOf, write } from "./write.js";

const FIRST = { keep: "first" };

describe("delimited text", () => {
  const HEADER = "id,x,note";
  const RECORDS = [
    'a,0,"=1+1"',
    'b,0.50,"two\n\nlines, ""quoted""\n# so"',
    "c, 1e1 , spaced ",
    "d,10,é",
    'e,20,"x\ny"',
  ];

  test.each(["\n", "\r\n", "\r"])(
    "keeps its bytes under %j, without titles, comments and blank lines",
    async (end) => {
      const [a, b, c, d, e] = RECORDS;
      const file = ["\ufeffMy title", "", HEADER, a, "", b, ",,", '# a "remark"', c, d, e].join("\n");
      const ended = (text) => text.replaceAll("\n", end);
      const bytes = Buffer.from(ended(file));
      expect(await textOf(bytes, { keep: "last" })).toBe(ended(`\ufeff${[HEADER, b, d, e].join("\n")}`));
      expect(await textOf(gzipSync(bytes))).toBe(
        ended(`\ufeff${HEADER},height_1\n${a},1\n${b},1\n${c},2\n${d},2\n${e},3`),
      );
    },
  );

  test("is cut rightly wherever its chunks end", async () => {
    for (let pad = 0; pad < 12; pad++) {
      const lines = ["id,x,note", `a,0,${"y".repeat(65_513 + pad)}`, "😀,5,é", "c,5,z", "d,9,z", ""];
      const { chunks } = await write(Buffer.from(lines.join("\r\n")), FIRST);
      expect(chunks.join("")).toBe(lines.toSpliced(3, 1).join("\r\n"));
    }
  });

  test.each([
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), {}],
    ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(), {}],
    ["Windows-1252", (text) => Buffer.from(text.replace("é", "é\x80"), "latin1"), {}],
    [
      "Shift_JIS",
      (text) => Buffer.from(text.replace("é", "\x95\x5c\x87\x90"), "latin1"),
      { encoding: "shift_jis" },
    ],
  ])("stays in %s", async (_, encode, reading) => {
    const source = encode("id;x\r\né;0\r\nb;1\r\n");
    expect((await write(source, FIRST, { reading })).bytes).toEqual(encode("id;x\r\né;0\r\n"));
    expect((await write(source, { as: "csv" }, { reading })).bytes).toEqual(
      encode("id;x;height_1\r\né;0;1\r\nb;1;1\r\n"),
    );
  });

  test.each([
    [
      "delimiters that trail",
      'id,x,note\na,0,,\nb,5,"p,q",\nc,9,,\n',
      'id,x,note,height_1\na,0,,1\nb,5,"p,q",2\nc,9,,3\n',
    ],
    ["R's short header", '"x" "y"\n"a" 0 1.5\n"b" 5 2.5\n', '"x" "y" height_1\n"a" 0 1.5 1\n"b" 5 2.5 2\n'],
    [
      "quotes that are inches",
      'x\tsize\n0\t5" disk\n\n5\t3" nail\n',
      'x\tsize\theight_1\n0\t5" disk\t1\n5\t3" nail\t2\n',
    ],
    ["one column", "x\n0\n5\n", "x,height_1\n0,1\n5,2\n"],
  ])("gets its clusters in line, despite %s", async (_, source, expected) => {
    expect(await textOf(source)).toBe(expected);
  });

  test("with no header gets none, and skipped lines stay out", async () => {
    const reading = { columns: ["2"], skip: 1, header: false };
    expect(await textOf("z,7\na,0\nb,5\n", {}, { reading })).toBe("a,0,1\nb,5,2\n");
  });
});

describe("JSON Lines", () => {
  const LINES = [
    '{ "id": 12345678901234567890, "x": 0.0, "m": {"a": [1, {}]} }',
    '{"id":2,"x":1,"t":"\\u00e9}"}',
    '{"x":5}  ',
  ];

  test("keep their bytes", async () => {
    const source = `${LINES[0]}\r\n\r\n${LINES[1]}\r\n${LINES[2]}`;
    expect(await textOf(source, FIRST)).toBe(`${LINES[0]}\r\n${LINES[2]}`);
    expect(await textOf(source)).toBe(
      `${LINES[0].slice(0, -1)},"height_1":1}\r\n${LINES[1].slice(0, -1)},"height_1":1}\r\n{"x":5,"height_1":2}  `,
    );
  });

  test("that were spread over lines come out one to a line", async () => {
    expect(await textOf('{\n "x": 0\n}\n\n{\n "x": 5\n}\n', FIRST)).toBe('{ "x": 0}\n{ "x": 5}\n');
  });

  test("of arrays get a further element", async () => {
    expect(await textOf('["id","x"]\n["a",0]\n["b",5]\n')).toBe(
      '["id","x","height_1"]\n["a",0,1]\n["b",5,2]\n',
    );
  });
});

test("plain lines are copied, and become a table to take clusters", async () => {
  const source = "  ab\r\n\r\nc,d\r\nlong line\r\n";
  const reading = { columns: undefined, takes: "strings", kind: "lines" };
  expect(await textOf(source, FIRST, { reading })).toBe("  ab\r\nlong line\r\n");
  expect(await textOf(source, {}, { reading })).toBe('  ab,1\n"c,d",1\nlong line,2\n');
  expect(await textOf(source, { as: "jsonl", keep: "last" }, { reading })).toBe(
    '{"text":"c,d"}\n{"text":"long line"}\n',
  );
});

test("a file that has changed is refused", async () => {
  const source = "id,x\na,0\nb,5\nc,9\n";
  for (const again of ["id,x\na,0\nb,5\n", "id,x\na,0\nbbbbb,5\n"]) {
    for (const as of ["csv", "jsonl"])
      await expect(write(source, { as }, { again })).rejects.toMatchObject({ code: "CHANGED_INPUT" });
  }
});

test("distances and streams have no rows to give back", async () => {
  const matrix = ",a,b\na,0,1\nb,1,0\n";
  await expect((await read(matrix, { name: "d.csv" })).readRows(matrix)).rejects.toThrow(
    /^d.csv holds distances/,
  );
  const stream = new Blob(["id,x\na,0\nb,1\n"]).stream();
  await expect((await read(stream)).readRows(stream)).rejects.toThrow(
    /is a stream, which cannot be read again/,
  );
});

test.each([
  [
    "svmlight",
    "# two\n1 3:0.5 7:1\n\n0 2:2 3:1 # b\n",
    { indices: [2, 3], values: [2, 1], target: 0, comment: "b" },
  ],
  ["FPS", "#FPS1\n#num_bits=8\n0f\ta\n10\tb\n", { id: "b", fingerprint: "10" }],
  [
    "ARFF",
    "@relation r\n@attribute x real\n@attribute kind {1,2}\n@data\n0.5,1\n% no\n7,2\n",
    { x: 7, kind: "2" },
  ],
  [
    "Matrix Market",
    "%%MatrixMarket matrix coordinate real general\n2 3 2\n1 1 4\n2 3 5\n",
    { indices: [2], values: [5] },
  ],
  ["a dense matrix", "%%MatrixMarket matrix array real general\n2 1\n4\n5\n", { column_1: 5 }],
])("the rows of %s come back as JSON Lines", async (_, text, last) => {
  const dataset = await read(text);
  const tree = await cluster({ size: 2, distance: () => 0 });
  const about = { rows: () => dataset.readRows(text) };
  let written = "";
  for await (const chunk of rows({ keep: "last" }).write(tree, [{ height: 1 }], about)) written += chunk;
  expect(JSON.parse(written)).toMatchObject(last);
});
