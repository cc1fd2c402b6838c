import type { CutOptions } from "@primlink/core";

/** A cut as the user would type it, such as `--k 3 --min-size 10`. */
export function cutAsFlags({ k, height, minSize }: CutOptions): string {
  return Object.entries({ k, height, "min-size": minSize })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag} ${value}`)
    .join(" ");
}
