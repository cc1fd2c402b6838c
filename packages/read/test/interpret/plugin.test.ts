import { defineReader } from "@primlink/core";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, questionFrom } from "../support.js";

const TEXT = "name,from_day,until\na,1,4\nb,2,9\n";

function intervals(strength, labels = ["a", "b"]) {
  const create = () => ({
    weigh: ({ names }) =>
      names.includes("until") ? { strength, reason: "It has spans of days." } : undefined,
    read: async ({ rows }) => {
      const items = [];
      for await (const batch of rows) items.push(...batch.map((row) => row.number(2) - row.number(1)));
      return { items, labels };
    },
  });
  return { readers: [defineReader({ name: "intervals", description: "", create })()] };
}

test("takes a reading that is sure, from any container", async () => {
  for (const text of [TEXT, '[{"name":"a","from_day":1,"until":4},{"name":"b","from_day":2,"until":9}]']) {
    const { items, warnings, account } = await read(text, intervals("sure"));
    expect([items, warnings]).toEqual([[3, 7], []]);
    expect(account.text).toMatch(/^Read as intervals \(.*\): 2 items\.$/);
  }
});

test("asks between two that are likely, and each answer is taken", async () => {
  const options = intervals("likely");
  const question = await questionFrom(read(TEXT, { ...options, name: "spans.csv" }));
  expect(structuredClone(question)).toEqual({
    text: "It has spans of days.",
    choices: [
      { title: "intervals", options: { kind: "intervals" } },
      { title: "A row of values per item", options: { kind: "table" } },
    ],
  });
  const [mine, table] = await Promise.all(
    question.choices.map((choice) => read(TEXT, { ...options, ...choice.options })),
  );
  expect([mine.items, table.items.columns]).toEqual([[3, 7], 2]);
  expect((await read(TEXT, { ...options, like: mine })).items).toEqual([3, 7]);
});

test("warns of a rival that is possible, with its flag", async () => {
  const { kind, warnings, doubts } = await read(TEXT, intervals("possible"));
  expect([kind, warnings]).toEqual([
    "table",
    ['It has spans of days. The file was read as a row of values per item. Pass `kind: "intervals"`.'],
  ]);
  expect(doubts).toMatchObject([{ warning: warnings[0], choices: [{ options: { kind: "intervals" } }] }]);
});

test("leaves other files alone", async () => {
  expect(await read("x,y\n1,2\n", intervals("sure"))).toMatchObject({ items: { columns: 2 }, warnings: [] });
});

test("names a reader that breaks its contract", async () => {
  await expectRefusal(read(TEXT, intervals("sure", ["a"])), "BAD_READER", "intervals", "1 label for 2 items");
  await expectRefusal(read(TEXT, intervals("certain")), "BAD_READER", '"certain"');
});

test("warns when all of a large file is one item", async () => {
  const record = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`sample${at}`, at]));
  expect((await read(JSON.stringify(record))).warnings).toEqual([expect.stringContaining("one item")]);
});
