import { CATEGORIES as CATEGORY_COLOURS, PALETTE, RAMP as RAMP_COLOURS } from "@primlink/drawing";
import { hcl } from "d3-color";

/** For each further round of the hues, the turn of hue in degrees and the change of lightness. */
const VARIANTS = [
  [0, 0],
  [0, 22],
  [30, 12],
  [-30, -12],
  [-18, 32],
];

/** A shade is an index into a theme's colours. The first few are the hues of clusters. */
export const HUES = PALETTE.length;
/** How many shades follow them, for the values of a column. */
export const CATEGORIES = CATEGORY_COLOURS.length + VARIANTS.length * HUES;
/** The first of the shades that run from low to high. */
export const RAMP = HUES + CATEGORIES;
export const RAMP_STEPS = RAMP_COLOURS.length;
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

/** A theme's colours by shade: those of the SVG, with their lightness changed to suit, and five greys from `GREY` on. */
export function paletteOf(greys: string[], relight = (lightness: number) => lightness): string[] {
  const variants = VARIANTS.flatMap(([turn, lightening]) =>
    PALETTE.map((hue) => {
      const { h, c, l } = hcl(hue);
      return hcl(h + turn, c, Math.min(l + lightening, 88)).formatHex();
    }),
  );
  const colours = [...PALETTE, ...CATEGORY_COLOURS, ...variants, ...RAMP_COLOURS].map((colour) => {
    const { h, c, l } = hcl(colour);
    return hcl(h, c, relight(l)).formatHex();
  });
  return [...colours, ...greys];
}
