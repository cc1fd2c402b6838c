import { HEAD_CHARACTERS, isJson, openJson } from "./containers/json/json.js";
import { opensSavedTree } from "./containers/json/trees.js";
import { checkNoSheet } from "./containers/sheets.js";
import { delimitedToGrid, sampleLines } from "./containers/text/delimited.js";
import type { SavedTree } from "./dataset.js";
import { badFile } from "./errors.js";
import { checkApplies } from "./interpret/check-applies.js";
import { interpret } from "./interpret/interpret.js";
import type { InputKind } from "./kinds.js";
import { isNexus, readNexus } from "./notations/nexus.js";
import { isPhylip, readPhylip } from "./notations/phylip.js";
import { isPhylipAlignment, readPhylipAlignment } from "./notations/phylip-alignment.js";
import { readStrings } from "./notations/strings.js";
import type { Context, Reading } from "./reading.js";
import { splitLines, toBlocks } from "./stream/lines.js";
import { peekText } from "./stream/peek.js";
import { isFasta, readFasta } from "./typing/fasta.js";

/** Reads text by what its beginning shows it to be: a notation that says what it holds, or else rows of cells. */
export async function readText(text: AsyncIterable<string>, context: Context): Promise<Reading | SavedTree> {
  const { head, stream } = await peekText(text, HEAD_CHARACTERS);
  const { kind, takes, skip } = context;
  const mayBe = (...kinds: InputKind[]) => !context.interpretation && (!kind || kinds.includes(kind));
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
  if (mayBe("matrix", "fasta") && isNexus(head)) return readNexus(splitLines(stream), context);
  if (mayBe("fasta") && isPhylipAlignment(head.slice(0, 4096))) {
    checkApplies("fasta", context);
    return readPhylipAlignment(splitLines(stream), context);
  }
  if (kind === "fasta" || (mayBe() && isFasta(head))) {
    checkApplies("fasta", context);
    return readFasta(stream, context);
  }
  if (kind === "lines" || (mayBe() && takes === "strings" && !context.columns && !context.label)) {
    checkApplies("lines", context);
    return readStrings(splitLines(stream, skip), context);
  }
  if (mayBe() && /^\s*\(+[^\n,()]*:[\d.e-]+[,)]/.test(head))
    throw badFile(
      "This is a tree in Newick, which is a result. Give the file that was clustered, or a tree saved as JSON.",
    );
  const sampled = await sampleLines(toBlocks(stream, skip));
  if (mayBe("matrix") && isPhylip(sampled.head)) {
    checkApplies("matrix", context);
    return readPhylip(sampled, context);
  }
  return interpret(await delimitedToGrid(sampled, context), context);
}

/** A sequence of JSON texts (RFC 7464), such as GDAL writes, has a record separator before each. */
export async function* withoutSeparators(text: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const chunk of text) yield chunk.replaceAll("\x1e", "");
}
