import { quote } from "../../phrases.js";
import { ask } from "../../question.js";

/** The delimiters that are detected, by name. Of two that fit equally well, the earlier wins. */
export const DELIMITERS: Readonly<Record<string, string>> = {
  tab: "\t",
  semicolon: ";",
  comma: ",",
  bar: "|",
  space: " ",
};

/** No text holds this, so under it each line is one cell. */
export const NO_DELIMITER = "\x1f";

/** Whether a file's name says that it is delimited text. */
export function isNamedAsTable(fileName = ""): boolean {
  return /\.[ct]sv(\.gz)?$/i.test(fileName);
}

export const NUMBER = /^\s*[-+]?(\d+([.,]\d*)?|[.,]\d+|\d{1,3}(\.\d{3})+,\d+)(e[-+]?\d+)?\s*$/i;

/** The delimiter that frees the most numbers, or else gives the most even rows; undefined for a single column. */
export function detectDelimiter(
  sample: readonly string[],
  isCommaDecimal: boolean,
  fileName = "",
): string | undefined {
  const lines = sample.slice(-20).map((line) => line.slice(0, 4096)); // The end is clear of titles.
  // The second pass is for the cells that span lines.
  const masked = maskQuoted(lines.map(maskQuoted).join("\n")).split("\n");
  const canBeComma = !isCommaDecimal || lines.some((line) => line.includes('"'));
  const fits = Object.values(DELIMITERS)
    .filter(
      (delimiter) => (delimiter !== "," || canBeComma) && !isWithinCell(delimiter, sample[0] ?? "", masked),
    )
    .map((delimiter) => tryDelimiter(masked, delimiter))
    .filter(({ splits }) => splits);
  // Labels hold spaces far more often than they hold the others, so spaces must leave nothing but numbers.
  const isOutdone = fits.some(({ delimiter }) => outdoesSpaces(delimiter, sample[0], masked, fileName));
  const rivals = fits.filter(
    ({ delimiter, isNumeric }) => delimiter !== " " || (isNumeric && !isOutdone) || fits.length === 1,
  );
  const [best] = rivals.sort(
    (a, b) =>
      +(b.isThroughout && b.delimiter === "\t") - +(a.isThroughout && a.delimiter === "\t") ||
      +b.isThroughout - +a.isThroughout ||
      b.numbers - a.numbers ||
      b.evenness - a.evenness,
  );
  if (best?.delimiter === "," && !isCommaDecimal) checkNotDecimalCommas(lines);
  return best?.delimiter;
}

/** In "oak,bed 1" the space frees a number, but the comma also parts the header, or is what the file's name says. */
function outdoesSpaces(mark: string, header: string, lines: readonly string[], fileName: string): boolean {
  const [names, last] = [maskQuoted(header.slice(0, 4096)), lines.at(-1) ?? ""];
  if (mark === " " || names.split(mark).length !== last.split(mark).length) return false;
  const isCsv = mark !== "|" && isNamedAsTable(fileName) && last.trim().split(" ")[0].includes(mark);
  return isCsv || !tryDelimiter([names], " ").numbers;
}

/** Whether a mark parts the elements of a vector: the header has none, but has as many commas as a row. */
function isWithinCell(mark: string, header: string, lines: readonly string[]): boolean {
  const last = lines.at(-1) ?? "";
  const commas = header.split(",").length;
  const isEven = commas > 1 && commas === last.split(",").length && !header.includes(mark);
  return isEven && /[;|]/.test(mark) && last.split(mark).some((cell) => /^ *-?\d*\.\d+$/.test(cell));
}

/** Quoted text may hold any delimiter. */
export function maskQuoted(text: string): string {
  return text.replace(/(?<=^|[\s,;|])("[^"]*")+/g, (cell) => (NUMBER.test(cell.slice(1, -1)) ? "0" : "q"));
}

function tryDelimiter(lines: readonly string[], delimiter: string) {
  const rows = lines.map((line) => (delimiter === " " ? line.trim().split(/ +/) : line.split(delimiter)));
  const split = rows.filter((cells) => cells.length > 1);
  const last = rows.at(-1) ?? [];
  const numbers = split.reduce((sum, cells) => sum + cells.filter((cell) => NUMBER.test(cell)).length, 0);
  return {
    delimiter,
    // A decimal comma frees numbers too, but leaves the header whole.
    isThroughout: /[\t;]/.test(delimiter) && numbers > 0 && split.length === rows.length,
    splits: last.length > 1 || 2 * split.length > rows.length,
    numbers,
    isNumeric: last.slice(1).every((cell) => NUMBER.test(cell)),
    evenness: split.filter((cells) => cells.length === last.length).length,
  };
}

/** "1,05" is hardly the two numbers 1 and 05. */
function checkNotDecimalCommas(lines: readonly string[]): void {
  const padded = lines.find((line) => /^-?\d+,0\d+$/.test(line));
  if (padded === undefined || !lines.every((line) => /^(-?\d+,\d+|[^,]*)$/.test(line))) return;
  throw ask({
    text: `${quote(padded)} may be one number or two.`,
    choices: [
      { title: "One number", options: { decimal: "comma" } },
      { title: "Two numbers", options: { delimiter: "comma" } },
    ],
  });
}
