import type { Cell } from "@primlink/core";
import { narrowInteger } from "./columns.js";

/**
 * `unscaled` × 10^−`scale`, as the nearest number; but a whole one stays exact however long it is, since it may be an id.
 * If `isVerbatim`, any other with more digits than a number holds is text.
 */
export function toDecimal(unscaled: bigint, scale: number, isVerbatim = false): Cell {
  if (!(Math.abs(scale) < 1000)) throw new Error(`a decimal claims a scale of ${scale}`);
  const unit = 10n ** BigInt(Math.abs(scale));
  if (scale <= 0) return narrowInteger(unscaled * unit);
  if (unscaled % unit === 0n) return narrowInteger(unscaled / unit);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const text = `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return isVerbatim && digits.replace(/^0+|0+$/g, "").length > 15 ? text : Number(text);
}
