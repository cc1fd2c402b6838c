import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, questionFrom, readRows } from "../support.js";

const VECTORS = [
  [0.5, -1, 2.25],
  [3.5, 4.5, 0],
];
const SPELLINGS = {
  JSON: (v) => `[${v.join(", ")}]`,
  Postgres: (v) => `{${v}}`,
  NumPy: (v) => `[ ${v.map((x) => (x % 1 ? x : `${x}.`)).join("  ")} ]`,
  "wrapped NumPy": (v) => `[${v.map((x) => x.toExponential(2)).join("\n  ")}]`,
  "NumPy's scalars": (v) => `[${v.map((x) => `np.float32(${x})`).join(", ")}]`,
  "a call": (v) => `array([${v.join(", ")}], dtype=float32)`,
  "a batch of one": (v) => `[[${v}]]`,
  R: (v) => `c(${v.join(", ")})`,
  "a tuple": (v) => `(${v.join(", ")})`,
  "bare numbers": (v) => v.join(" "),
  sparsevec: (v) => `{${v.flatMap((x, at) => (x ? `${at + 1}:${x}` : []))}}/3`,
};

test.each(Object.entries(SPELLINGS))(
  "takes a vector spelt as %s for the only feature, wherever it sits",
  async (_, spell) => {
    for (const delimiter of ",\t;") {
      for (const at of [0, 1, 2]) {
        const rows = [
          ["id", "tokens"],
          ["a", 33],
          ["b", 12],
        ];
        const cells = ["embedding", ...VECTORS.map((vector) => `"${spell(vector)}"`)];
        const text = rows.map((row, line) => row.toSpliced(at, 0, cells[line]).join(delimiter)).join("\n");
        const { items, labels, warnings } = await read(text);
        expect([[...items.data], labels, warnings], text).toEqual([VECTORS.flat(), ["a", "b"], []]);
      }
    }
  },
);

test.each([
  "7\t[0.5,-1,2.25]\n9\t[3.5,4.5,0]\n",
  "7,[0.5,-1,2.25]\n9,[3.5,4.5,0]\n",
  "7 [0.5 -1 2.25]\n9 [3.5 4.5 0]\n",
  "7|{0.5,-1,2.25}\n9|{3.5,4.5,0}\n",
  "[0.5,-1,2.25]\tp\n[3.5,4.5,0]\tq\n",
  "[0.5 -1 2.25]\n[3.5 4.5 0]\n",
  '7\t"Yes" she said\t[0.5,-1,2.25]\n9\tNo\t[3.5,4.5,0]\n',
  '[{"id":7,"v":"[0.5,-1,2.25]"},{"id":9,"v":"[3.5,4.5,0]"}]',
])("reads the vectors in %j", async (text) => expect(await readRows(text)).toEqual(VECTORS));

test.each([", ", "\n "])("reads many long vectors that are joined by %j", async (mark) => {
  const vector = (row) => Array.from({ length: 900 }, (_, at) => row + at / 8);
  const rows = await readRows(`id,n,v\n${lines(30, (row) => `s${row},5,"[${vector(row).join(mark)}]"`)}`);
  expect(rows).toEqual(Array.from({ length: 30 }, (_, row) => vector(row)));
});

const TABLE = 'id,n,v\na,5,"[1,2]"\nb,6,"[3,4]"\n';

test.each([
  [{ columns: ["n"] }, "5 6"],
  [{ columns: ["n", "v"] }, "5,1,2 6,3,4"],
  [{ columns: ["3"] }, "1,2 3,4"],
  [{ columns: ["v[1]"] }, "2 4"],
  [{ exclude: ["v"] }, "5 6"],
  [{ takes: "tokens" }, "1,2 3,4"],
  [{ takes: "places", columns: ["v"] }, "1,2 3,4"],
])("heeds %j", async (options, rows) => expect((await readRows(TABLE, options)).join(" ")).toBe(rows));

test("counts a vector's elements among the columns of JSON", async () => {
  expect(await readRows('[{"id":"a","v":[1,2,3]},{"id":"b","v":[4,5,6]}]', { columns: ["2-3"] })).toEqual([
    [1, 2],
    [4, 5],
  ]);
});

test("serves matrices and profiles too", async () => {
  expect(distancesOf(await read('id,v\na,"[0,7]"\nb,"[7,0]"\n', { kind: "matrix" }))[0]).toEqual([0, 7]);
  expect(distancesOf(await read('id,v\na,"[1,2,0]"\nb,"[1,3,4]"\n', { kind: "profiles" }))[0]).toEqual([
    0, 1,
  ]);
});

test("asks which of two vectors to use", async () => {
  const { choices } = await questionFrom(read('title,body\n"[1,2]","[5,6]"\n"[3,4]","[7,8]"\n'));
  expect(choices.map(({ options }) => options)).toEqual([{ columns: ["title"] }, { columns: ["body"] }]);
});

test.each([
  '"[1, 2, 3]"|"[4]"|"[5, 6]"',
  '"(48.1, 11.5)"|"(52.5, 13.4)"|"(1.5, 2.5)"',
  '"(0,5]"|"(5,10]"|"(0,5]"',
  "[1]|[2]|[3]",
])("takes no vectors from the notes %s", async (notes) =>
  expect(await readRows(`x,note\n${lines(3, (at) => `${at}.5,${notes.split("|")[at]}`)}`)).toEqual([
    [0.5],
    [1.5],
    [2.5],
  ]),
);

test.each([
  ['"[1.5,2,3]"', "RAGGED_ROWS", 'Line 3 has 3 values in "v"'],
  ["", "RAGGED_ROWS", 'Line 3 has 0 values in "v"'],
  ['"[1.5,nan]"', "BAD_CELL", 'Line 3, column 2 ("v[1]"): "nan"'],
  ["failed", "BAD_CELL", '"failed" is not a vector'],
])("refuses the vector %j", (cell, code, part) =>
  expectRefusal(read(`n,v\n5,"[1.5,2]"\n6,${cell}\n7,"[3,4]"\n`), code, part),
);

test("refuses a vector that NumPy abridged", () =>
  expectRefusal(
    read("n,v\n5,[0.1 0.2 0.3 ... 0.4 0.5 0.6]\n6,[0.1 0.2 0.3 ... 0.4 0.5 0.7]\n"),
    "BAD_CELL",
    "tolist()",
  ));

test.each(["#", '"', '"the', "//", ",", "1984"])("takes %s for a word among word vectors", async (word) => {
  for (const top of ["", "4 2\n"]) {
    const { labels, items } = await read(`${top}the 0.1 0.2 \n${word} 0.3 0.4 \nof 0.5 0.6 \nto 0.7 0.8 \n`);
    expect([labels, items.columns]).toEqual([["the", word, "of", "to"], 2]);
  }
});
