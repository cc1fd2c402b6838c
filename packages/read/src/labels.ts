import { type Cell, isMatrix } from "@primlink/core";
import { parseElements } from "./containers/json/entries.js";
import { isNpy } from "./containers/npy/npy.js";
import { readNpy } from "./containers/npy/values.js";
import { isInMemory } from "./containers/open.js";
import { NO_DELIMITER } from "./containers/text/delimiter.js";
import { splitRows } from "./containers/text/split.js";
import { checkReadable } from "./containers/unreadable.js";
import { badOption } from "./errors.js";
import { spell } from "./grid/cell.js";
import { PLAIN } from "./grid/number.js";
import { inFile } from "./in-file.js";
import type { Source } from "./options.js";
import { count } from "./phrases.js";
import type { Context, Reading } from "./reading.js";
import { toChunks } from "./stream/chunks.js";
import { decode } from "./stream/decode.js";
import { toBlocks } from "./stream/lines.js";
import { peekText } from "./stream/peek.js";
import { unpack } from "./stream/unpack.js";
import { areDistinct } from "./table/column-type.js";
import { isIdName } from "./table/names.js";

/** Reads a file of labels: one per line, perhaps in quotes; a JSON array; or an .npy array. */
export function readLabels(source: Source, { signal, remarks }: Context): Promise<string[]> {
  return inFile("In the `labels` file", async () => {
    if (isInMemory(source))
      return Array.from<Cell, string>(isMatrix(source) ? source.data : (source as Cell[]), spell);
    const context: Context = { signal, remarks, format: [] };
    const chunks = toChunks(source, signal);
    try {
      const { head: signature, bytes } = await unpack(chunks);
      checkReadable(signature);
      if (isNpy(signature)) return Array.from<Cell, string>((await readNpy(bytes)).data, spell);
      const { head, stream } = await peekText(decode(bytes, context), 64);
      const labels: string[] = [];
      if (/^\s*\[\s*("|\d+\s*,)/.test(head)) {
        for await (const batch of parseElements(stream))
          for (const { value } of batch) labels.push(spell(value));
        return labels;
      }
      for await (const batch of splitRows(toBlocks(stream), NO_DELIMITER, PLAIN))
        for (const row of batch) labels.push(row.text(0));
      return labels.some((label) => label.includes("\t")) ? pickColumn(labels) : labels;
    } finally {
      void chunks.return();
    }
  });
}

/**
 * Of lines with several fields, the field that tells them apart: the first, but the second of just two, since PLINK
 * writes a family and then an individual. If neither does, both together.
 */
function pickColumn(lines: readonly string[]): string[] {
  const rows = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
  const columns = (rows.every(({ length }) => length === 2) ? [1, 0] : [0, 1]).map((column) =>
    rows.map((row) => row[column] ?? ""),
  );
  return columns.find(areDistinct) ?? rows.map((row) => row.slice(0, 2).join("_"));
}

/** Gives the items the labels from a file, which may have a header such as "id". */
export function relabel(reading: Reading, given: readonly string[]): Reading {
  const { selection, kept, dropped = [] } = reading;
  const size = reading.size + dropped.length;
  const labels =
    given.length === size + 1 && (isIdName(given[0]) || (/^(x|0|labels)$/.test(given[0]) && given[1] !== "1"))
      ? given.slice(1)
      : given;
  if (labels.length !== size) {
    throw badOption(
      `The \`labels\` file has ${count(given.length, "label")} for ${count(size, "item")}. Give one per line, with no header.`,
    );
  }
  const relabelled = { ...reading, labels, selection: selection && { ...selection, label: undefined } };
  if (!kept) return relabelled;
  const isKept = new Set(kept);
  return {
    ...relabelled,
    labels: kept.map((row) => labels[row]),
    dropped: labels.filter((_, row) => !isKept.has(row)),
  };
}
