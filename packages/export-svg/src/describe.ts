import { type CutOptions, isCut } from "@primlink/core";
import { countOf } from "@primlink/drawing";
import { max } from "d3-array";
import type { Outline } from "./outline.js";

/** A picture in words, for screen readers. */
export interface Words {
  readonly title: string;
  readonly description: string;
}

/** Such as "k = 3", "height 7, minimum size 33" or "genie, k = 6, threshold 0.5". */
export function describeCut(cut: CutOptions): string {
  const { k, height, minSize, ...others } = isCut(cut) ? cut.options : { ...cut, noise: undefined };
  const settings = Object.entries({ "k =": k, height, "minimum size": minSize, ...others })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === true ? name : `${name} ${value}`));
  return [...(isCut(cut) ? [cut.name] : []), ...settings].filter(Boolean).join(", ");
}

export function describeOutline({ cut, sizes, noise }: Outline): string {
  const clusters = `${countOf(sizes.length, "cluster")}${noise > 0 ? ` and ${countOf(noise, "item")} of noise` : ""}`;
  return `The cut ${isCut(cut) ? "by" : "at"} ${describeCut(cut)} gives ${clusters}. The largest has ${countOf(max(sizes) ?? 0, "item")}.`;
}
