import { expect, test } from "vitest";
import { withPandasIndex } from "../src/index.js";

const columns = [Float64Array.of(0.5, 1.5), ["a", "b"], [new Date(0), new Date(864e5)]];

async function arrange(levels) {
  const sheet = {
    format: "",
    size: 2,
    names: ["x", "__index_level_0__", "day"],
    batches: [{ length: 2, columns }],
  };
  const { names, label, batches } = withPandasIndex(sheet, JSON.stringify({ index_columns: levels }));
  for await (const batch of batches) return [names, label, batch.columns[0]];
}

test("the index comes first, with no name unless it had one", async () => {
  expect(await arrange(["__index_level_0__"])).toEqual([["", "x", "day"], 0, ["a", "b"]]);
});

test("the levels of a MultiIndex are joined", async () => {
  expect(await arrange(["__index_level_0__", "day"])).toEqual([
    ["day", "x"],
    0,
    ["a/1970-01-01", "b/1970-01-02"],
  ]);
});

test("a range of row numbers gives no labels", async () => {
  expect((await arrange([{ kind: "range" }]))[1]).toBeUndefined();
});

test("any other range is the first column, if it is as long as the frame", async () => {
  const range = { kind: "range", name: "patient", start: 101, stop: 105, step: 2 };
  expect(await arrange([range])).toEqual([
    ["patient", "x", "__index_level_0__", "day"],
    0,
    Float64Array.of(101, 103),
  ]);
  expect((await arrange([{ ...range, step: 1 }]))[1]).toBeUndefined();
});
