import { isNumeral } from "./recognize.js";
/** Strict PHYLIP gives a name this many characters, which may include spaces and need not end in one. */
export const FIELD = 10;

/** Says where the name that begins a row ends. */
export type Naming = (row: string) => number;

/** The ways in which the rows of a matrix may be named, the likeliest first. */
export function namingsFor(rows: readonly string[]): Naming[] {
  const lastFractions = rows.flatMap((text) => /\s\d+\.(\d{2,})$/.exec(text.trimEnd().slice(-40))?.[1] ?? []);
  const decimals = lastFractions.at(-1)?.length;
  const upTo = (pattern: RegExp) => (row: string) => pattern.exec(row)?.index ?? row.length;
  const isTabbed = rows.some((row) => row.trim().includes("\t"));
  return [
    (row) => guessEnd(row, decimals),
    ...(isTabbed ? [upTo(/\t/)] : []),
    upTo(/\s+(-?\d+\.\d+(e[-+]?\d+)?|NA)(\s|$)/i),
    () => FIELD,
    upTo(/\s+-?[\d.]+(\s|$)/),
  ];
}

/** Judges by the row alone. `decimals` is how many the file's distances have. */
function guessEnd(row: string, decimals: number | undefined): number {
  const tab = row.trimEnd().indexOf("\t");
  if (tab >= 0) return tab;
  if (isGlued(row, decimals)) return FIELD;
  // "Strain 7   0.25": padding shows that the number belongs to the name.
  const padded = /^(\S+(?: [^\s.]+)*) {2}/.exec(row.slice(0, FIELD + 2))?.[1];
  if (padded && row.slice(padded.length, FIELD).trim() === "") return padded.length;
  // "E. coli 0.25": a further word is no bad cell, so long as it lies within the field.
  const [first, ...rest] = row.slice(0, 2 * FIELD).split(" ");
  let end = first.length;
  for (const word of rest) {
    if (!/^\p{L}/u.test(word) || isNumeral(word) || end + 1 + word.length > FIELD) break;
    end += 1 + word.length;
  }
  return end > first.length ? end : row.search(/\s|$/);
}

/** "Chimpanzee0.25": the field is full, and a distance follows at once. */
function isGlued(row: string, decimals: number | undefined): boolean {
  const fraction = /^\d{1,3}\.(\d+)(\s|$)/.exec(row.slice(FIELD))?.[1];
  const field = row.slice(0, FIELD);
  return fraction !== undefined && fraction.length === decimals && !/\s\d*$|\.\d/.test(field);
}
