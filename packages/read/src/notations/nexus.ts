import { CHOICES } from "../choices.js";
import { noItems } from "../errors.js";
import { checkApplies } from "../interpret/check-applies.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import type { Lines } from "../stream/lines.js";
import { phrasesOf, settingsOf } from "./nexus-commands.js";
import { characterReader, distanceReader, type MatrixReader } from "./nexus-matrix.js";

/** Reads the first block of distances or of characters in a NEXUS file; `kind` says which, where it has both. */
export async function readNexus(lines: Lines, context: Context): Promise<Reading> {
  const wanted =
    { matrix: /^distances$/, fasta: /^(data|characters)$/ }[context.kind as string] ??
    /^(distances|data|characters)$/;
  const taxa: string[] = [];
  const said = new Map<string, string[]>();
  let reader: (MatrixReader & { readonly block: string }) | undefined;
  for await (const phrases of phrasesOf(lines)) {
    for (const phrase of phrases) {
      const { block, command, words } = phrase;
      if (command === "taxlabels") for (const word of words) taxa.push(word);
      if (command === "dimensions" || command === "format")
        said.set(block, [...(said.get(block) ?? []), ...words.slice(0, 100)]);
      if (command !== "matrix" || !wanted.test(block)) continue;
      if (!reader) {
        const settings = settingsOf([...(said.get("taxa") ?? []), ...(said.get(block) ?? [])]);
        const preamble = { size: Number(settings.get("ntax") ?? taxa.length), taxa, settings };
        checkApplies(block === "distances" ? "matrix" : "fasta", context);
        reader = { ...(block === "distances" ? distanceReader : characterReader)(preamble, context), block };
      }
      if (reader.block === block) reader.add(phrase);
      else if (!context.kind) {
        throw ask({
          text: "The NEXUS file has both sequences and distances.",
          choices: [CHOICES.matrix, { title: "The sequences", options: { kind: "fasta" } }],
        });
      }
    }
  }
  if (!reader) throw noItems("The NEXUS file has no matrix of distances or of characters to cluster.");
  return reader.finish();
}
