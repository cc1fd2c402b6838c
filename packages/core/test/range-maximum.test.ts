import fc from "fast-check";
import { expect, it } from "vitest";
import { rangeMaximum } from "../src/dendrogram/range-maximum.js";
import { forAll } from "./inputs.js";
import { ascending } from "./naive.js";

it("agrees with a scan on every range, within blocks and across them", () => {
  const lists = fc
    .constantFrom(2, 1000)
    .chain((most) => fc.array(fc.nat(most), { maxLength: 330, size: "max" }))
    .chain((list) => fc.constantFrom(list, ascending(list), ascending(list).reverse()));
  const check = (list: number[]) => {
    const highest = rangeMaximum(Float64Array.from(list));
    const wrong = [];
    for (let start = 0; start <= list.length; start++) {
      for (let end = start, most = 0; end <= list.length; most = Math.max(most, list[end++])) {
        if (highest(start, end) !== most) wrong.push([start, end]);
      }
    }
    expect(wrong).toEqual([]);
  };
  return forAll(lists, check, 100);
});
