import { type CutOptions, isCut } from "@primlink/core";
import { spell } from "./spell.js";

/** A cut as the user would type it, such as `--k 3 --min-size 10`. */
export function cutAsFlags(cut: CutOptions): string {
  const { k, height, minSize } = cut;
  const flags = { cut: isCut(cut) ? cut.name : undefined, k, height, minSize };
  return Object.entries({ ...flags, ...(isCut(cut) && cut.options) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => (key in flags ? `--${spell(key)} ${value}` : `-O ${spell(key)}=${value}`))
    .join(" ");
}
