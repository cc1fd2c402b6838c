import type { Signal } from "@preact/signals";
import { formatCount } from "../numerals.js";

/** How many rows a long list begins with. */
export const FIRST_ROWS = 20;

/** A button that lengthens a list, while some of it is not shown. */
export function ShowMore({ shown, total }: { readonly shown: Signal<number>; readonly total: number }) {
  const lengthen = () => {
    shown.value += 100;
  };
  return total > shown.value ? (
    <button type="button" class="quiet more" onClick={lengthen}>
      <span class="unprinted">Show more</span> ({formatCount(total - shown.value)} not shown)
    </button>
  ) : null;
}
