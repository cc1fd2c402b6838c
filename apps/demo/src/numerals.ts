import { format } from "d3-format";

/** A whole number with its thousands marked. */
export const formatCount = format(",");

const formatPlain = format(",.4~r");
const formatExtreme = format(".3~e");

/** A distance or coordinate, to about four digits. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size === Infinity) return "∞";
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return formatExtreme(value);
  return size >= 1000 ? formatCount(Math.round(value)) : formatPlain(value);
}

/** A count with its noun, such as "1 item" or "1,200 items". */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
