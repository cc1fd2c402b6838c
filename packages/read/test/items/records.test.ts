import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, questionFrom, readSheet } from "../support.js";

const column = (cells) => `id,x\n${lines(cells.length, (at) => `s${at},"${cells[at]}"`)}`;
const valuesOf = async (cells, options = {}) =>
  (await read(column(cells), { takes: "records", ...options })).items.map(({ x }) => x);
const as = (type) => ({ fields: () => [{ column: "x", as: type }] });
const days = async (cells, options = {}) =>
  (await valuesOf(cells, { ...as("date"), ...options })).map((date) => date?.toISOString());

test.each([
  [["0123", "123"]],
  [["12345678901234567891", "12345678901234567892"]],
  [["1984", "Dune"]],
  [["+4930123", "5"]],
  [[...Array(1500).fill("7"), "007"]],
])("keeps a column as text where numbers would lose something: %#", async (cells) =>
  expect(await valuesOf(cells)).toEqual(cells),
);

test("reads numbers that lose nothing", async () => {
  expect(await valuesOf(["1.50", "-0.5", "1e+21", "0", "NA"])).toEqual([1.5, -0.5, 1e21, 0, null]);
});

test("says why a column that is mostly numbers is text", async () => {
  const { items, warnings } = await read(column(["1984", "2001", "Dune"]), { takes: "records" });
  expect([items[0].x, warnings]).toEqual(["1984", [expect.stringContaining('"Dune"')]]);
});

test("keeps the types that JSON gives", async () => {
  const records = [
    { id: 1, phone: "0123", code: "NA", tags: ["a", "b"], sizes: [1], note: " ", isOpen: true, n: null },
    { id: 2, phone: "123", code: "7", tags: [], sizes: [2, 3], note: "", isOpen: false, n: 1.5 },
  ];
  expect((await read(JSON.stringify(records), { takes: "records" })).items).toEqual(records);
});

test("leaves out numbers that a container calls text, unless there are no others", async () => {
  const beside = await read('[{"x":1,"phone":"0123"},{"x":2,"phone":"0123"}]');
  expect([beside.account.used, beside.warnings]).toEqual([["x"], [expect.stringContaining("phone")]]);
  expect((await read('[{"x":"1","y":"2"},{"x":"3","y":"4"}]')).account.used).toEqual(["x", "y"]);
});

const CASES = 'id,lat,onset,kind,v,seen\nc1,48.5,21/11/2021,7,"[1,2]",x\nc2,NA,02/03/2022,007,,y\n';

test("reads only the fields that are named, each as it is asked for", async () => {
  const fields = (names) => [
    { column: names[1], as: "number" },
    { column: "onset", as: "date" },
    { column: "kind", as: "text" },
    { column: "v", as: "number" },
  ];
  const dataset = await read(CASES.replace("[1,2]", "[1.5,2]"), {
    takes: "records",
    fields,
    keepMetadata: true,
  });
  expect(dataset.items).toEqual([
    { lat: 48.5, onset: new Date("2021-11-21"), kind: "7", v: Float64Array.of(1.5, 2) },
    { lat: null, onset: new Date("2022-03-02"), kind: "007", v: null },
  ]);
  expect(dataset.labels).toEqual(["c1", "c2"]);
  expect(dataset.metadata.map(({ name, isFeature }) => (isFeature ? name.toUpperCase() : name))).toEqual([
    "LAT",
    "ONSET",
    "KIND",
    "seen",
  ]);
});

test("gives every column but the labels its own type, if none is named", async () => {
  const options = { takes: "records", fields: () => undefined, exclude: ["v"] };
  const typesOf = ({ fields }) => fields.map(({ name, type }) => `${name}:${type}`).join(" ");
  expect(typesOf(await read(CASES, options))).toBe("lat:number onset:date kind:text seen:text");
  const rows = [["c1", 5n, new Date(0), "2021-11-21", true, ["a"], null]];
  const typed = await readSheet(
    { names: ["id", "n", "at", "on", "is", "tags", "v"], batches: [{ rows }] },
    options,
  );
  expect(typesOf(typed)).toBe("n:number at:date on:date is:boolean tags:list");
});

test("reads a second file's fields as the first's", async () => {
  const like = await read(CASES, { takes: "records", fields: () => undefined, exclude: ["v", "seen"] });
  const { items } = await read("kind,id,onset,lat\n7,c3,01/02/2023,1\n", { like });
  expect(items).toEqual([{ lat: 1, onset: new Date("2023-02-01"), kind: "7" }]);
});

test.each([
  "2021-11-21",
  "2021/11/21",
  "20211121",
  "21.11.2021",
  "11/21/21",
  "21-Nov-21",
  "21NOV2021",
  "Sun, 21 Nov 2021",
  "November 21st, 2021",
  "2021-11-21 00:00:00",
  "2021-11-21T01:30+01:30",
  "11/21/2021 12:00 AM",
  "1637452800000",
])("reads the date %s", async (date) =>
  expect(await days([date, ""])).toEqual(["2021-11-21T00:00:00.000Z", undefined]),
);

test("asks about day and month only if no date in the whole column settles them", async () => {
  const open = Array(1200).fill("01/02/2024");
  const { choices } = await questionFrom(read(column(open), { takes: "records", ...as("date") }));
  const answers = await Promise.all(
    choices.map(async ({ options }) => (await days(open, options))[0].slice(0, 10)),
  );
  expect(answers).toEqual(["2024-02-01", "2024-01-02"]);
  expect((await days([...open, "01/13/2024"]))[0]).toContain("2024-01-02");
  expect((await days(["03/03/2024"]))[0]).toContain("2024-03-03");
});

test.each([
  [["2021-02-30"], "is not a date"],
  [["2021-11-21", "2021"], 'Line 3, column 2 ("x"): "2021" names no day'],
  [["13/01/2024", "14/01/2024", "01/13/2024"], "`dateOrder`"],
])("refuses the dates %j", (cells, part) =>
  expectRefusal(read(column(cells), { takes: "records", ...as("date") }), "BAD_CELL", part),
);

test("refuses text in a field of numbers", () =>
  expectRefusal(
    read(column(["1", "tall"]), { takes: "records", ...as("number") }),
    "BAD_CELL",
    "Line 3",
    '"tall"',
  ));

test("finds the header above dates, and labels items by a name that is also a field", async () => {
  const dataset = await read("name,on\noak,2024-03-01\nelm,2024-03-04\n", {
    takes: "records",
    fields: () => [{ column: "name", as: "text" }],
  });
  expect([dataset.items, dataset.labels]).toEqual([
    [{ name: "oak" }, { name: "elm" }],
    ["oak", "elm"],
  ]);
});
