import { hcl } from "d3-color";

/** A shade is an index into a theme's colours. The first few are the hues of clusters. */
export const HUES = 10;
/** The hues and their variants, for a column of many values. */
export const CATEGORIES = 6 * HUES;
/** The first of the shades that run from low to high. */
export const RAMP = CATEGORIES;
export const RAMP_STEPS = 12;
/** Noise, missing values, and lone items once the hues run short. */
export const GREY = RAMP + RAMP_STEPS;
/** Whatever is not highlighted, while something is. */
export const FAINT = GREY + 1;
/** A grey item that is highlighted. */
export const STRONG = GREY + 2;
/** A branch or an edge between clusters. */
export const BETWEEN = GREY + 3;
/** Values that got no shade of their own. */
export const OTHER = GREY + 4;

/** For each round of the hues after the first, the turn of hue in degrees and the change of lightness. */
const VARIANTS = [
  [0, 20],
  [0, -19],
  [24, 9],
  [-24, -10],
  [-18, 25],
];

/** A theme's colours by shade, from its hues, its ramp, and the five greys from `GREY` on. */
export function paletteOf(hues: string[], ramp: string[], greys: string[]): string[] {
  const variants = VARIANTS.flatMap(([turn, lightening]) =>
    hues.map((hue) => {
      const { h, c, l } = hcl(hue);
      return hcl(h + turn, 0.85 * c, Math.min(l + lightening, 88)).formatHex();
    }),
  );
  return [...hues, ...variants, ...ramp, ...greys];
}
