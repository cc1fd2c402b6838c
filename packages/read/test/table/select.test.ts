import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, readRows } from "../support.js";

const TABLE = "id,area,x,y,z\n11,north,1,2,3\n12,north,4,5,6\n";

test.each(["id", "ID", "", "sample_id", "PatientID", "zip_code", "Unnamed: 0", "index", "Sample"])(
  "takes a numeric first column headed %j for labels",
  async (name) => {
    const { account, labels } = await read(`${name},x,y\n70,1,2\n30,3,4\n`);
    expect([account.used, labels]).toEqual([
      ["x", "y"],
      ["70", "30"],
    ]);
  },
);

test.each(["width", "humid", "refractive index", "x"])("takes one headed %j for a feature", async (name) => {
  expect((await read(`${name},y\n70,1\n30,3\n`)).account.used).toEqual([name, "y"]);
});

test("makes a feature of no id column, wherever it stands and whichever is the label", async () => {
  const { account } = await read("name,x,batch_id,y,id\na,1,7,2,1\nb,3,7,4,2\n");
  expect(account).toMatchObject({ label: "name", used: ["x", "y"], leftOut: ["batch_id", "id"] });
  expect((await read(TABLE, { label: "area" })).account).toMatchObject({
    used: ["x", "y", "z"],
    leftOut: ["id"],
  });
  expect(await read(TABLE, { label: false })).toMatchObject({ labels: undefined, items: { columns: 3 } });
});

test("takes numbers with leading zeros for labels", async () => {
  expect((await read("007,1.5\n012,2.5\n")).labels).toEqual(["007", "012"]);
});

test("asks about a column that only counts the rows", async () => {
  const text = `plot,x\n${lines(12, (at) => `${at + 1},0.5`)}`;
  await expectRefusal(read(text), "AMBIGUOUS_INPUT", '"plot"', '`label: "1"`', '`columns: ["1-"]`');
  expect((await read(text, { label: "1" })).account.used).toEqual(["x"]);
  expect((await read(text, { columns: ["1-"] })).account.used).toEqual(["plot", "x"]);
});

test.each([
  [["z", "X"], "3,1 6,4"],
  [["3", "5"], "1,3 4,6"],
  [["3-4"], "1,2 4,5"],
  [["id", "4-"], "11,2,3 12,5,6"],
])("uses the columns %j", async (columns, rows) => {
  expect((await readRows(TABLE, { columns })).join(" ")).toBe(rows);
});

test("refuses a column that is absent, repeated or not one", async () => {
  await expectRefusal(read(TABLE, { columns: ["w"] }), "BAD_OPTION", '"w"', "id, area, x, y, z");
  await expectRefusal(read(TABLE, { label: "9" }), "BAD_OPTION", "`label`");
  await expectRefusal(read(TABLE, { columns: ["4-9"] }), "BAD_OPTION", "1 to 5");
  await expectRefusal(read(TABLE, { columns: ["x", "3"] }), "BAD_OPTION", "twice");
  await expectRefusal(read("x,x\n1,2\n", { columns: ["x"] }), "AMBIGUOUS_INPUT", "Columns 1, 2");
});

test("warns of a column of numbers with units", async () => {
  expect((await read("name,x,share\na,1,5%\nb,2,7%\n")).warnings).toEqual([
    expect.stringContaining('"share" was left out'),
  ]);
});

test.each(["latitude,longitude", "Lat,Lng", "decimalLatitude,decimalLongitude", "pickup_lat,pickup_lon"])(
  "finds places under %s, in either order",
  async (names) => {
    const reversed = names.split(",").reverse().join();
    expect(await readRows(`size,${names}\n9,50.5,-4\n`, { takes: "places" })).toEqual([[50.5, -4]]);
    expect(await readRows(`${reversed},size\n-4,50.5,9\n`, { takes: "places" })).toEqual([[50.5, -4]]);
  },
);

test("does not guess which of two columns is latitude", async () => {
  await expectRefusal(read("x,y\n-4,50\n", { takes: "places" }), "AMBIGUOUS_INPUT", "`columns`");
  expect(await readRows("x,y\n-4,50\n", { takes: "places", columns: ["y", "x"] })).toEqual([[50, -4]]);
  expect(await readRows("lon,lat\n-4,50\n", { takes: "places", columns: ["lon", "lat"] })).toEqual([
    [50, -4],
  ]);
});
