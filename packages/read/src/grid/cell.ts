import type { Cell, NumericArray } from "@primlink/core";

/** A cell with fields of its own, such as a JSON object. */
export type Fields = { readonly [field: string]: Cell };

/** Whether a cell is a list, of any kind. */
export function isList(cell: Cell): cell is NumericArray | readonly Cell[] {
  return typeof cell === "object" && (Array.isArray(cell) || ArrayBuffer.isView(cell));
}

/** Tells an object from a list, a date and a plain value. */
export function isFields(cell: Cell): cell is Fields {
  return typeof cell === "object" && cell !== null && !isList(cell) && !(cell instanceof Date);
}

/** A cell as text, without the spaces around it. A date is in ISO form, with its time unless that is midnight. */
export function spell(cell: Cell): string {
  if (typeof cell !== "object") return cell === undefined ? "" : String(cell).trim();
  if (cell === null) return "";
  if (cell instanceof Date) return cell.toJSON()?.replace(/T00:00:00\.000Z$|\.000(?=Z)/, "") ?? "";
  return JSON.stringify(cell, (_, value) =>
    typeof value === "bigint"
      ? String(value)
      : ArrayBuffer.isView(value)
        ? Array.from(value as NumericArray)
        : value,
  );
}

/** Whether a line or a first cell begins as comments do. */
export function isComment(text: string): boolean {
  return /^\s*(#(?!N\/A|[A-Z/0]+[!?]$)|\/\/|% )/.test(text);
}

/** Whether a cell is how R, pandas, a database or a spreadsheet writes "no value". */
export function isAbsent(text: string): boolean {
  return /^(|NA|<NA>|#?N\/A|n\/a|NaN|nan|NULL|null|None|\\N)$/.test(text);
}

/** Whether a cell is absent, or holds one of the marks that people and spreadsheets put in place of a number. */
export function isGap(text: string): boolean {
  return isAbsent(text) || /^([-?.]|#[A-Z/0]+[!?])$/.test(text);
}

/** 1 for true and 0 for false, in any case. */
export function parseBoolean(text: string): number | undefined {
  return /^(true|false)$/i.test(text) ? +(text.length === 4) : undefined;
}
