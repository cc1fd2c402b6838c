import { itemsOf } from "@primlink/threads/blocks";
import { expect, test } from "vitest";
import { writePage } from "../src/pages.js";
import { pagesOf, surveyItems } from "../src/survey.js";
import { context } from "./stages.js";

const MEBIBYTE = 2 ** 20;

/** The size of each page of a block, in MiB, once they are known to hold each of its items once. */
async function weighPages(items, block) {
  const pages = pagesOf(block, await surveyItems(items, context));
  expect(itemsOf(pages)).toEqual(itemsOf([block]));
  return pages.map((page) => Math.round(writePage(items, undefined, page, String).length / MEBIBYTE));
}

test("the pages of a matrix take about 4 MiB", async () => {
  const matrix = { data: new Float64Array(MEBIBYTE * 1.5), rows: 1536, columns: 1024 };
  expect(await weighPages(matrix, { start: 128, end: 1408 })).toEqual([4, 4, 2]);
});

test("pages stay small where the heavy items come late", async () => {
  const heavy = Array.from({ length: 40 }, () => new Uint8Array(MEBIBYTE - 100));
  const items = [...Array(1024).fill("a"), ...heavy, new Uint8Array(20 * MEBIBYTE), "z"];
  const sizes = await weighPages(items, { start: 0, end: items.length });
  expect(sizes.filter((size) => size > 5)).toEqual([20]);
});
