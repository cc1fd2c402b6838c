import type { Cell } from "@primlink/core";
import { checkWords, LIMITS, tooManyCells } from "../limits.js";
import { isList } from "./cell.js";
import { PLAIN, parseNumber } from "./number.js";
import type { Row } from "./row.js";

/** How NumPy, PyTorch and R print a vector: `array([1., 2.], dtype=float32)`, `c(1, 2)`. */
const CALL = /^(?:array|tensor|c)\((.*?)(?:,\s*(?:dtype|device)=.*)?\)$/s;
const BRACKETED = /^(?:\[\[(.*)\]\]|\[(.*)\]|\{(.*)\})$/s;
/** pgvector's sparsevec: the places from 1 that are not 0, and the length. */
const SPARSE = /^\{((?:\d+:[^,]+,?)*)\}\/(\d+)$/;

/** The elements of a cell that is a list, or that spells a list of numbers. Those that are no numbers stay text. */
export function elementsOf(cell: Cell): ArrayLike<Cell> | undefined {
  if (typeof cell === "string") return parseVector(cell.trim());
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
  return typeof element === "string" ? parseNumber(element.trim(), PLAIN) : Number.NaN;
}

function parseVector(text: string): ArrayLike<Cell> | undefined {
  if (!/^([-+.\d[{(]|\w+\()/.test(text)) return undefined;
  checkWords(text);
  const sparse = SPARSE.exec(text);
  if (sparse) return fromSparse(sparse[1], Number(sparse[2]));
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

function fromSparse(entries: string, length: number): Cell[] | undefined {
  if (length > LIMITS.columns) throw tooManyCells();
  const elements = new Array<Cell>(length).fill(0);
  for (const [, place, value] of entries.matchAll(/(\d+):([^,]+)/g)) {
    if (Number(place) < 1 || Number(place) > length) return undefined;
    elements[Number(place) - 1] = value;
  }
  return elements;
}
