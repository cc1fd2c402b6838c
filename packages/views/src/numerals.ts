import { format } from "d3-format";

export { countOf, formatCount } from "@primlink/drawing";

const formatPlain = format(".4~r");
const formatExtreme = format(".3~e");

/** A distance or coordinate, to about four digits. It has no commas, which a field would take for decimal ones. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (!(size < Infinity)) return size === Infinity ? "∞" : "–";
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return formatExtreme(value);
  return size >= 1000 ? String(Math.round(value)) : formatPlain(value);
}

/** A height in a tree, of which one with a ceiling knows only that it is above that. */
export function formatHeight({ maxHeight }: { readonly maxHeight?: number }, height: number): string {
  return height === Infinity && maxHeight !== undefined
    ? `> ${formatNumber(maxHeight)}`
    : formatNumber(height);
}

/** A value of metadata. A whole one may be a year or a code, so it is not grouped or rounded. */
export function formatValue(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

/** A share in per cent. Rounding never makes a few into none, or most into all. */
export function formatShare(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (percent === 0) return "<1%";
  return percent === 100 && count < total ? ">99%" : `${percent}%`;
}

/**
 * A number as it is typed: undefined if there is none, and NaN if it is not one. A comma is a decimal one, unless it
 * can only mark thousands: before a point, more than once, or in a whole number.
 */
export function parseNumber(typed: string, isWhole = false): number | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  const isGrouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) && (isWhole || /,.*[,.]/.test(text));
  const plain = isGrouped ? text.replaceAll(",", "") : text.replace(",", ".");
  const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return (isWhole ? Number.isInteger(number) : Number.isFinite(number)) ? number : NaN;
}

/** A height, with digits enough to tell on which side of a cut it lies. */
export function formatBeside(height: number, cut: number): string {
  const spellings = [
    formatNumber(height),
    ...[6, 9, 12].map((digits) => String(+height.toPrecision(digits))),
  ];
  return spellings.find((text) => +text > cut === height > cut) ?? String(height);
}

/** A precision, a recall or an F1. Rounding never makes one perfect. */
export function formatScore(score: number): string {
  if (Number.isNaN(score)) return "–";
  return Number.isInteger(score) ? String(score) : Math.min(score, 0.999).toFixed(3);
}
