import { inks } from "../theme.js";

/** A dot in one of the plots' shades. */
export function Swatch({ shade }: { readonly shade: number }) {
  return <i class="swatch" style={{ background: inks.value.shades[shade] }} />;
}
