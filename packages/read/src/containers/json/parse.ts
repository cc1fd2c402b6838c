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
  if (Array.isArray(value) && typeof value[0] === "number") return hasLongNumber(value);
  for (const member of Array.isArray(value) ? value : Object.values(value))
    if (mayBeRounded(member)) return true;
  return false;
}

/** A loop that sees only vectors reads their doubles in place, where the one above would box each. */
function hasLongNumber(vector: readonly unknown[]): boolean {
  for (let at = 0; at < vector.length; at++) {
    const element = vector[at];
    if (typeof element === "number" ? Math.abs(element) >= 2 ** 53 : mayBeRounded(element)) return true;
  }
  return false;
}
