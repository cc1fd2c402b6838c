import type { Cell } from "@primlink/core";

/** A cell as JSON, in which a long integer keeps its digits and a float32 gets no more than it has. */
export function toJson(cell: Cell): string {
  if (typeof cell === "bigint") return String(cell);
  if (cell === Infinity || cell === -Infinity) return `"${cell}"`;
  if (typeof cell !== "object" || cell === null) return JSON.stringify(cell ?? null);
  if (cell instanceof Date) return JSON.stringify(dateText(cell));
  if (cell instanceof Float32Array) return `[${Array.from(cell, (value) => toJson(shortest(value)))}]`;
  if (isList(cell)) return `[${Array.from(cell, toJson)}]`;
  return `{${Object.entries(cell).map(([name, member]) => `${JSON.stringify(name)}:${toJson(member)}`)}}`;
}

export function isList(cell: Cell): cell is readonly Cell[] {
  return Array.isArray(cell) || ArrayBuffer.isView(cell);
}

/** In ISO form, with its time unless that is midnight. */
export function dateText(date: Date): string | null {
  return date.toJSON()?.replace(/T00:00:00\.000Z$|\.000(?=Z)/, "") ?? null;
}

function shortest(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}
