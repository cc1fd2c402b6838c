import type { MetadataColumn } from "@primlink/core";

export const DAY = 86_400_000;

/** Whether an item's date is only a month or a year. */
export function isVague({ values, ends }: MetadataColumn, item: number): boolean {
  return values !== undefined && ends !== undefined && ends[item] > values[item];
}

/** An item's date as the page spells it: in ISO form, and no more exactly than it is known. "" if it has none. */
export function spellDate({ values, ends = values }: MetadataColumn, item: number): string {
  if (!values || !ends || Number.isNaN(values[item])) return "";
  const [day, time] = new Date(values[item]).toISOString().split("T");
  const span = ends[item] - values[item];
  if (span > 0) return day.slice(0, span > 31 * DAY ? -6 : -3);
  return values[item] % DAY === 0 ? day : `${day}T${time.replace(".000", "")}`;
}

/** The starts of some periods in ISO form, as years or months where they all are such. */
export function formatPeriods(starts: readonly number[]): string[] {
  const days = starts.map((start) => new Date(start).toISOString().slice(0, 10));
  const shared = ["-01-01", "-01"].find((ending) => days.every((day) => day.endsWith(ending))) ?? "";
  return days.map((day) => day.slice(0, day.length - shared.length));
}
