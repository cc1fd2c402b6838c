import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { joinMetadata, read, readMetadata } from "../src/index.js";
import { lines } from "./support.js";

test("gives a doubt as a remark, a warning and choices, and its answer settles it", async () => {
  const text = lines(12, (at) => `${at},${at * at}.5`);
  const { remarks, warnings, doubts } = await read(text);
  const said = "The first column counts the rows, and was used as a measurement.";
  const answers = [{ title: "Labels", changes: { read: { label: "1" } } }];
  expect(remarks).toEqual([{ code: "ROW_NUMBERS_MEASURED", level: "warning", text: said, answers }]);
  expect(warnings).toEqual([`${said} Pass \`label: "1"\` for labels.`]);
  expect(doubts).toEqual([
    { text: said, warning: warnings[0], choices: [{ title: "Labels", options: { label: "1" } }] },
  ]);
  expect((await read(text, answers[0].changes.read)).remarks).toEqual([]);
});

test("gives the remarks of a table of metadata and of its join", async () => {
  const table = await readMetadata("id,day\na,01/02/2024\nb,03/04/2024\n", { name: "m.csv" });
  const { remarks } = joinMetadata(table, ["a", "c"]);
  expect(remarks.map(({ code }) => code)).toEqual([
    "UNCLEAR_DATE_ORDER",
    "ITEMS_WITHOUT_METADATA",
    "METADATA_WITHOUT_ITEMS",
  ]);
  expect(remarks[0].text).toMatch(/^In m\.csv: /);
  expect(remarks[0].answers[0].changes).toEqual({ read: { dateOrder: "dmy" } });
});

test.each([
  ["lon,lat\n11.5,48.1\n2.3,48.9\n13.4,52.5\n", "warning"],
  ["lon,depth,lat\n11.5,3,48.1\n2.3,700,48.9\n", "note"],
])("offers haversine for %j", async (text, level) => {
  const answers = [
    { title: "Use haversine", changes: { metric: "haversine", read: { columns: ["lat", "lon"] } } },
  ];
  expect((await read(text)).remarks).toMatchObject([{ code: "PLACES_AS_NUMBERS", level, answers }]);
  const places = await read(text, { takes: "places", ...answers[0].changes.read });
  expect([...places.items.data.subarray(0, 2), ...places.remarks]).toEqual([48.1, 11.5]);
});

test("does not offer haversine for values that are no degrees", async () =>
  expect((await read("lat,lon\n5400,300\n5500,310\n5,6\n")).remarks).toEqual([]));

test("spells no flag", () => {
  const folder = new URL("../src/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(
    files.filter((name) => /[ "`(]--(?!this)[a-z$]/.test(readFileSync(new URL(name, folder), "utf8"))),
  ).toEqual([]);
});
