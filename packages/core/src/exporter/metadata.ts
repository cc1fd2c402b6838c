import { PrimlinkError, show } from "../errors.js";
import type { About, MetadataColumn } from "./exporter.js";

const MOST_LISTED = 20;

/** The columns of metadata that an option names, in that order and in any case; all of them if it is not given. */
export function chooseMetadata(
  { metadata = [] }: About,
  names?: readonly unknown[],
): readonly MetadataColumn[] {
  if (names === undefined) return metadata;
  return names.map(String).map((wanted) => {
    const column =
      metadata.find(({ name }) => name === wanted) ??
      metadata.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (column) return column;
    const listed = metadata.slice(0, MOST_LISTED).map(({ name }) => show(name));
    const offer = `${listed.join(", ") || "none"}${metadata.length > MOST_LISTED ? " and more" : ""}`;
    const message = `The metadata has no column ${show(wanted)}. It has ${offer}. Metadata is the input's columns that were not clustered on, and those joined from another file.`;
    throw new PrimlinkError("BAD_OPTION", message);
  });
}

/** Names for further columns that clash neither with those taken nor with each other: a second `size` is `size_2`. */
export function distinctNames(names: readonly string[], taken: readonly string[]): string[] {
  const used = new Set(taken);
  return names.map((name) => {
    let free = name;
    for (let number = 2; used.has(free); number++) free = `${name}_${number}`;
    used.add(free);
    return free;
  });
}
