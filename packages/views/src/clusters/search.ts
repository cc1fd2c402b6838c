import type { Dendrogram, MetadataColumn } from "@primlink/core";
import { formatValue } from "../numerals.js";
import { spellDate } from "../timeline/dates.js";

/**
 * Makes a search that ignores case and accents. It gives the items whose label is the query, then those whose
 * label holds it, then those whose metadata does.
 */
export function createSearch(
  tree: Pick<Dendrogram, "size" | "labelOf">,
  metadata: readonly MetadataColumn[] = [],
): (query: string) => Int32Array {
  const foldEach = (textOf: (item: number) => string) =>
    Array.from({ length: tree.size }, (_, item) => fold(textOf(item)));
  let labels: string[] | undefined;
  let rows: string[] | undefined;
  return (query) => {
    labels ??= foldEach((item) => tree.labelOf(item));
    rows ??= foldEach((item) => metadata.map((column) => spellingsOf(column, item)).join("\n"));
    const wanted = fold(query.trim());
    const [exact, partial, other]: number[][] = [[], [], []];
    for (const [item, label] of labels.entries()) {
      if (label.includes(wanted)) (label === wanted ? exact : partial).push(item);
      else if (rows[item].includes(wanted)) other.push(item);
    }
    return Int32Array.from(exact.concat(partial, other));
  };
}

/** A value as its file spells it, and as the page's summaries do. */
function spellingsOf(column: MetadataColumn, item: number): string {
  const { type, texts, values } = column;
  if (!values || Number.isNaN(values[item])) return texts[item];
  return `${texts[item]}\n${type === "date" ? spellDate(column, item) : formatValue(values[item])}`;
}

function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}
