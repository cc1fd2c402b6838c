/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: "." | ",";
  /** Whether the other mark may group thousands. Only the user can say so. */
  readonly isGrouped: boolean;
}

/** Numbers as programs write them. */
export const PLAIN: Notation = { decimal: ".", isGrouped: false };

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const [MINUS, ZERO, NINE] = [45, 48, 57];

/** The number that is written between two positions of a text, correctly rounded; NaN if there is none. */
export function parseNumber(text: string, start: number, end: number, notation: Notation): number {
  // Most cells are a few digits and a mark. Such digits and their power of ten are both exact as doubles,
  // so one division rounds correctly (Clinger, 1990), and no substring is made.
  const mark = notation.decimal.charCodeAt(0);
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let digits = 0;
  let markAt = -1;
  let at = first;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) digits = 10 * digits + (code - ZERO);
    else if (code === mark && markAt < 0) markAt = at;
    else break;
  }
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  const hasDigits = at - first > (markAt < 0 ? 0 : 1);
  if (at === end && hasDigits && digits < 2 ** 53 && decimals < POWERS_OF_TEN.length) {
    return (first > start ? -digits : digits) / POWERS_OF_TEN[decimals];
  }
  // After digits, and with no x, o or b to make them another base, `Number` accepts just what we do.
  const isDecimal =
    hasDigits && notation.decimal === "." && (at === end || (text.charCodeAt(at) | 32) === 101);
  return isDecimal ? Number(text.slice(start, end)) : parseUnusual(text.slice(start, end).trim(), notation);
}

function parseUnusual(cell: string, { decimal, isGrouped }: Notation): number {
  if (!/^[-+−.,\dIi]/.test(cell)) return Number.NaN;
  let text = cell.replace("−", "-");
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (decimal === ",") text = text.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
  if (isGrouped && /^[-+]?\d{1,3}([,'’\s]\d{3})+(\.\d*)?$/.test(text)) text = text.replace(/[,'’\s]/g, "");
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}
