import { type CutOptions, isCut } from "@primlink/core";

/** A number to so many significant digits, without trailing zeros. A whole number stays whole. */
export function rounded(value: number, digits = 6): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

/** Such as "1 item" or "42,049 items". */
export function counted(count: number, noun: string): string {
  // Intl would group the digits too, but takes longer to start than a small file takes to cluster.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A cut as a remark names it, such as `k: 3, minSize: 10` with its backticks. */
export function mentionCut(cut: CutOptions): string {
  const { k, height, minSize } = cut;
  const { name, options } = isCut(cut) && cut.name ? cut : { name: undefined, options: {} };
  const entries = Object.entries({ cut: name, k, height, minSize, ...options });
  const spell = (value: unknown) => (typeof value === "number" ? value : JSON.stringify(value));
  return `\`${entries.flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${spell(value)}`)).join(", ")}\``;
}
