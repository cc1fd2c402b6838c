import type { Change, Naming } from "@primlink/core";
import { invalid, type Kind, OBJECT, readArray, readValue, TEXT, wholeNumber } from "./field.js";

const CHANGES: readonly unknown[] = ["new", "grown", "merged", "split", "shrunk", "gone"];

const CHANGE: Kind<Change["change"]> = {
  fits: (value): value is Change["change"] => CHANGES.includes(value),
  expected: `one of ${CHANGES.join(", ")}`,
};

/** The lasting names of a tree of `size` items, by cut. */
export function readNames(value: unknown, size: number): Record<string, Naming> {
  const cuts = Object.entries(readValue("names", value, OBJECT));
  return Object.fromEntries(cuts.map(([title, cut]) => [title, readNaming(`names.${title}`, cut, size)]));
}

function readNaming(where: string, value: unknown, size: number): Naming {
  const fields = readValue(where, value, OBJECT);
  const names = readArray(`${where}.names`, fields.names, TEXT);
  const seen = new Set<string>();
  const repeat = names.findIndex((name) => seen.size === seen.add(name).size);
  if (repeat >= 0) throw invalid(`${where}.names[${repeat}]`, names[repeat], "unlike the other names");
  if (fields.changes === undefined) return { names };
  const changes = readArray(`${where}.changes`, fields.changes, OBJECT);
  return { names, changes: changes.map((row, index) => readChange(`${where}.changes[${index}]`, row, size)) };
}

function readChange(where: string, value: unknown, items: number): Change {
  const { cluster, change, size, added, from, bridges } = readValue(where, value, OBJECT);
  const count = wholeNumber(0, items);
  return {
    cluster: readValue(`${where}.cluster`, cluster, TEXT),
    change: readValue(`${where}.change`, change, CHANGE),
    size: readValue(`${where}.size`, size, count),
    added: readValue(`${where}.added`, added, count),
    from: readArray(`${where}.from`, from, TEXT),
    ...(bridges !== undefined && {
      bridges: readArray(`${where}.bridges`, bridges, wholeNumber(0, items - 1)),
    }),
  };
}
