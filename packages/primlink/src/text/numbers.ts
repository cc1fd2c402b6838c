/** A number to so many significant digits, without trailing zeros. A whole number stays whole. */
export function rounded(value: number, digits = 6): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

/** Such as "1 item" or "42,049 items". */
export function counted(count: number, noun: string): string {
  // Intl would group the digits too, but takes longer to start than a small file takes to cluster.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
