import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { formatCount } from "../numerals.js";

interface ShortenedProps<Entry> {
  readonly entries: readonly Entry[];
  /** How many to show at first. */
  readonly first: number;
  readonly children: (entry: Entry, index: number) => ComponentChildren;
}

const STEP = 200;

/** The start of a list, with a button that unfolds the rest. */
export function Shortened<Entry>({ entries, first, children }: ShortenedProps<Entry>) {
  const shown = useSignal(first);
  const rest = entries.length - shown.value;
  const toggle = (event: Event) => {
    // The list may stand in a row that a click would open.
    event.stopPropagation();
    shown.value = rest > 0 ? shown.value + STEP : first;
  };
  return (
    <span class="shortened" data-unfolded={shown.value > first}>
      {entries.slice(0, shown.value).map(children)}
      {entries.length > first && (
        <button
          type="button"
          class={rest > 0 ? "link" : "link unprinted"}
          aria-expanded={rest <= 0}
          onClick={toggle}
        >
          {rest > 0 ? `${formatCount(rest)} more` : "fewer"}
        </button>
      )}
    </span>
  );
}

/** Some names, with commas between them. */
export function Names({ names }: { readonly names: readonly string[] }) {
  return (
    <Shortened entries={names} first={5}>
      {(name, index) => (index < names.length - 1 ? `${name}, ` : `${name} `)}
    </Shortened>
  );
}
