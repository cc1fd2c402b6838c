import { listMembers, type Member } from "@primlink/containers/zip";
import type { ByteRanges, ReadContext } from "@primlink/core";

/** NumPy pads a header to a multiple of 64 bytes, and only that of a structured array is longer than this. */
const HEADER_LENGTH = 256;

/** An array in an archive, of which only the header has been read. */
export interface StoredArray {
  readonly name: string;
  readonly member: Member;
  readonly shape: readonly number[];
  /** An array of Python's objects is a pickle, which only Python can load. */
  readonly holds: "fractions" | "integers" | "text" | "objects" | "other";
}

const HOLDS: Readonly<Record<string, StoredArray["holds"]>> = {
  f: "fractions",
  i: "integers",
  u: "integers",
  b: "integers",
  U: "text",
  S: "text",
  O: "objects",
};

export async function listArrays(file: ByteRanges, context: ReadContext): Promise<StoredArray[]> {
  const arrays: StoredArray[] = [];
  for (const member of await listMembers(file, context)) {
    if (!member.name.endsWith(".npy")) continue;
    const header = await peek(member);
    const sides = /'shape':\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g) ?? [];
    const holds = HOLDS[/'descr':\s*'[<>|=]?(\w)/.exec(header)?.[1] ?? ""] ?? "other";
    arrays.push({ name: member.name.slice(0, -".npy".length), member, shape: sides.map(Number), holds });
  }
  return arrays;
}

async function peek(member: Member): Promise<string> {
  let text = "";
  for await (const chunk of member.bytes()) {
    text += String.fromCharCode(...chunk.subarray(0, HEADER_LENGTH));
    if (text.length >= HEADER_LENGTH) break;
  }
  if (!text.startsWith("\x93NUMPY")) throw new Error(`${member.name} is not a NumPy array`);
  return text;
}
