import type { Mix } from "../colouring/shades.js";
import { inks, isPrinting } from "../theme.js";

/** A dot in one of the plots' shades, or a pie of several. */
export function Swatch({ shade }: { readonly shade: number | Mix }) {
  const background = typeof shade === "number" ? inks.value.shades[shade] : pieOf(shade);
  return <i class="swatch" style={{ background }} />;
}

/** A mix as the background of a disc. Firefox prints no pie, so on paper it has stripes. */
export function pieOf(mix: Mix): string {
  return isPrinting.value ? barOf(mix) : `conic-gradient(${stopsOf(mix)})`;
}

/** A mix as the background of a bar. */
export function barOf(mix: Mix): string {
  return `linear-gradient(90deg, ${stopsOf(mix)})`;
}

/** A mix in layers, for a bar whose length already has a meaning. */
export function layersOf(mix: Mix): string {
  return `linear-gradient(${stopsOf(mix)})`;
}

function stopsOf(mix: Mix): string {
  return mix.map(({ shade, from, to }) => `${inks.value.shades[shade]} ${100 * from}% ${100 * to}%`).join();
}
