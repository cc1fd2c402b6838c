import type { Cell } from "@primlink/core";

/** A string, or an integer of 16 digits or more. */
const STRING_OR_LONG = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** Parses JSON, but keeps a long integer, such as a 64-bit hash or id, as text, so that it is not rounded. */
export function parseExactly(text: string): Cell {
  const value = JSON.parse(text);
  if (!mayBeRounded(value)) return value;
  const keep = (token: string) => (token[0] === '"' || Number.isSafeInteger(+token) ? token : `"${token}"`);
  return JSON.parse(text.replace(STRING_OR_LONG, keep));
}

function mayBeRounded(value: unknown): boolean {
  if (typeof value !== "object" || value === null)
    return typeof value === "number" && Math.abs(value) >= 2 ** 53;
  const members = Array.isArray(value) ? value : Object.values(value);
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (typeof member === "number" ? Math.abs(member) >= 2 ** 53 : mayBeRounded(member)) return true;
  }
  return false;
}
