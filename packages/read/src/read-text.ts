import { HEAD_CHARACTERS, isJson, openJson } from "./containers/json/json.js";
import { opensSavedTree } from "./containers/json/trees.js";
import { checkNoSheet } from "./containers/sheets.js";
import { delimitedToGrid } from "./containers/text/delimited.js";
import { sampleLines } from "./containers/text/sample-lines.js";
import { checkNotForeign } from "./containers/unreadable.js";
import type { SavedTree } from "./dataset.js";
import { badFile } from "./errors.js";
import { afterLines, findTabular } from "./find-tabular.js";
import { checkApplies } from "./interpret/check-applies.js";
import { interpret } from "./interpret/interpret.js";
import type { InputKind } from "./kinds.js";
import { isFasta, isNexus, isPhylip, isPhylipAlignment } from "./notations/recognize.js";
import { holdsLines, readStrings } from "./notations/strings.js";
import type { Context, Reading } from "./reading.js";
import { splitLines, toBlocks } from "./stream/lines.js";
import { peekText } from "./stream/peek.js";

/** Reads text by what its beginning shows it to be: a notation that says what it holds, or else rows of cells. */
export async function readText(text: AsyncIterable<string>, context: Context): Promise<Reading | SavedTree> {
  const { head, stream } = await peekText(text, HEAD_CHARACTERS);
  const { kind, skip } = context;
  if (head.startsWith("\x1e")) return readText(withoutSeparators(stream), context);
  if (/^\s*```/.test(head) && !skip)
    throw badFile(
      "The text begins with a Markdown code fence (```). Remove the fences above and below the data.",
    );
  if (
    opensSavedTree(head) ||
    (isJson(head) && kind !== "fasta" && kind !== "lines" && !context.delimiter && !skip)
  ) {
    const grid = await openJson(head, stream, context);
    return "text" in grid ? grid : interpret(grid, context);
  }
  checkNoSheet(context);
  const reading = kind === "lines" ? undefined : await readNotation(head, stream, context);
  if (reading) return reading;
  if (kind === "lines" || (mayBe(context) && holdsLines(head, context))) {
    checkApplies("lines", context);
    return readStrings(splitLines(stream, skip), context);
  }
  const sampled = await sampleLines(toBlocks(stream, skip));
  if (mayBe(context, "matrix") && isPhylip(sampled.head)) {
    checkApplies("matrix", context);
    return (await import("./notations/phylip.js")).readPhylip(sampled, context);
  }
  return interpret(await delimitedToGrid(sampled, context), context);
}

/** Reads a file that says what it is, or refuses it by name. */
async function readNotation(
  head: string,
  text: AsyncIterable<string>,
  context: Context,
): Promise<Reading | undefined> {
  const { kind, skip } = context;
  const tabular = await findTabular(head, context);
  if (tabular) return tabular.read(splitLines(text, tabular.skip), context);
  if (mayBe(context, "matrix", "fasta") && isNexus(head))
    return (await import("./notations/nexus.js")).readNexus(splitLines(text), context);
  if (mayBe(context, "fasta") && isPhylipAlignment(head.slice(0, 4096))) {
    checkApplies("fasta", context);
    return (await import("./notations/phylip-alignment.js")).readPhylipAlignment(splitLines(text), context);
  }
  if (!context.interpretation) checkNotForeign(afterLines(head, skip), context);
  if (kind !== "fasta" && !(mayBe(context) && isFasta(head))) return undefined;
  checkApplies("fasta", context);
  return (await import("./typing/fasta.js")).readFasta(text, context);
}

/** Whether the user named no reading, or one of these. */
function mayBe({ kind, interpretation }: Context, ...kinds: InputKind[]): boolean {
  return !interpretation && (!kind || kinds.includes(kind));
}

/** A sequence of JSON texts (RFC 7464), such as GDAL writes, has a record separator before each. */
export async function* withoutSeparators(text: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const chunk of text) yield chunk.replaceAll("\x1e", "");
}
