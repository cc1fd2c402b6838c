import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, readFields } from "../support.js";

const timesOf = async (...cells) =>
  (
    await readFields(
      `id;t\n${cells.map((cell, at) => `r${at};${cell}\n`).join("")}`,
      { t: "date" },
      { decimal: "point" },
    )
  ).items.map(({ t }) => t.toISOString());

test.each([
  ["1700000000", "2023-11-14T22:13:20.000Z"],
  ["1700000000.25", "2023-11-14T22:13:20.250Z"],
  ["-315619200", "1960-01-01T00:00:00.000Z"],
  ["1700000000123", "2023-11-14T22:13:20.123Z"],
  ["1700000000123000", "2023-11-14T22:13:20.123Z"],
  ["1700000000123000000", "2023-11-14T22:13:20.123Z"],
  ["20231114", "2023-11-14T00:00:00.000Z"],
  ["2023111422", "2023-11-14T22:00:00.000Z"],
  ["20231114221320", "2023-11-14T22:13:20.000Z"],
  ["14 Nov 2023 10:13 pm +01:30", "2023-11-14T20:43:00.000Z"],
  ["2023-11-14 24:00", "2023-11-15T00:00:00.000Z"],
  ["2016-12-31T23:59:60Z", "2017-01-01T00:00:00.000Z"],
])("reads %s as %s", async (cell, time) => expect(await timesOf(cell)).toEqual([time]));

test("takes one unit for a column", async () => {
  expect((await timesOf("1700000000000", "86400000", "0")).slice(1)).toEqual([
    "1970-01-02T00:00:00.000Z",
    "1970-01-01T00:00:00.000Z",
  ]);
  await expectRefusal(timesOf("1700000000000", "1700000000"), "BAD_CELL", "Line 3");
  await expectRefusal(timesOf("45000"), "BAD_CELL", "not a date");
  await expectRefusal(timesOf("2023-02-30"), "BAD_CELL", "not a date");
});

test("takes Unix seconds in metadata for dates only under such a name", async () => {
  const { metadata } = await read("x,created_at,phone\n1,1700000000,1700000000\n", {
    columns: ["x"],
    keepMetadata: true,
  });
  expect(metadata.map(({ type, values }) => [type, values[0]])).toEqual([
    ["date", 1.7e12],
    ["number", 1.7e9],
  ]);
});
