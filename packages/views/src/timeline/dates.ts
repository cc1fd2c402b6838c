/** The starts of some periods in ISO form, as years or months where they all are such. */
export function formatPeriods(starts: readonly number[]): string[] {
  const days = starts.map((start) => new Date(start).toISOString().slice(0, 10));
  const shared = ["-01-01", "-01"].find((ending) => days.every((day) => day.endsWith(ending))) ?? "";
  return days.map((day) => day.slice(0, day.length - shared.length));
}
