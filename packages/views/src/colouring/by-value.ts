import { ascending, rollups } from "d3-array";
import { countOf } from "../numerals.js";
import { CATEGORIES, GREY, HUES, OTHER } from "./palette.js";
import { type Colouring, withLegend } from "./shades.js";

/** Gives each value a shade, the commonest first, for as long as the shades last. */
export function colourByValue(texts: readonly string[]): Colouring {
  const ranked = rollups(
    texts.filter((text) => text !== ""),
    (same) => same.length,
    (text) => text,
  ).sort(([a, timesA], [b, timesB]) => timesB - timesA || ascending(a, b));
  const named = ranked.slice(0, CATEGORIES).map(([text], rank) => [HUES + rank, text] as const);
  const shadeOf = new Map(named.map(([shade, text]) => [text, shade])).set("", GREY);
  return withLegend(
    Uint8Array.from(texts, (text) => shadeOf.get(text) ?? OTHER),
    [...named, [OTHER, countOf(ranked.length - CATEGORIES, "other value")], [GREY, "missing"]],
  );
}

/** Picks out the items whose flag is 1. */
export function colourByFlag(flags: Iterable<number>, set: string, unset: string): Colouring {
  const shades = Uint8Array.from(flags, (flag) => (flag ? HUES : GREY));
  return withLegend(shades, [
    [HUES, set],
    [GREY, unset],
  ]);
}
