import type { Cell } from "@primlink/core";
import { badFile } from "../../errors.js";
import { LIMITS, tooLarge } from "../../limits.js";
import { parseExactly } from "./parse.js";
import { JsonScanner } from "./scan.js";
import { syntaxError } from "./syntax-error.js";

/** A value, and its number in an array, or else the line on which it begins. */
export interface JsonEntry {
  readonly value: Cell;
  readonly line: number;
  /** What it was parsed from, if it is the first in a text. */
  readonly text?: string;
}

/** Streams the elements of a JSON array. Those that end in one chunk are parsed together. */
export async function* parseElements(text: AsyncIterable<string>): AsyncGenerator<JsonEntry[]> {
  const scanner = new JsonScanner(1);
  let [pending, line, count] = ["", 1, 0];
  const parse = async (piece: string, isLast: boolean) => {
    // Each piece after the first begins at a comma, so it gets an element to follow.
    const array = `${count > 0 ? "[0" : ""}${piece}${isLast ? "" : "]"}`;
    const values = (await parseOrExplain(array, line)) as Cell[];
    return values.slice(count > 0 ? 1 : 0).map((value) => ({ value, line: ++count }));
  };
  for await (const chunk of text) {
    const end = scanner.scan(chunk).at(-1);
    if (end) {
      yield await parse(pending + chunk.slice(0, end.at), false);
      [pending, line] = ["", end.line];
    }
    pending = checked(pending + chunk.slice(end?.at ?? 0));
  }
  await checkClosed(scanner, `${count > 0 ? "[0" : ""}${pending}`, line);
  yield await parse(pending, true);
}

/** Streams the objects or arrays that follow each other in a text. */
export async function* parseSequence(text: AsyncIterable<string>): AsyncGenerator<JsonEntry[]> {
  const scanner = new JsonScanner(0);
  let [pending, line, isFirst] = ["", 1, true];
  for await (const chunk of text) {
    const entries: JsonEntry[] = [];
    let start = 0;
    for (const end of scanner.scan(chunk)) {
      const piece = pending + chunk.slice(start, end.at);
      const value = tryToParse(piece) ?? (await parseOrExplain(piece, line));
      entries.push({ value, line: end.firstLine, text: isFirst ? piece : undefined });
      [pending, start, line, isFirst] = ["", end.at, end.line, false];
    }
    pending = checked(pending + chunk.slice(start));
    yield entries;
  }
  await checkClosed(scanner, pending, line);
  if (pending.trim() !== "") yield [{ value: await parseOrExplain(pending, line), line: scanner.line }];
}

function tryToParse(text: string): Cell {
  try {
    return parseExactly(text);
  } catch {
    return undefined;
  }
}

async function parseOrExplain(text: string, line: number): Promise<Cell> {
  const value = tryToParse(text);
  if (value !== undefined) return value;
  throw (
    (await syntaxError(text, line)) ??
    badFile(`The JSON from line ${line} on is not valid. Mend it, or save it again.`)
  );
}

function checked(pending: string): string {
  if (pending.length <= LIMITS.textLength) return pending;
  throw tooLarge("One JSON value is too long, so save it as JSON Lines", LIMITS.textLength, "characters");
}

async function checkClosed(scanner: JsonScanner, pending: string, line: number): Promise<void> {
  if (scanner.isClosed) return;
  const message = `The JSON is cut short: it ends on line ${scanner.line} with a bracket still open.`;
  throw (await syntaxError(pending, line)) ?? badFile(message);
}
