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

/** A copy of a piece of a line, to keep. V8's substrings point into their parent, and would keep the whole file alive. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
