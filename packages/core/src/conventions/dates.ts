const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|([+-])(\d\d)(?::?([0-5]\d))?)?)?$/i;

/** The time of a `Date`, or of an ISO date with an optional time, which is in UTC unless it has a zone; else NaN. */
export function toMilliseconds(date: unknown): number {
  // Not by `instanceof`, since a test runner's dates may come from another realm.
  return typeof date === "string" ? parseIso(date) : ((date as Partial<Date> | null)?.getTime?.() ?? NaN);
}

/** `Date.parse` will not do: it guesses at other spellings, takes 30 February, and uses the machine's zone. */
function parseIso(text: string): number {
  const match = ISO.exec(text.trim());
  if (!match) return NaN;
  const [, year, month, day, hours = 0, minutes = 0, seconds = 0, sign, zoneHours = 0, zoneMinutes = 0] =
    match;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day);
  if (date.getUTCMonth() !== +month - 1) return NaN;
  const zone = (sign === "-" ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  return midnight + 60_000 * (60 * +hours + +minutes - zone) + Math.round(1000 * +seconds);
}
