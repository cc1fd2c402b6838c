import { PrimlinkError } from "@primlink/core";
import { counted } from "../text.js";

/** The item that has a label. `#7` is the seventh item, and so is `7` where there are no labels. */
export function findItem(
  label: string,
  { size, labels }: { readonly size: number; readonly labels?: readonly string[] },
): number {
  const first = labels?.indexOf(label) ?? -1;
  const last = labels?.lastIndexOf(label) ?? -1;
  const shown = JSON.stringify(label);
  if (first !== last) {
    const message = `More than one item has the label ${shown}. Name one by its number, such as "#${first + 1}" or "#${last + 1}".`;
    throw new PrimlinkError("AMBIGUOUS_LABEL", message);
  }
  if (first >= 0) return first;
  const number = Number((labels ? /^#(\d+)$/ : /^#?(\d+)$/).exec(label)?.[1]);
  if (number >= 1 && number <= size) return number - 1;
  const advice = labels
    ? `Give one such as ${JSON.stringify(labels[0])}, or a number from "#1" to "#${size}".`
    : `The ${counted(size, "item")} go by their numbers, from 1.`;
  throw new PrimlinkError("UNKNOWN_LABEL", `No item has the label ${shown}. ${advice}`);
}
