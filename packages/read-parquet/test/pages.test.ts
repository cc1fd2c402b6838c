import { expect, test } from "vitest";
import { readLists } from "../src/lists.js";
import { hasSoundRuns } from "../src/runs.js";

const node = (repetition_type, type?) => ({ element: { repetition_type, type }, children: [] });

test("a list may go on over several pages, as some writers let it", async () => {
  const page = (values, repetitions) => ({
    data: Float32Array.from(values),
    repetitionLevels: Uint8Array.from(repetitions),
    definitionLevels: new Uint8Array(values.length).fill(1),
  });
  const pages = [page([1, 2, 3, 4], [0, 1, 1, 0]), page([5], [1]), page([6, 7, 8, 9], [1, 0, 1, 1])];
  const schemaPath = [node(), node("REQUIRED"), node("REPEATED"), node("REQUIRED", "FLOAT")];
  const stretches = [];
  for await (const stretch of readLists(pages, schemaPath)) stretches.push(stretch);
  expect(stretches).toEqual([
    { data: Float32Array.of(1, 2, 3), rows: 1, columns: 3 },
    { data: Float32Array.of(4, 5, 6, 7, 8, 9), rows: 2, columns: 3 },
  ]);
});

test("a run that is longer than its page is caught before it is written out", () => {
  const header = { data_page_header: { num_values: 5, encoding: "RLE_DICTIONARY" } };
  const isSound = (...bytes) =>
    hasSoundRuns(new DataView(Uint8Array.from(bytes).buffer), header, [node(), node("REQUIRED")]);
  expect(isSound(2, 5 << 1, 3)).toBe(true);
  expect(isSound(2, 0xfe, 0xff, 0xff, 0x7f, 3)).toBe(false);
});
