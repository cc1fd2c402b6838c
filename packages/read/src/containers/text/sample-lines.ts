import { isComment } from "../../grid/cell.js";
import { linesOf } from "../../stream/lines.js";
import { type Peeked, peekSample } from "../../stream/peek.js";

/** The blocks of a text, with a sample of those rows that are neither blank nor comments, each on one line. */
export interface SampledLines extends Peeked<string[], string> {
  /** The mean length of a row below the first, as it is written. */
  readonly meanLength: number;
}

/** A longer quoted cell is a document, whose commas and line breaks say nothing of the file's own. */
const LONGEST_CELL = 200;

/** Samples rows, for `delimitedToGrid` and for whoever must see them first. */
export async function sampleLines(blocks: AsyncIterable<string>): Promise<SampledLines> {
  const head: string[] = [];
  let [isOpen, length, weighed, firstLength] = [false, 0, 0, 0];
  const weigh = (line: string): number => {
    const continues = isOpen;
    if (!continues && !mayBeData(line)) return 0;
    firstLength ||= line.length;
    length += line.length + 1;
    const from = continues ? endOfQuoted(line, 0) : 0;
    if (from < 0) return 0;
    const row = abridge(line, from);
    isOpen = row.isOpen;
    head.push((continues ? head.pop() : "") + row.text);
    if (continues) return 0;
    const weight = length - weighed;
    weighed = length;
    return weight;
  };
  const peeked = await peekSample(blocks, linesOf, weigh);
  const meanLength = (length - firstLength) / (head.length - 1);
  if (isOpen && !peeked.isComplete && head.length > 1) head.pop();
  return { ...peeked, head, meanLength };
}

function mayBeData(line: string): boolean {
  return isComment(line) ? /^#\S|"/.test(line) && /\d$/.test(line) : /[^\s,;]/.test(line);
}

/** Where a quoted cell ends, after its closing quote; −1 if it goes on in the next line. */
export function endOfQuoted(line: string, from: number): number {
  let at = line.indexOf('"', from);
  while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at < 0 ? -1 : at + 1;
}

/** A line from some place on, with a short stand-in for each quoted cell that is long or stays open. */
function abridge(line: string, from: number): { text: string; isOpen: boolean } {
  let [text, copied] = ["", from];
  const opening = /(?<=^|[,;\t|] ?)"/g;
  for (opening.lastIndex = from; line.includes('"', opening.lastIndex) && opening.test(line); ) {
    const start = opening.lastIndex;
    const end = endOfQuoted(line, start);
    const isVector = line[start] === "[" || line[start] === "{";
    // Among word vectors, a quote is a word like any other.
    if (end < 0 && !isVector && /( -?\d+\.\d+(e-?\d+)?){2} ?$/.test(line.slice(-80))) break;
    if (end < 0 || end - start > LONGEST_CELL) {
      text += `${line.slice(copied, start)}${isVector ? "0" : "q"}"`;
      copied = end;
    }
    if (end < 0) return { text, isOpen: true };
    opening.lastIndex = end;
  }
  return { text: text + line.slice(copied), isOpen: false };
}
