import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal } from "../support.js";

const tokens = (text, options = {}) => read(text, { takes: "tokens", ...options });

test("takes 0 for a value in a table of 0 and 1", async () => {
  const dataset = await tokens("id,p,q,r\na,0,0,1\nb,1,0,0\n");
  expect(dataset).toMatchObject({ kind: "table", items: { rows: 2, columns: 3 } });
  expect(distancesOf(dataset)[0][1]).toBe(2);
});

test("compares text, and numbers by their value", async () => {
  const dataset = await tokens("name,colour,legs\nant,red,6\nbee,gold,6.0\ncat,red,4\n");
  expect(dataset.items).toEqual([
    ["red", 6],
    ["gold", 6],
    ["red", 4],
  ]);
  expect(dataset.labels).toEqual(["ant", "bee", "cat"]);
});

test("keeps a first column that repeats as a value", async () => {
  expect((await tokens("colour,legs\nred,6\nred,4\n")).account.used).toEqual(["colour", "legs"]);
});

test("does not round long tokens", async () => {
  expect(distancesOf(await tokens("id,p\na,1\nb,18446744073709551615\nc,18446744073709551614\n"))[1]).toEqual(
    [1, 0, 1],
  );
});

test("skips missing cells pair by pair", async () => {
  expect(distancesOf(await tokens("id,p,q\na,1,2\nb,NA,3\nc,,2\n"))[0]).toEqual([0, 1, 0]);
  expect(distancesOf(await tokens("id,p,q\na,1,2\nb,9,3\nc,NA,2\n", { missing: ["9"] }))[0]).toEqual([
    0, 1, 1,
  ]);
});

test("reads every field of a record, the label as text", async () => {
  const { items, labels, metric } = await read("id,age,town\n07,31,Ely\n8,NA,\n", { takes: "records" });
  expect(items).toEqual([
    { id: "07", age: 31, town: "Ely" },
    { id: "8", age: null, town: null },
  ]);
  expect([labels, metric]).toEqual([["07", "8"], undefined]);
});

test("keeps the vector of a record whole", async () => {
  expect((await read('[{"n":1,"at":[1,2]}]', { takes: "records" })).items).toEqual([{ n: 1, at: [1, 2] }]);
});

test("names a bad cell in a record's column of numbers", () =>
  expectRefusal(read("id,age\na,31\nb,3l\nc,40\n", { takes: "records" }), "BAD_CELL", "Line 3", '"3l"'));
