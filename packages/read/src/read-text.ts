import { checkApplies } from "./check-options.js";
import type { SavedTree } from "./dataset.js";
import { isPhylip, readPhylip } from "./distances/phylip.js";
import { badFile } from "./errors.js";
import { sampleLines, toGrid } from "./grid/delimited.js";
import { isJson, jsonToGrid } from "./grid/json.js";
import { LIMITS, tooLarge } from "./limits.js";
import { readGrid } from "./read-grid.js";
import type { Context, Reading } from "./reading.js";
import { splitLines } from "./stream/lines.js";
import { peekText } from "./stream/peek.js";
import { readStrings } from "./strings.js";
import { isFasta, readFasta } from "./typing/fasta.js";

/** Reads text by what its beginning shows it to be. */
export async function readText(text: AsyncIterable<string>, context: Context): Promise<Reading | SavedTree> {
  const { head, stream } = await peekText(text, 4096);
  const { kind, takes } = context;
  if (/^\s*\{\s*"format"\s*:\s*"primlink-tree"/.test(head))
    return { kind: "tree", text: await gather(stream) };
  if (/^\s*```/.test(head) && !context.skip)
    throw badFile(
      "The text begins with a Markdown code fence (```). Remove the fences above and below the data.",
    );
  if (isJson(head) && kind !== "fasta" && kind !== "lines" && !context.delimiter && !context.skip) {
    return readGrid(await jsonToGrid(stream, context), context);
  }
  const lines = splitLines(stream, context.skip);
  if (kind === "fasta" || (!kind && isFasta(head))) {
    checkApplies("fasta", context);
    return readFasta(lines, context);
  }
  if (kind === "lines" || (!kind && takes === "strings" && !context.columns && !context.label)) {
    checkApplies("lines", context);
    return readStrings(lines, context);
  }
  const sampled = await sampleLines(lines);
  if ((kind ?? "matrix") === "matrix" && isPhylip(sampled.head)) {
    checkApplies("matrix", context);
    return readPhylip(sampled, context);
  }
  return readGrid(await toGrid(sampled, context), context);
}

async function gather(text: AsyncIterable<string>): Promise<string> {
  let whole = "";
  for await (const chunk of text) {
    whole += chunk;
    if (whole.length > LIMITS.treeLength)
      throw tooLarge("The saved tree is too long", LIMITS.treeLength, "characters");
  }
  return whole;
}
