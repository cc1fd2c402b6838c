import { LIMITS, tooLarge } from "../limits.js";

/** Every line of a text in turn, blank ones too, in batches so that a line costs no promise. */
export type Lines = AsyncIterable<readonly string[]>;

/** Cuts text into blocks of whole lines, each with its "\n". The first `skip` come out blank, which keeps the numbers of the rest. */
export async function* toBlocks(text: AsyncIterable<string>, skip = 0): AsyncGenerator<string> {
  let partial = "";
  let [toSkip, lines] = [skip, 0];
  const blanked = (block: string) =>
    toSkip > 0 ? block.replace(/[^\n]*\n/g, (line) => (toSkip-- > 0 ? "\n" : line)) : block;
  for await (const chunk of text) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) yield blanked(partial + chunk.slice(0, end));
    for (let at = chunk.indexOf("\n"); at >= 0; at = chunk.indexOf("\n", at + 1)) lines++;
    partial = (end > 0 ? "" : partial) + chunk.slice(end);
    if (partial.length > LIMITS.lineLength)
      throw tooLarge(`Line ${lines + 1} is too long`, LIMITS.lineLength, "characters");
  }
  // Old Windows programs end a file with Ctrl-Z.
  if (partial !== "" && partial !== "\x1a") yield blanked(`${partial}\n`);
}

/** The lines of a block. */
export function linesOf(block: string): string[] {
  return block.slice(0, -1).split("\n");
}

/** Splits text into lines. The first `skip` come out blank. */
export async function* splitLines(text: AsyncIterable<string>, skip = 0): Lines {
  for await (const block of toBlocks(text, skip)) yield linesOf(block);
}

/** The whole of a text. `what` opens the message if it is too long. */
export async function gatherText(text: AsyncIterable<string>, what: string): Promise<string> {
  let whole = "";
  for await (const chunk of text) {
    whole += chunk;
    if (whole.length > LIMITS.textLength)
      throw tooLarge(`${what} is too long`, LIMITS.textLength, "characters");
  }
  return whole;
}

/** V8 copies a shorter substring. A longer one points into its parent, and would keep the whole file alive. */
const SHORTEST_SLICE = 13;

/** A copy of a piece of a line, to keep. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

/** The same for a cell. One that is most of its row keeps little else alive, and a document is long to copy. */
export function keep(text: string, rowWeight: number): string {
  return text.length > 256 && text.length > 2 * rowWeight ? text : detach(text);
}

/** The same for many pieces, in half the memory. */
export function detachAll(texts: string[]): string[] {
  return texts.every(({ length }) => length < SHORTEST_SLICE) ? texts : structuredClone(texts);
}
