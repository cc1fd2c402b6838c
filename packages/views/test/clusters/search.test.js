import { expect, test } from "vitest";
import { createSearch } from "../../src/clusters/search.js";

const labels = ["São Paulo", "a_10", "a_1", "E. coli (K-12)"];
const search = createSearch({ size: labels.length, labelOf: (item) => labels[item] }, [
  { texts: ["a_1", "", "", "Köln"] },
]);

test.each([
  [" SAO ", [0]],
  ["a_1", [2, 1, 0]],
  ["koln", [3]],
  ["(k-", [3]],
  [".*", []],
])("%j finds %j", (query, items) => {
  expect([...search(query)]).toEqual(items);
});
