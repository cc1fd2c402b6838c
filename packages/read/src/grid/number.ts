/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: "." | ",";
  /** Whether the other mark may group thousands. The user says so, or a number such as 1.070,5 does. */
  readonly isGrouped: boolean;
}

/** Numbers as programs write them. */
export const PLAIN: Notation = { decimal: ".", isGrouped: false };

/** What `decimal` says, if it is given. */
export function givenNotation(mark: string | undefined): Notation | undefined {
  return mark ? { decimal: mark === "," ? "," : ".", isGrouped: true } : undefined;
}

const NINE = 57;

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
