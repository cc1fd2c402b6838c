import { isPrimlinkError, PrimlinkError } from "@primlink/core";
import { badFile, badOption } from "./errors.js";
import { cellsOf, filledLength } from "./grid/grid.js";
import { isJson, jsonToGrid } from "./grid/json.js";
import { PLAIN } from "./grid/number.js";
import { splitRows } from "./grid/split.js";
import type { Source } from "./options.js";
import { count, quote } from "./phrases.js";
import type { Context, Reading } from "./reading.js";
import { toChunks } from "./stream/chunks.js";
import { decode } from "./stream/decode.js";
import { splitLines } from "./stream/lines.js";
import { peekText } from "./stream/peek.js";
import { unpack } from "./stream/unpack.js";
import { isIdName } from "./table/names.js";

/** Reads a file of labels: one per line, perhaps in quotes, or a JSON array. */
export async function readLabels(source: Source, { signal, warnings }: Context): Promise<string[]> {
  const context: Context = { signal, warnings, format: [] };
  const chunks = toChunks(source, signal);
  try {
    const { bytes, isNpy } = await unpack(chunks);
    if (isNpy) throw badFile("Labels cannot be read from .npy. Save them as text, one per line.");
    const { head, stream } = await peekText(decode(bytes, context), 64);
    // No label holds this delimiter, so each line is one cell.
    const rows =
      isJson(head) && /^\s*\[\s*("|\d+\s*,)/.test(head)
        ? (await jsonToGrid(stream, context)).rows
        : splitRows(splitLines(stream), "\x1f", PLAIN);
    const labels: string[] = [];
    for await (const batch of rows)
      for (const row of batch) labels.push(cellsOf(row, filledLength(row)).join(" "));
    return labels;
  } catch (error) {
    throw isPrimlinkError(error)
      ? new PrimlinkError(error.code, `In the --labels file: ${error.message}`)
      : error;
  } finally {
    void chunks.return();
  }
}

/** Gives the items the labels from a file, which may have a header such as "id". */
export function relabel(reading: Reading, given: readonly string[]): Reading {
  const { size, selection } = reading;
  const labels =
    given.length === size + 1 && (isIdName(given[0]) || (/^(x|0|labels)$/.test(given[0]) && given[1] !== "1"))
      ? given.slice(1)
      : given;
  if (labels.length !== size) {
    throw badOption(
      `The --labels file has ${count(given.length, "label")} for ${count(size, "item")}. Give one per line, with no header.`,
    );
  }
  return { ...reading, labels, selection: selection && { ...selection, label: undefined } };
}

/** Warns of labels that come twice or are empty, since the results could not tell their items apart. */
export function warnOfLabels({ labels, place }: Reading, { warnings }: Context): void {
  if (!labels) return;
  const empty = labels.indexOf("");
  if (empty >= 0) warnings.push(`The label in ${place(empty)} is empty.`);
  const repeats = areAscending(labels) ? undefined : findRepeats(labels);
  if (!repeats) return;
  const example = `${quote(labels[repeats.first])} is in ${place(repeats.first)} and ${place(repeats.second)}`;
  warnings.push(
    `${count(repeats.total, "label repeats", "labels repeat")} an earlier one: ${example}. Each is still an item of its own.`,
  );
}

/** Numbered labels usually are, which rules out a repeat at a fraction of the cost of looking for one. */
function areAscending(labels: readonly string[]): boolean {
  const precedes = (a: string, b: string) => (a.length === b.length ? a < b : a.length < b.length);
  return labels.every((label, item) => item === 0 || precedes(labels[item - 1], label));
}

/** A `Set` holds only 2²⁴ strings and would outweigh the labels, so this keeps its own hash table. */
function findRepeats(
  labels: readonly string[],
): { first: number; second: number; total: number } | undefined {
  // A slot is an item from 1, then its hash, which spares looking at labels all over the heap.
  const bits = Math.ceil(Math.log2(1.25 * labels.length + 1));
  const slots = new Int32Array(2 << bits);
  let repeats: ReturnType<typeof findRepeats>;
  for (let item = 0; item < labels.length; item++) {
    const hash = hashOf(labels[item]);
    let slot = 2 * (hash >>> (32 - bits));
    while (slots[slot] > 0 && (slots[slot + 1] !== hash || labels[slots[slot] - 1] !== labels[item])) {
      slot = (slot + 2) & (slots.length - 1);
    }
    if (slots[slot] === 0) {
      slots[slot] = item + 1;
      slots[slot + 1] = hash;
    } else if (repeats) repeats.total++;
    else repeats = { first: slots[slot] - 1, second: item, total: 1 };
  }
  return repeats;
}

/** Fibonacci hashing, character by character. Its high bits are the well-mixed ones. */
function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(hash ^ (hash >>> 16) ^ text.charCodeAt(at), 0x9e3779b1);
  return hash;
}
