import type { Change, Naming } from "@primlink/core";
import { type Fields, invalid, type Kind, OBJECT, readArray, readValue, TEXT, wholeNumber } from "./field.js";

const CHANGES: readonly unknown[] = ["new", "grown", "merged", "split", "shrunk", "gone"];

const CHANGE: Kind<Change["change"]> = {
  fits: (value): value is Change["change"] => CHANGES.includes(value),
  expected: `one of ${CHANGES.join(", ")}`,
};

/** In a part of a tree, a cluster may have more items than the part. */
const COUNT = wholeNumber(0, 2 ** 31 - 1);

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
  const { changes, newItems, retired, sizes } = fields;
  const readRows = <Row>(list: string, read: (where: string, row: Fields) => Row) =>
    readArray(`${where}.${list}`, fields[list], OBJECT).map((row, index) =>
      read(`${where}.${list}[${index}]`, row),
    );
  if (Array.isArray(sizes) && sizes.length !== names.length)
    throw invalid(`${where}.sizes`, sizes, "as long as the names");
  return {
    names,
    ...(changes !== undefined && { changes: readRows("changes", (at, row) => readChange(at, row, size)) }),
    ...(newItems !== undefined && {
      newItems: readArray(`${where}.newItems`, newItems, wholeNumber(0, size - 1)),
    }),
    ...(retired !== undefined && { retired: readRows("retired", readRetired) }),
    ...(sizes !== undefined && { sizes: readArray(`${where}.sizes`, sizes, COUNT) }),
  };
}

function readRetired(where: string, { name, into }: Fields): { name: string; into?: string } {
  return {
    name: readValue(`${where}.name`, name, TEXT),
    ...(into !== undefined && { into: readValue(`${where}.into`, into, TEXT) }),
  };
}

function readDoubt(where: string, value: unknown): Change["doubt"] {
  const { code, text } = readValue(where, value, OBJECT);
  // A code that a later version adds still has its text, so any will do.
  return {
    code: readValue(`${where}.code`, code, TEXT),
    text: readValue(`${where}.text`, text, TEXT),
  } as Change["doubt"];
}

function readChange(where: string, fields: Fields, items: number): Change {
  const { cluster, change, size, added, from, bridges, doubt } = fields;
  return {
    cluster: readValue(`${where}.cluster`, cluster, TEXT),
    change: readValue(`${where}.change`, change, CHANGE),
    size: readValue(`${where}.size`, size, COUNT),
    added: readValue(`${where}.added`, added, COUNT),
    from: readArray(`${where}.from`, from, TEXT),
    ...(bridges !== undefined && {
      bridges: readArray(`${where}.bridges`, bridges, wholeNumber(0, items - 1)),
    }),
    ...(doubt !== undefined && { doubt: readDoubt(`${where}.doubt`, doubt) }),
  };
}
