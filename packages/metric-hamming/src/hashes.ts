// Hashes in hex are text to a reader, but whoever asks for their Hamming distance nearly always means their bits.
import { type DescribeItem, type Dissimilarity, type Items, isMatrix, PrimlinkError } from "@primlink/core";

/** Throws if each row is one hash. Compared whole, all that differ would be at 1. */
export function checkNotHashes(items: Items<unknown>, describe: DescribeItem): void {
  const loneCell = (row: unknown) => (Array.isArray(row) && row.length === 1 ? row[0] : false);
  if (!areHashes(items, loneCell)) return;
  const message = `The one value of ${describe(0)}, and of every other, looks like a hash in hex. Give hamming \`hamming.hex\` to compare their bits, or \`hamming.hex: false\` to ask only whether they are equal.`;
  throw new PrimlinkError("AMBIGUOUS_ITEMS", message);
}

/** Strings are compared by their characters, which is a warning's worth if they are hashes. */
export function reviewHashes(items: Items<unknown>, describe: DescribeItem): Pick<Dissimilarity, "review"> {
  if (!areHashes(items, (item) => item)) return {};
  const text = `The text of ${describe(0)}, and of every other, looks like a hash in hex, but hamming counted the digits that differ. Give it \`hamming.hex\` to count bits, or \`hamming.hex: false\` if digits are meant.`;
  return { review: () => [{ code: "HEX_AS_TEXT", level: "warning", text, answers: [] }] };
}

/** Decimal digits alone may be a code, and letters alone a sequence. */
function areHashes(items: Items<unknown>, cellOf: (item: unknown) => unknown): boolean {
  if (isMatrix(items)) return false;
  const isHexOrEmpty = (cell: unknown) =>
    cell === null || cell === "" || (typeof cell === "string" && /^(0x)?[\da-f]{8,}$/i.test(cell));
  const someHas = (pattern: RegExp) => items.some((item) => pattern.test((cellOf(item) as string) ?? ""));
  return items.every((item) => isHexOrEmpty(cellOf(item))) && someHas(/\d/) && someHas(/[a-fx]/i);
}
