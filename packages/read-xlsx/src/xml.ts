import type { Member } from "@primlink/containers/zip";
import { Parser } from "saxen";

/** An element's attributes, by their names without any prefix. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Hears a document. Elements go by their names without any prefix. */
export interface Listener {
  readonly open: (name: string, attributes: () => Attributes) => void;
  readonly close?: (name: string) => void;
  readonly text?: (text: string) => void;
}

/** The text of a member, chunk by chunk. */
export async function* textOf({ bytes }: Member): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of bytes()) {
    decoder ??= new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[chunk[0]] ?? "utf-8");
    yield decoder.decode(chunk, { stream: true });
  }
}

/** Parses a member as it is unpacked, and yields after each chunk. */
export async function* parseInSteps(member: Member, { open, close, text }: Listener): AsyncGenerator<void> {
  const parser = new Parser()
    .on("openTag", (name, attributes, decode) => open(local(name), () => tidy(attributes() || {}, decode)))
    .on("closeTag", (name) => close?.(local(name)))
    .on("text", (piece, decode) => text?.(decode(piece)))
    .on("cdata", (piece) => text?.(piece));
  for await (const chunk of textOf(member)) {
    parser.write(chunk);
    yield;
  }
  parser.end();
}

/** Parses a whole member. One that is absent is empty. */
export async function parse(member: Member | undefined, listener: Listener): Promise<void> {
  if (member) for await (const _ of parseInSteps(member, listener));
}

/** The attributes of each element of one name, or only of those within a `parent`. */
export async function listElements(
  member: Member | undefined,
  wanted: string,
  parent?: string,
): Promise<Attributes[]> {
  const found: Attributes[] = [];
  let isWithin = parent === undefined;
  await parse(member, {
    open(name, attributes) {
      isWithin ||= name === parent;
      if (isWithin && name === wanted) found.push(attributes());
    },
    close(name) {
      isWithin &&= name !== parent;
    },
  });
  return found;
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function tidy(attributes: Record<string, string>, decode: (text: string) => string): Attributes {
  for (const name in attributes) attributes[local(name)] = decode(attributes[name]);
  return attributes;
}
