import { type DescribeItem, PrimlinkError } from "@primlink/core";

type Cell = string | number | bigint | boolean | Date | null | undefined;

/** A text, or the cells of several columns, which are joined by a space. A missing cell is left out. */
export type Text = Cell | ArrayLike<Cell>;

export function toText(given: unknown, item: number, describe: DescribeItem): string {
  if (typeof given === "string") return given;
  if (given === null || given === undefined || Number.isNaN(given)) return "";
  if (["number", "bigint", "boolean"].includes(typeof given)) return String(given);
  if (given instanceof Date) return given.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  if (Array.isArray(given) || ArrayBuffer.isView(given))
    return Array.from(given as ArrayLike<unknown>, (cell) => toText(cell, item, describe)).join(" ");
  const message = `Expected text, or an array of texts, in ${describe(item)}. For records, name the fields that hold the text.`;
  throw new PrimlinkError("BAD_VALUE", message, { items: [item] });
}
