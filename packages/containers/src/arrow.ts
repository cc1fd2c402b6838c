import { type Field, Type } from "@uwdata/flechette";
import { toClock, toDuration, toPeriod } from "./times.js";

export { type ArrowHeader, parseFooter, parseHeader } from "./arrow-header.js";

/** Spells the counts of a field of times, durations or pandas' periods; undefined for any other field. */
export function tickSpeller({
  type,
  metadata,
}: Pick<Field, "type" | "metadata">): ((ticks: bigint) => string) | undefined {
  // Arrow's units are numbered from seconds to nanoseconds.
  if (type.typeId === Type.Time) return (ticks) => toClock(ticks, 3 * type.unit);
  if (type.typeId === Type.Duration) return (ticks) => toDuration(ticks, 3 * type.unit);
  if (metadata?.get("ARROW:extension:name") !== "pandas.period") return undefined;
  const frequency = String(JSON.parse(metadata.get("ARROW:extension:metadata") ?? "{}").freq);
  return (ticks) => toPeriod(ticks, frequency);
}
