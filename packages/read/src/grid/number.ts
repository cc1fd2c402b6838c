/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: "." | ",";
  /** Whether the other mark may group thousands. Only the user can say so. */
  readonly isGrouped: boolean;
}

/** Numbers as programs write them. */
export const PLAIN: Notation = { decimal: ".", isGrouped: false };

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const MINUS = 45;
const ZERO = 48;
const NINE = 57;

/**
 * Passes over a sign, digits and a decimal mark, and returns where they end. Their value goes to
 * `target[at]`, or NaN if it takes `parseNumber` to tell. Up to 15 digits and their power of ten are both
 * exact as doubles, so one division rounds correctly (Clinger, 1990), and no substring is made.
 */
export function scanShortNumber(
  text: string,
  start: number,
  mark: number,
  target: number[],
  at: number,
): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let digits = 0;
  let markAt = -1;
  let end = first;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= ZERO && code <= NINE) digits = 10 * digits + (code - ZERO);
    else if (code === mark && markAt < 0) markAt = end;
    else break;
  }
  const count = end - first - (markAt < 0 ? 0 : 1);
  const size = markAt < 0 ? digits : digits / POWERS_OF_TEN[Math.min(end - markAt - 1, 15)];
  target[at] = count === 0 || count > 15 ? Number.NaN : first > start ? -size : size;
  return end;
}

/** The number in a cell with no spaces around it, correctly rounded; NaN if there is none. */
export function parseNumber(cell: string, notation: Notation): number {
  // `Number` also takes "" and "0x1f", but those have no second character, or a letter there.
  const number = notation.decimal === "." && cell.charCodeAt(1) <= NINE ? Number(cell) : Number.NaN;
  return Number.isNaN(number) ? parseUnusual(cell, notation) : number;
}

function parseUnusual(cell: string, { decimal, isGrouped }: Notation): number {
  if (!/^[-+−.,\dIi]/.test(cell)) return Number.NaN;
  let text = cell.replace("−", "-");
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (decimal === ",") text = text.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
  if (isGrouped && /^[-+]?\d{1,3}([,'’\s]\d{3})+(\.\d*)?$/.test(text)) text = text.replace(/[,'’\s]/g, "");
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}
