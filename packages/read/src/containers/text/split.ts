import { badFile } from "../../errors.js";
import { type Notation, parseNumber } from "../../grid/number.js";
import { filledLength, type Row, ValueRow } from "../../grid/row.js";
import { checkWords, LIMITS } from "../../limits.js";
import { quote } from "../../phrases.js";
import { NO_DELIMITER } from "./delimiter.js";
import { endOfQuoted } from "./sample-lines.js";
import { PlainSplitter } from "./split-plain.js";

/** Splits blocks of lines into rows and drops the blank ones. A space as delimiter stands for any run of spaces and tabs. */
export async function* splitRows(
  blocks: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  notation: Notation,
): AsyncGenerator<Row[]> {
  const splitter = new RowSplitter(delimiter, notation);
  for await (const written of blocks) {
    const block = delimiter === " " ? tidyBlanks(written) : written;
    // Most files never need it, and it is slow to load.
    const rows = splitter.split(block) ?? splitter.split(block, await import("./split-quoted.js"));
    yield rows ?? [];
  }
  splitter.finish();
}

/** The rows of those lines that have no unusual quotes. */
export function splitPlainRows(lines: readonly string[], delimiter: string, notation: Notation): Row[] {
  const plain = new PlainSplitter(delimiter, notation);
  const block = `${lines.join("\n")}\n`;
  const text = delimiter === " " ? tidyBlanks(block) : block;
  const rows: Row[] = [];
  plain.load(text);
  for (let start = 0; start < text.length; start = text.indexOf("\n", start) + 1) {
    const row = plain.split(start, 0);
    if (row) rows.push(row);
  }
  return rows;
}

type Quoting = typeof import("./split-quoted.js");

class RowSplitter {
  private readonly plain: PlainSplitter;
  private quoting: Quoting | undefined;
  private line = 0;
  /** The earlier lines of a row whose quotes are still open. */
  private open: string[] = [];
  private openLength = 0;

  constructor(
    private readonly delimiter: string,
    private readonly notation: Notation,
  ) {
    this.plain = new PlainSplitter(delimiter, notation);
  }

  /** The rows that end in a block; undefined if that takes `quoting`, and it has not been given yet. */
  split(block: string, quoting = this.quoting): Row[] | undefined {
    this.quoting = quoting;
    this.plain.load(block);
    const rows: Row[] = [];
    let { line } = this;
    for (let start = 0, end = 0; start < block.length; start = end + 1) {
      line++;
      let row = this.open.length === 0 ? this.plain.split(start, line) : undefined;
      end = row ? this.plain.end : block.indexOf("\n", start);
      if (!row && !quoting) return undefined;
      row ??= this.splitQuoted(block.slice(start, end), line, quoting as Quoting);
      // A lone "" is how pandas writes a missing value in a table of one column.
      if (row && (filledLength(row) > 0 || block.slice(start, end) === '""')) rows.push(row);
    }
    this.line = line;
    return rows;
  }

  finish(): void {
    if (this.open.length > 0) throw badQuotes(this.line + 1 - this.open.length, this.open[0]);
  }

  private splitQuoted(text: string, line: number, { splitQuoted }: Quoting): Row | undefined {
    const { open, delimiter, notation } = this;
    const first = line - open.length;
    open.push(text);
    this.openLength += text.length + 1;
    if (this.openLength > LIMITS.textLength) throw badQuotes(first, open[0]);
    // A further line is tried alone, so that a cell of any number of lines is parsed whole just once.
    if (open.length > 1 && (endOfQuoted(text, 0) < 0 || splitQuoted(`"${text}`, delimiter) === "open"))
      return undefined;
    let cells = splitQuoted(open.join("\n"), delimiter);
    if (typeof cells === "string" && open.length === 1) cells = this.withLiteralQuotes(text, cells) ?? cells;
    if (cells === "malformed") throw badQuotes(first, open[0]);
    if (cells === "open") return undefined;
    this.open = [];
    this.openLength = 0;
    return new ValueRow(first, cells, notation);
  }

  /** Word vectors know no quoting, so a quote may be a word; nor do the tab-separated dumps of databases, or bare lines. */
  private withLiteralQuotes(text: string, problem: "open" | "malformed"): string[] | undefined {
    if (this.delimiter === "\t" || this.delimiter === NO_DELIMITER)
      return problem === "malformed" ? text.split(this.delimiter) : undefined;
    if (this.delimiter !== " ") return undefined;
    checkWords(text);
    const words = text.trim().split(/ +/);
    const areNumbers = words.slice(1).every((word) => !Number.isNaN(parseNumber(word, this.notation)));
    return words.length > 1 && areNumbers ? words : undefined;
  }
}

/** Between blanks, tabs are spaces, and the "#" before names, as NumPy writes it, is no cell of its own. */
function tidyBlanks(block: string): string {
  const spaced = block.replaceAll("\t", " ");
  const trimmed = spaced.includes(" \n")
    ? spaced
        .split("\n")
        .map((line) => line.trimEnd())
        .join("\n")
    : spaced;
  return trimmed.includes("# ") ? trimmed.replace(/^# +(?![-+.\d ])/gm, "#") : trimmed;
}

function badQuotes(line: number, text: string): Error {
  const near = quote(text.slice(text.indexOf('"')));
  return badFile(
    `Line ${line} opens a quote that is not closed at the end of its cell: ${near}. Close it, and double any quote inside.`,
  );
}
