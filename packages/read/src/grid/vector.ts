import type { Cell } from "@primlink/core";
import { checkWords, LIMITS, tooManyCells } from "../limits.js";
import { type Fields, isFields, isList } from "./cell.js";
import { PLAIN, parseNumber } from "./number.js";
import type { Row } from "./row.js";

/** How languages print a vector: `array([1., 2.], dtype=float32)`, `c(1, 2)`, `DenseVector([1, 2])`, `Float32[1, 2]`. */
const CALL = /^(?:[\w.]*(?:array|vector|tensor|list)|c)\((.*?)(?:,\s*(?:dtype|device)=.*)?\)$/is;
const TYPE = /^(?:array|(?:float|u?int)\d*)(?=\[)|::[\w[\]() ]+$/gi;
const BRACKETED = /^(?:\[\[(.*)\]\]|\[(.*)\]|\{(.*)\})$/s;
/** pgvector's sparsevec: the places from 1 that are not 0, and the length. */
const SPARSE = /^\{((?:\d+:[^,]+,?)*)\}\/(\d+)$/;

/** The elements of a cell that is a list, or that spells a list of numbers. Those that are no numbers stay text. */
export function elementsOf(cell: Cell): ArrayLike<Cell> | undefined {
  if (typeof cell === "string") return parseVector(cell.trim());
  if (isFields(cell)) return vectorIn(cell);
  if (!isList(cell)) return undefined;
  return cell.length === 1 && isList(cell[0]) ? cell[0] : cell; // A batch of one
}

/** Whether a cell is a list that is mostly of numbers. In text, one number in brackets is more likely a footnote. */
export function isVector(cell: Cell): boolean {
  const elements = elementsOf(cell);
  if (!elements || elements.length < (typeof cell === "string" ? 2 : 1)) return false;
  const first = Array.from({ length: Math.min(elements.length, 8) }, (_, at) => elements[at]);
  return 2 * first.filter((element) => !Number.isNaN(toNumber(element))).length >= first.length;
}

/** The same for a cell of a row. */
export function holdsVector(row: Row, column: number): boolean {
  return Number.isNaN(row.plain(column)) && isVector(row.cell(column));
}

/** An element of a vector as a number, or NaN. */
export function toNumber(element: Cell): number {
  if (typeof element === "number" || typeof element === "bigint") return Number(element);
  if (typeof element === "string") return parseNumber(element.trim(), PLAIN);
  // MongoDB and DynamoDB write a number's type around it.
  return isFields(element) ? toNumber(element.$numberDouble ?? element.$numberInt ?? element.N) : Number.NaN;
}

/** The vector in an object such as Spark's, which lists its values, and their places if it is sparse. */
function vectorIn({
  size,
  indices,
  values,
  embedding = values,
  vector = embedding,
}: Fields): ArrayLike<Cell> | undefined {
  if (!isList(vector)) return undefined;
  if (!isList(indices)) return vector;
  return typeof size === "number"
    ? scatter(
        size,
        Array.from(indices, (place, at) => [toNumber(place), vector[at]]),
      )
    : undefined;
}

function parseVector(written: string): ArrayLike<Cell> | undefined {
  if (!/^([-+.\d[{(]|[\w.]+[([])/.test(written)) return undefined;
  checkWords(written);
  if (/^\{\s*"[a-z]/i.test(written)) return parseObject(written);
  const text = /^[a-z]/i.test(written) || written.includes("::") ? written.replace(TYPE, "") : written;
  const sparse = SPARSE.exec(text);
  if (sparse) {
    const entries = sparse[1].matchAll(/(\d+):([^,]+)/g);
    return scatter(
      Number(sparse[2]),
      Array.from(entries, ([, place, value]) => [Number(place) - 1, value]),
    );
  }
  const call = CALL.exec(text)?.[1];
  const inner = BRACKETED.exec(call ?? text)?.findLast((group) => group !== undefined) ?? call;
  if (inner !== undefined) return splitElements(inner);
  // With no brackets to show it, it takes three numbers and two fractions: "(48.1, 11.5)" is a note, and "1 234" a count.
  if (!/^\(?[-+\d.eE\s,;|]+\)?$/.test(text)) return undefined;
  const elements = splitElements(text.replace(/[()]/g, ""));
  const isPlain = elements.length > 2 && elements.every((element) => typeof element === "number");
  return isPlain && text.indexOf(".") < text.lastIndexOf(".") ? elements : undefined;
}

function splitElements(text: string): Cell[] {
  if (/^[-\d.eE+, ]*$/.test(text) && /^\s*-?\d+(\.\d[^\s,]*)?,/.test(text)) {
    try {
      return JSON.parse(`[${text}]`); // Several times as fast as what follows
    } catch {}
  }
  const bare = text.replace(/np\.\w+\(([^)]*)\)/g, "$1").trim();
  const words = bare === "" ? [] : bare.split(/\s*[,;|]\s*|\s+/);
  return words.map((word) => {
    const number = parseNumber(word, PLAIN);
    return Number.isNaN(number) ? word.replace(/^(["'])(.*)\1$/, "$2") : number;
  });
}

function parseObject(text: string): ArrayLike<Cell> | undefined {
  try {
    return text.includes("[") ? vectorIn(JSON.parse(text)) : undefined;
  } catch {
    return undefined;
  }
}

/** A vector of zeros, but for some places. */
function scatter(
  length: number,
  entries: readonly (readonly [place: number, value: Cell])[],
): Cell[] | undefined {
  if (length > LIMITS.columns) throw tooManyCells();
  if (!Number.isInteger(length) || length < 0 || !entries.every(([place]) => place >= 0 && place < length))
    return undefined;
  const elements = new Array<Cell>(length).fill(0);
  for (const [place, value] of entries) elements[place] = value;
  return elements;
}
