import { FAINT, GREY, STRONG } from "./palette.js";

/** A shade for every item, and what the shades stand for. */
export interface Colouring {
  readonly shades: Uint8Array;
  readonly legend: readonly LegendEntry[];
}

/** One shade of a colouring. */
export interface LegendEntry {
  readonly shade: number;
  readonly text: string;
  readonly count: number;
}

/** The shades among some items, each with its stretch of the whole, from 0 to 1. */
export type Mix = readonly { readonly shade: number; readonly from: number; readonly to: number }[];

/** Pairs shades with their texts, leaving out those that no item has. */
export function withLegend(shades: Uint8Array, texts: readonly (readonly [number, string])[]): Colouring {
  const counts = new Int32Array(256);
  for (const shade of shades) counts[shade]++;
  const entries = texts.map(([shade, text]) => ({ shade, text, count: counts[shade] }));
  return { shades, legend: entries.filter(({ count }) => count > 0) };
}

/** The shares of the shades among some items. */
export function mixOf(shades: Uint8Array, items: Int32Array | readonly number[]): Mix {
  const counts: number[] = [];
  for (let at = 0; at < items.length; at++) counts[shades[items[at]]] = (counts[shades[items[at]]] ?? 0) + 1;
  let passed = 0;
  return counts.flatMap((count, shade) => {
    passed += count;
    return { shade, from: (passed - count) / items.length, to: passed / items.length };
  });
}

/**
 * The same shades, but faint for every item outside a highlight. Grey items within it turn strong so as to
 * show, unless they stand among others and a legend says what grey means.
 */
export function fadeOthers(
  shades: Uint8Array,
  highlight: Int32Array | undefined,
  hasLegend: boolean,
): Uint8Array {
  if (!highlight) return shades;
  const grey = hasLegend && highlight.some((item) => shades[item] !== GREY) ? GREY : STRONG;
  const faded = new Uint8Array(shades.length).fill(FAINT);
  for (const item of highlight) faded[item] = shades[item] === GREY ? grey : shades[item];
  return faded;
}
