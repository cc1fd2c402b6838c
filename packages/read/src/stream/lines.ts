import { LIMITS, tooLarge } from "../limits.js";

/** Every line of a text in turn, blank ones too, in batches so that a line costs no promise. */
export type Lines = AsyncIterable<readonly string[]>;

/** Splits text into lines. The first `skip` come out blank, which keeps the numbers of the rest. */
export async function* splitLines(text: AsyncIterable<string>, skip = 0): Lines {
  let partial = "";
  let count = 0;
  for await (const chunk of text) {
    const lines = chunk.split("\n");
    lines[0] = partial + lines[0];
    if (lines[0].length > LIMITS.lineLength)
      throw tooLarge(`Line ${count + 1} is too long`, LIMITS.lineLength, "characters");
    partial = lines.pop() as string;
    if (count < skip) lines.fill("", 0, skip - count);
    count += lines.length;
    if (lines.length > 0) yield lines;
  }
  // Old Windows programs end a file with Ctrl-Z.
  if (partial !== "" && partial !== "\x1a" && count >= skip) yield [partial];
}

/** V8 copies a shorter substring. A longer one points into its parent, and would keep the whole file alive. */
const SHORTEST_SLICE = 13;

/** A copy of a piece of a line, to keep. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

/** The same for many pieces, in half the memory. */
export function detachAll(texts: string[]): string[] {
  return texts.every(({ length }) => length < SHORTEST_SLICE) ? texts : structuredClone(texts);
}
