import { count, quote } from "./phrases.js";
import type { Context, Reading } from "./reading.js";
import { warn } from "./remarks.js";
import { isTotalName } from "./table/names.js";

/** Warns of labels that come twice, are empty, or are those of no item. */
export function warnOfLabels({ labels, place }: Reading, context: Context): void {
  if (!labels) return;
  const empty = labels.indexOf("");
  if (empty >= 0) warn(context, "EMPTY_LABEL", `The label in ${place(empty)} is empty.`);
  const last = labels.length - 1;
  if (isTotalName(labels[last]) && last > 1)
    warn(
      context,
      "TOTALS_AS_ITEM",
      `${quote(labels[last])} in ${place(last)} was read as an item. If it sums the others, remove it.`,
    );
  const repeats = areAscending(labels) ? undefined : findRepeats(labels);
  if (!repeats) return;
  const example = `${quote(labels[repeats.first])} is in ${place(repeats.first)} and ${place(repeats.second)}`;
  warn(
    context,
    "REPEATED_LABELS",
    `${count(repeats.total, "label repeats", "labels repeat")} an earlier one: ${example}. Each is still an item of its own.`,
  );
}

/** Numbered labels usually are, which rules out a repeat at a fraction of the cost of looking for one. */
function areAscending(labels: readonly string[]): boolean {
  for (let item = 1; item < labels.length; item++) {
    const a = labels[item - 1];
    const b = labels[item];
    if (a.length === b.length ? a >= b : a.length > b.length) return false;
  }
  return true;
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
